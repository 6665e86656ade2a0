import type { Problem } from '../../plan/problem.ts';
import { plainObstacle, sizeObstacle, weightObstacle } from '../common/uncertain/obstacle.ts';
import { overrunCaps, timesOn } from '../common/uncertain/shape.ts';
import type { Bench } from './adversary.ts';

const MOST_JOBS = 1000;

export function benchObstacle(problem: Problem): string | undefined {
  if (problem.machines.length !== 1) return 'more than one machine';
  return plainObstacle(problem) ?? sizeObstacle(problem, MOST_JOBS) ?? weightObstacle(problem);
}

export function benchOf(problem: Problem): Bench | undefined {
  const { goal, machines, operations } = problem;
  if (goal.measure !== 'completion' || benchObstacle(problem)) return undefined;
  const budget = overrunCaps(problem).byMachine[0];
  return {
    ...timesOn(operations, machines[0]),
    budget,
    // A budget that allows everything is spent on whole overruns anyway, and shares are easier to solve for.
    partial: goal.budget.partial === true || budget >= operations.length,
    swaps: Math.min(goal.recourse.swaps ?? 0, Math.floor(operations.length / 2)),
  };
}
