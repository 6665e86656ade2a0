import { findOperation } from '../../plan/names.ts';
import type { Operation } from '../../plan/problem.ts';
import type { Schedule } from '../../plan/result.ts';
import { blocksOf, packBottomUp, packGreedily } from './packing.ts';
import type { Timetable } from './timetable.ts';

export interface Arrangement {
  order: Int32Array;
  /** By operation. */
  machineOf: Int32Array;
}

/**
 * Places groups of operations in turn, each after the operations that it waits for. An operation stays on its group's
 * machine, or on the one that `wanted` names, if it may run there, and otherwise goes where it ends first.
 */
function arrange(timetable: Timetable, groups: Operation[][], wanted = new Map<Operation, number>()): Arrangement {
  const placed = new Set<Operation>();
  function place(operation: Operation, preferred = wanted.get(operation)): void {
    const { index, machines } = operation;
    const endOn = (machine: number): number =>
      timetable.earliestStart(index, machine) + timetable.levels[index][machine].at(-1)!;
    const soonest = (): number =>
      machines.reduce((best, next) => (endOn(next.index) < endOn(best.index) ? next : best)).index;
    timetable.place(index, preferred !== undefined && timetable.levels[index][preferred] ? preferred : soonest());
    placed.add(operation);
  }

  timetable.clear();
  for (const group of groups) {
    for (const member of group) {
      // A chain of predecessors may be too long for recursion.
      for (const pending = [member]; pending.length > 0;) {
        const operation = pending.at(-1)!;
        const awaited = operation.predecessors.find((earlier) => !placed.has(earlier));
        if (awaited) pending.push(awaited);
        else if (placed.has(operation)) pending.pop();
        else
          place(
            operation,
            operation === member && member !== group[0] ? timetable.machineOf[group[0].index] : undefined,
          );
      }
    }
  }
  return { order: Int32Array.from(placed, ({ index }) => index), machineOf: timetable.machineOf.slice() };
}

/** Keeps a schedule's machines and order of starts. Operations that it lacks come last. */
export function arrangeLike(timetable: Timetable, schedule: Schedule): Arrangement {
  const { problem } = timetable;
  const wanted = new Map<Operation, number>();
  for (const entry of schedule.toSorted((one, other) => one.start - other.start)) {
    const operation = findOperation(problem, entry);
    const machine = problem.machineById.get(entry.machine);
    if (operation && machine) wanted.set(operation, machine.index);
  }
  return arrange(
    timetable,
    [...wanted.keys(), ...problem.operations].map((operation) => [operation]),
    wanted,
  );
}

/** First timetables: packed blocks, and single operations by release, due time and length. Pinned ones lead or mingle. */
export function* firstArrangements(timetable: Timetable): Generator<Arrangement> {
  const { operations, baseline } = timetable.problem;
  if (baseline) yield arrangeLike(timetable, baseline.schedule);
  const levels = operations.map(({ index, machines }) => timetable.levels[index][machines[0].index]);
  const singlesBy = (key: (operation: Operation) => number, chosen = operations): Operation[][] =>
    chosen.toSorted((one, other) => key(one) - key(other) || 0).map((operation) => [operation]);
  const ready = ({ job, pinnedStart }: Operation): number => Math.max(job.release, pinnedStart);
  const blocks = blocksOf(packBottomUp(levels, packGreedily)).map((block) => block.map((index) => operations[index]));
  const blockReady = new Map(blocks.map((block) => [block, Math.max(...block.map(ready))]));
  blocks.sort(
    (one, other) =>
      blockReady.get(one)! - blockReady.get(other)! || levels[other[0].index].at(-1)! - levels[one[0].index].at(-1)!,
  );

  const pinned = singlesBy(
    ready,
    operations.filter(({ pinnedStart }) => pinnedStart > -Infinity),
  );
  const lists = [
    blocks,
    singlesBy(ready),
    singlesBy(({ job }) => job.due),
    singlesBy(({ index, job }) => levels[index].at(-1)! / job.weight),
  ];
  for (const groups of lists) {
    yield arrange(timetable, [...pinned, ...groups]);
    if (pinned.length > 0) yield arrange(timetable, groups);
  }
}
