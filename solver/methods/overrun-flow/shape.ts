import { runOverrun, runTime } from '../../plan/lengths.ts';
import type { Machine, Problem } from '../../plan/problem.ts';
import { canValueLine, type FlowLine } from '../../risk/worst-line-completion.ts';
import { hasListedOutcomes, isPlain, overrunCaps, timesOn, weightsOf } from '../common/uncertain/shape.ts';
import type { TwoMachineLine } from './two-machines.ts';

const MOST_TWO_MACHINE_JOBS = 3000;

/** The machines that every job visits, in order, if the plan is a plain flow line. */
function routeOf(problem: Problem): Machine[] | undefined {
  if (!problem.sameOrder || hasListedOutcomes(problem)) return undefined;
  if (!isPlain(problem, ['routings', 'sameOrder', 'eligibility'])) return undefined;
  const route = problem.jobs[0].operations.map(({ machines }) => machines[0]);
  const isFollowed = problem.jobs.every(
    ({ operations }) =>
      operations.length === route.length &&
      operations.every(({ machines }, stage) => machines.length === 1 && machines[0] === route[stage]),
  );
  return isFollowed && route.length > 1 && new Set(route).size === route.length ? route : undefined;
}

export function twoMachineLineOf(problem: Problem): TwoMachineLine | undefined {
  const { goal, jobs } = problem;
  const route = goal.measure === 'makespan' && jobs.length <= MOST_TWO_MACHINE_JOBS ? routeOf(problem) : undefined;
  if (route?.length !== 2) return undefined;
  const { plant, byMachine } = overrunCaps(problem);
  const [first, second] = route.map((machine, stage) => ({
    ...timesOn(
      jobs.map(({ operations }) => operations[stage]),
      machine,
    ),
    budget: byMachine[machine.index],
  }));
  // A plant-wide budget that binds ties the two machines together.
  return first.budget + second.budget <= plant ? [first, second] : undefined;
}

/** The line's times are by operation index. */
export function flowLineOf(problem: Problem): FlowLine | undefined {
  const route = problem.goal.measure === 'completion' ? routeOf(problem) : undefined;
  if (!route) return undefined;
  const { plant: budget, byMachine } = overrunCaps(problem);
  const hasOwnBudget = byMachine.some((own) => own < Math.min(budget, problem.jobs.length));
  if (budget % 1 !== 0 || hasOwnBudget) return undefined;
  const line = {
    machines: route.length,
    nominal: Float64Array.from(problem.operations, (operation) => runTime(operation, operation.machines[0])),
    overrun: Float64Array.from(problem.operations, (operation) => runOverrun(operation, operation.machines[0])),
    weight: weightsOf(problem),
    budget,
  };
  return canValueLine(line) ? line : undefined;
}
