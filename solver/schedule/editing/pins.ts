import type { Operation, Problem } from '../../plan/problem.ts';
import type { Schedule } from '../../plan/result.ts';
import { reviseOperations } from '../../plan/editing/revise.ts';
import type { Plan, PlanOperation } from '../../plan/schema.ts';
import { EPSILON } from '../../time/tolerance.ts';
import { readSchedule } from '../entries.ts';
import type { Placements } from '../reports/placements.ts';
import { narrowReading, timeReading } from './retime.ts';

export type PinPart = 'machine' | 'start';

function pinWith(pin: PlanOperation['pin']): PlanOperation['pin'] {
  const parts = Object.entries(pin ?? {}).filter(([, value]) => value !== undefined);
  return parts.length > 0 ? Object.fromEntries(parts) : undefined;
}

/** The plan with operations pinned where the schedule has them. Started ones need no pin. */
export function pin(
  { problem, byOperation }: Placements,
  operations: readonly Operation[],
  parts: readonly PinPart[],
): Plan {
  const chosen = new Set(operations);
  return reviseOperations(problem, (operation) => {
    const entry = byOperation[operation.index]?.entry;
    if (!entry || operation.actual || !chosen.has(operation)) return undefined;
    const machine = parts.includes('machine') ? entry.machine : operation.source.pin?.machine;
    const start = parts.includes('start') ? problem.clock.toInstant(entry.start) : operation.source.pin?.start;
    return { pin: pinWith({ machine, start }) };
  });
}

export function unpin(problem: Problem, operations: readonly Operation[], parts: readonly PinPart[]): Plan {
  const chosen = new Set(operations);
  const removed = Object.fromEntries(parts.map((part) => [part, undefined]));
  return reviseOperations(problem, (operation) =>
    chosen.has(operation) && operation.source.pin
      ? { pin: pinWith({ ...operation.source.pin, ...removed }) }
      : undefined,
  );
}

/** The open operations whose runs start within `minutes` of now. */
export function startingWithin({ problem, byOperation }: Placements, minutes: number): Operation[] {
  return problem.open.filter(
    ({ index }) => (byOperation[index]?.run.from ?? Infinity) < problem.now + minutes - EPSILON,
  );
}

/**
 * The operations whose pinned starts the facts have overtaken: missed in the schedule's order, and missed too when
 * all work that no pinned operation needs is left out of their way.
 */
export function overtakenPins(problem: Problem, schedule: Schedule): Operation[] {
  const pinned = problem.open.filter(({ pinnedStart }) => pinnedStart > -Infinity);
  if (pinned.length === 0) return [];
  const needed = new Set(pinned);
  for (const operation of needed) for (const earlier of operation.predecessors) needed.add(earlier);
  const reading = readSchedule(problem, schedule);
  const [missed, missedAlone] = [() => true, (index: number) => needed.has(problem.operations[index])].map((keep) => {
    const narrowed = narrowReading(problem, reading, keep);
    const [timeline, timed] = [timeReading(problem, narrowed), new Set(narrowed.lanes.flat())];
    const startOf = (index: number): number => (timeline && timed.has(index) ? timeline.start[index] : problem.now);
    return pinned.filter(({ index, pinnedStart }) => startOf(index) > pinnedStart + EPSILON);
  });
  return missed.length <= missedAlone.length ? missed : missedAlone;
}
