import { levelTimes } from '../../plan/levels.ts';
import { findOperation } from '../../plan/names.ts';
import type { Operation, Problem } from '../../plan/problem.ts';
import type { Schedule, ScheduleEntry } from '../../plan/result.ts';
import { CHECK_TOLERANCE } from '../../time/tolerance.ts';

// Under a criticality goal nothing shifts: a job starts on time if its machine is free, and is dropped otherwise.

/** How long an operation really ran: up to one of its levels, from 1, or so many minutes. */
export type RealRun = { job: string; operation?: string } & ({ level: number } | { minutes: number });

export interface Fate {
  /** The planned entry. */
  entry: ScheduleEntry;
  criticality: number;
  /** When it really ends; absent if it is dropped. */
  end?: number;
  /** What still held its machine, or the earlier operation that it needs and that was dropped or is not done. */
  droppedBy?: ScheduleEntry;
}

export interface Overrun {
  entry: ScheduleEntry;
  /** From 2. */
  level: number;
  /** The run's total length at that level. */
  minutes: number;
  /** What is dropped if this alone overruns, in order of start. */
  dropped: ScheduleEntry[];
}

interface Slot {
  entry: ScheduleEntry;
  operation: Operation;
  levels: number[];
}

function slotsByStart(problem: Problem, schedule: Schedule): Slot[] {
  const slots = schedule.flatMap((entry) => {
    const operation = findOperation(problem, entry);
    const machine = problem.machineById.get(entry.machine);
    return operation && machine ? [{ entry, operation, levels: levelTimes(operation, machine) }] : [];
  });
  return slots.sort((one, other) => one.entry.start - other.entry.start);
}

function replay(slots: Slot[], minutesOf: (slot: Slot) => number): Fate[] {
  const running = new Map<string, Fate>();
  const fates = new Map<Operation, Fate>();
  return slots.map((slot) => {
    const { entry, operation, levels } = slot;
    const obstacle = [running.get(entry.machine), ...operation.predecessors.map((earlier) => fates.get(earlier))].find(
      (other) => other && (other.end ?? Infinity) > entry.start + CHECK_TOLERANCE,
    );
    const outcome = obstacle ? { droppedBy: obstacle.entry } : { end: entry.start + minutesOf(slot) };
    const fate = { entry, criticality: levels.length, ...outcome };
    if (!obstacle) running.set(entry.machine, fate);
    fates.set(operation, fate);
    return fate;
  });
}

/** What becomes of each operation, in order of start, given some real runs. The others take their first level. */
export function replayFixedStarts(problem: Problem, schedule: Schedule, realRuns: readonly RealRun[]): Fate[] {
  const realRunOf = new Map(realRuns.map((run) => [findOperation(problem, run), run]));
  return replay(slotsByStart(problem, schedule), ({ operation, levels }) => {
    const run = realRunOf.get(operation);
    if (!run) return levels[0];
    return 'minutes' in run ? run.minutes : levels[Math.min(Math.max(1, Math.ceil(run.level)), levels.length) - 1];
  });
}

/** Which overrun drops which job: one row for each level above the first of each operation, in order of start. */
export function dropsByOverrun(problem: Problem, schedule: Schedule): Overrun[] {
  const slots = slotsByStart(problem, schedule);
  const hasChains = slots.some(({ operation }) => operation.predecessors.length > 0);
  return slots.flatMap((overrunning, position) => {
    const { entry, levels } = overrunning;
    // Unless operations wait for each other, nothing beyond the margin can be affected.
    let reach = hasChains ? slots.length : position + 1;
    while (reach < slots.length && slots[reach].entry.start < entry.end) reach++;
    return levels.slice(1).map((minutes, index) => {
      const fates = replay(slots.slice(position, reach), (slot) => (slot === overrunning ? minutes : slot.levels[0]));
      return {
        entry,
        level: index + 2,
        minutes,
        dropped: fates.filter((fate) => fate.droppedBy).map((fate) => fate.entry),
      };
    });
  });
}
