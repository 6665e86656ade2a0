import type { Problem } from '../../plan/problem.ts';
import { budgetObstacle, plainObstacle, sizeObstacle, weightObstacle } from '../common/uncertain/obstacle.ts';
import { timesOn } from '../common/uncertain/shape.ts';
import type { Benches } from './levels.ts';

const MOST_JOBS = 1000;

export function benchesObstacle(problem: Problem): string | undefined {
  return (
    plainObstacle(problem) ??
    sizeObstacle(problem, MOST_JOBS) ??
    weightObstacle(problem) ??
    budgetObstacle(problem) ??
    differenceObstacle(problem)
  );
}

function differenceObstacle({ machines, operations }: Problem): string | undefined {
  if (machines.length === 1) return undefined;
  if (operations.some(({ source }) => typeof source.overrun === 'object')) return 'an "overrun" for each machine';
  const kinds = new Set(machines.map((machine) => Object.values(timesOn(operations, machine)).join()));
  return kinds.size > 1 ? 'machines that differ in speed' : undefined;
}

export function benchesOf(problem: Problem): Benches | undefined {
  if (problem.goal.measure !== 'completion' || benchesObstacle(problem)) return undefined;
  return { machines: problem.machines.length, ...timesOn(problem.operations, problem.machines[0]) };
}
