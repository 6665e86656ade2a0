import { InputError } from '../plan/issue.ts';
import type { Operation, Problem } from '../plan/problem.ts';
import type { Schedule } from '../plan/result.ts';
import { checkSchedule } from '../schedule/checker/index.ts';
import { sequenceOfSchedule } from '../schedule/entries.ts';
import { Timeline } from '../schedule/timeline.ts';

/** One thing that goes wrong. */
export interface Mishap {
  job: string;
  /** Absent for a release. */
  operation?: string;
  machine?: string;
  part: 'run' | 'setup' | 'release';
  minutes: number;
}

/** A schedule's orders, timed at nominal times. Throws an InputError unless the schedule keeps the plan's rules. */
export function timelineOf(problem: Problem, schedule: Schedule): Timeline {
  const [violation] = checkSchedule(problem, schedule).violations;
  const sequence = violation ? undefined : sequenceOfSchedule(problem, schedule);
  if (sequence) return new Timeline(problem).time(sequence);
  throw new InputError(
    `The schedule does not fit the plan. ${violation?.message ?? 'Its orders wait in a circle.'} Optimize the plan again.`,
  );
}

/** The mishap of a run or a setup that takes `minutes` more. */
export function overrunOf({ problem, machineOf }: Timeline, step: number, minutes: number): Mishap {
  const { id, index, job }: Operation = problem.operationOfStep[step];
  const machine = problem.machines[machineOf[index]].id;
  return { job: job.id, operation: id, machine, part: step === index ? 'run' : 'setup', minutes };
}
