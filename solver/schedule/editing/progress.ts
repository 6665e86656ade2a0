import { compile } from '../../plan/compile.ts';
import { runTime } from '../../plan/lengths.ts';
import { nameOf } from '../../plan/names.ts';
import type { Operation, Problem } from '../../plan/problem.ts';
import type { Schedule } from '../../plan/result.ts';
import { reviseOperations } from '../../plan/editing/revise.ts';
import type { Plan, PlanOperation } from '../../plan/schema.ts';
import { EPSILON } from '../../time/tolerance.ts';
import { checkSchedule } from '../checker/index.ts';
import { readSchedule, scheduleOf } from '../entries.ts';
import { readPlacements, type Activity, type Placement, type Placements } from '../reports/placements.ts';
import { narrowReading, timeReading } from './retime.ts';

// What remains of a running operation counts from `now`. Every function here that moves `now` restates it, so that
// progress is never counted twice and never lost.

type PlanActual = NonNullable<PlanOperation['actual']>;

/** A revised plan, or one sentence on why the facts cannot be so. */
export type Recorded = { plan: Plan; refusal?: undefined } | { refusal: string };

/** What is known of an operation: it started, and has ended or has `remaining` working minutes left. */
export interface Progress {
  start: number;
  end?: number;
  /** Without it or `end`, the run is taken to have advanced as planned since its start. */
  remaining?: number;
}

function tidy(minutes: number): number {
  return Math.max(0, Number(minutes.toFixed(9)));
}

function actualOf(
  problem: Problem,
  { machine, entry, operation }: Placement,
  { start, end, remaining }: Progress,
): PlanActual {
  const started = {
    machine: machine.id,
    start: problem.clock.toInstant(start),
    ...(entry.workers ? { workers: entry.workers } : {}),
  };
  if (end !== undefined) return { ...started, end: problem.clock.toInstant(end) };
  const left = remaining ?? runTime(operation, machine, entry.workers) - machine.working.worked(start, problem.now);
  return { ...started, remaining: tidy(left) };
}

/** Moves `now`. Running operations advance by the working time that passes, but none is taken to be done. */
export function moveNow(problem: Problem, now: number): Plan {
  const plan = reviseOperations(problem, ({ actual, source }) => {
    if (!actual || actual.isDone || now === problem.now) return undefined;
    const { working } = actual.machine;
    const passed = now > problem.now ? working.worked(problem.now, now) : -working.worked(now, problem.now);
    return { actual: { ...source.actual!, remaining: tidy((source.actual!.remaining ?? 0) - passed) } };
  });
  return { ...plan, now: problem.clock.toInstant(now) };
}

/** The earliest that `now` may be: nothing recorded lies in the future. */
export function earliestNow({ operations }: Problem): number {
  return operations.reduce(
    (latest, { actual }) => Math.max(latest, actual ? (actual.isDone ? actual.end : actual.start) : latest),
    -Infinity,
  );
}

/** The schedule if it still holds; otherwise its orders under the facts recorded since. */
function expectedSchedule(problem: Problem, schedule: Schedule): Schedule {
  if (checkSchedule(problem, schedule).violations.length === 0) return schedule;
  const timeline = timeReading(problem, narrowReading(problem, readSchedule(problem, schedule)));
  return timeline ? scheduleOf(timeline) : [];
}

/**
 * A plan cannot say that a changeover is half done, and would plan it again in full. So one that leads straight to
 * its run counts as the start of the operation.
 */
function isChangingOver({ byOperation }: Placements, { activities, operation }: Placement, now: number): boolean {
  const isOver = ({ index }: Operation): boolean => (byOperation[index]?.run.to ?? Infinity) <= now + EPSILON;
  const [first] = activities;
  const isReady = operation.job.release <= now && operation.predecessors.every(isOver);
  // Workers would be held from now, and a pin further on would be lost.
  const runsNext =
    activities.length === 2 &&
    !operation.durationByWorkers &&
    operation.pinnedStart <= Math.max(first.to, now) + EPSILON;
  return first.kind === 'setup' && first.from < now - EPSILON && isReady && runsNext;
}

/** Keeps servers at the changeovers that they are in the middle of. */
function withServersBusy(plan: Plan, { clock }: Problem, setups: Activity[], now: number): Plan {
  const servers = plan.servers?.map((source) => {
    const setup = setups.find(({ server, to }) => server?.id === source.id && to > now + EPSILON);
    const name = `Changeover on ${setup?.placement.machine.id}`;
    return setup
      ? {
          ...source,
          closed: [...(source.closed ?? []), { name, from: clock.toInstant(now), to: clock.toInstant(setup.to) }],
        }
      : source;
  });
  return servers ? { ...plan, servers } : plan;
}

/** Moves `now` forward, and records that all work before it went as scheduled. */
export function advanceAsPlanned(problem: Problem, schedule: Schedule, now: number): Plan {
  const placements = readPlacements(problem, expectedSchedule(problem, schedule));
  const setups: Activity[] = [];
  const plan = reviseOperations(problem, ({ index, actual }) => {
    const placement = placements.byOperation[index];
    if (!placement || actual?.isDone) return undefined;
    const { from, to: end } = placement.run;
    if (!actual && from >= now - EPSILON) {
      if (!isChangingOver(placements, placement, now)) return undefined;
      setups.push(placement.activities[0]);
    }
    const start = Math.min(from, now);
    const progress =
      end <= now + EPSILON ? { start, end } : { start, remaining: placement.machine.working.worked(now, end) };
    return { actual: actualOf(problem, placement, progress) };
  });
  return { ...withServersBusy(plan, problem, setups, now), now: problem.clock.toInstant(now) };
}

function objection(problem: Problem, { operation, machine }: Placement, { start, end }: Progress): string | undefined {
  const name = nameOf(operation);
  if (end !== undefined && end < start) return `${name} cannot end before it starts.`;
  const waitedFor = operation.predecessors.find(({ actual }) => !actual?.isDone);
  if (waitedFor) return `${name} needs ${nameOf(waitedFor)} first. Mark that as done.`;
  const next = operation.job.operations[operation.position + 1] as Operation | undefined;
  if (end === undefined && next?.actual) return `${nameOf(next)} has started, so ${name} must be done.`;
  for (const other of machine.history) {
    const { isDone, start: otherStart, end: otherEnd } = other.actual!;
    const overlaps = start < (isDone ? otherEnd : Infinity) - EPSILON && otherStart < (end ?? Infinity) - EPSILON;
    if (other === operation || !overlaps) continue;
    return isDone
      ? `${machine.id} ran ${nameOf(other)} until ${problem.clock.describe(otherEnd)}. Correct one of the times.`
      : `${machine.id} is still running ${nameOf(other)}. Mark that as done first.`;
  }
  return undefined;
}

/** Records one operation's progress. A time after `now` moves `now` there. */
export function recordProgress(problem: Problem, placement: Placement, progress: Progress): Recorded {
  const refusal = objection(problem, placement, progress);
  if (refusal) return { refusal };
  const latest = progress.end ?? progress.start;
  const current = latest > problem.now ? compile(moveNow(problem, latest)) : problem;
  const actual = actualOf(current, placement, progress);
  return {
    plan: reviseOperations(current, ({ index }) => (index === placement.operation.index ? { actual } : undefined)),
  };
}

export function clearProgress(problem: Problem, operation: Operation): Recorded {
  const next = operation.job.operations[operation.position + 1] as Operation | undefined;
  if (next?.actual) return { refusal: `${nameOf(next)} has started, so clear that first.` };
  return { plan: reviseOperations(problem, (other) => (other === operation ? { actual: undefined } : undefined)) };
}
