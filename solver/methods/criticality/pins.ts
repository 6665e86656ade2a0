import { nameOf } from '../../plan/names.ts';
import type { Operation } from '../../plan/problem.ts';
import { EPSILON } from '../../time/tolerance.ts';
import { boundOnValue } from './all-orders.ts';
import type { Timetable } from './timetable.ts';

export function pinnedOperations({ problem }: Timetable): Operation[] {
  return problem.operations
    .filter(({ pinnedStart }) => pinnedStart > -Infinity)
    .sort((one, other) => one.pinnedStart - other.pinnedStart);
}

/** Pins that no timetable can keep: one that comes too early, or two that overlap on their only machine. */
export function pinClashes(timetable: Timetable): string[] {
  const { clock } = timetable.problem;
  const pinned = pinnedOperations(timetable);
  timetable.clear();
  // This leaves each operation's earliest end in the timetable.
  boundOnValue(timetable, () => true);
  const reasons = pinned.flatMap((operation) => {
    const earliest = timetable.earliestStart(operation.index, operation.machines[0].index);
    if (earliest <= operation.pinnedStart + EPSILON) return [];
    return `${nameOf(operation)} is pinned to ${clock.describe(operation.pinnedStart)}, but cannot start before ${clock.describe(earliest)}.`;
  });

  const tied = pinned.filter(({ machines }) => machines.length === 1);
  for (const [machine, lane] of Map.groupBy(tied, ({ machines }) => machines[0])) {
    const overlaps = (one: Operation, other: Operation): boolean => {
      const levels = timetable.levels[one.index][machine.index];
      const shared = Math.min(levels.length, timetable.levels[other.index][machine.index].length);
      return one.pinnedStart + levels[shared - 1] > other.pinnedStart + EPSILON;
    };
    lane.forEach((later, position) => {
      const earlier = lane.slice(0, position).find((one) => overlaps(one, later) && overlaps(later, one));
      if (earlier)
        reasons.push(`${nameOf(earlier)} and ${nameOf(later)} are pinned so that they overlap on ${machine.id}.`);
    });
  }
  return reasons;
}
