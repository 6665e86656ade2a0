import { findOperation } from '../../plan/names.ts';
import { NONE, type Job, type Operation, type Problem } from '../../plan/problem.ts';
import type { Schedule, ScheduleEntry } from '../../plan/result.ts';
import { EPSILON } from '../../time/tolerance.ts';
import { baselineOf } from '../baseline.ts';

export interface Move {
  operation: Operation;
  before: ScheduleEntry;
  after: ScheduleEntry;
}

export interface ScheduleChanges {
  /** The open operations that changed machine or predecessor: those that a replan pays for. */
  moved: Move[];
  added: Operation[];
  /** Late now, and on time or absent before. */
  becameLate: Job[];
  cameOnTime: Job[];
}

function entriesOf(problem: Problem, schedule: Schedule): Map<Operation | undefined, ScheduleEntry> {
  return new Map(schedule.map((entry) => [findOperation(problem, entry), entry]));
}

function isLate(job: Job, entries: Map<Operation | undefined, ScheduleEntry>): boolean {
  return job.operations.some((operation) => (entries.get(operation)?.end ?? -Infinity) > job.due + EPSILON);
}

/** How a schedule of `problem` differs from an earlier one. Both are held against the problem's due times. */
export function changesBetween(problem: Problem, earlier: Schedule, later: Schedule): ScheduleChanges {
  const [placesBefore, placesAfter] = [baselineOf(problem, earlier), baselineOf(problem, later)];
  const [before, after] = [entriesOf(problem, earlier), entriesOf(problem, later)];
  const changes: ScheduleChanges = { moved: [], added: [], becameLate: [], cameOnTime: [] };
  for (const operation of problem.open) {
    const { index } = operation;
    if (placesAfter.machineOf[index] === NONE) continue;
    if (placesBefore.machineOf[index] === NONE) changes.added.push(operation);
    else if (
      placesBefore.machineOf[index] !== placesAfter.machineOf[index] ||
      placesBefore.previousOf[index] !== placesAfter.previousOf[index]
    ) {
      changes.moved.push({ operation, before: before.get(operation)!, after: after.get(operation)! });
    }
  }
  changes.moved.sort((a, b) => a.after.start - b.after.start);
  for (const job of problem.jobs) {
    if (isLate(job, after) !== isLate(job, before))
      (isLate(job, after) ? changes.becameLate : changes.cameOnTime).push(job);
  }
  return changes;
}
