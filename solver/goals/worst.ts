import { issueAt, type PlanIssue } from '../plan/issue.ts';
import { runOverrun, runTime } from '../plan/lengths.ts';
import type { Machine, Operation, Problem } from '../plan/problem.ts';
import { limitsOf } from '../risk/limits.ts';
import { worstValuer } from '../risk/worst-valuer.ts';
import { checkScheduleOf, type GoalDefinition } from './definition.ts';
import { refuseReplay } from './uncertain-refusals.ts';

/** Runs that may not pause, and that fit a shift only as long as they do not overrun: their worst case never ends. */
function refuseEndlessRuns(problem: Problem): PlanIssue[] {
  const unbroken = problem.open.filter((operation) => !operation.pausable);
  if (unbroken.length === 0) return [];
  const { overruns, perMachine, listed } = limitsOf(problem);
  const fits = (operation: Operation, machine: Machine, share: number): boolean => {
    const length = runTime(operation, machine) + share * runOverrun(operation, machine);
    return machine.working.startAt(problem.now, length, false) < Infinity;
  };
  const isEndless = (operation: Operation): boolean =>
    operation.machines.some((machine) => fits(operation, machine, 0)) &&
    !operation.machines.some((machine) => fits(operation, machine, Math.min(1, overruns, perMachine[machine.index])));
  const fault =
    'it may not pause, and with its overrun it fits no shift. Let it pause, shorten the overrun, or lengthen a shift.';
  return (listed.length > 0 ? [] : unbroken).filter(isEndless).map(({ job, position }) => {
    const path = ['jobs', job.index, ...(job.source.operations ? ['operations', position] : []), 'overrun'];
    return issueAt(problem.plan, path, fault);
  });
}

export const worstGoal: GoalDefinition = {
  refusals: (problem) => [...refuseReplay(problem, 'risk'), ...refuseEndlessRuns(problem)],
  valuer: worstValuer,
  check: checkScheduleOf,
};
