import { usesOnly } from '../../plan/features.ts';
import { runTime, runVariance } from '../../plan/lengths.ts';
import type { Problem } from '../../plan/problem.ts';
import type { OnTimeShape } from './allocation.ts';

/** Plain jobs on identical machines. Jobs and operations share their indices. */
export function onTimeShape(problem: Problem): OnTimeShape | undefined {
  const { machines, operations, jobs, goal, now } = problem;
  const isPlain = usesOnly(problem, ['now', 'speeds', 'releases']) && jobs.every(({ release }) => release <= now);
  if (!isPlain || jobs.length === 0 || goal.deadline < now || machines.some(({ speed }) => speed !== machines[0].speed))
    return undefined;
  return {
    machines: Math.min(machines.length, jobs.length),
    mean: Float64Array.from(operations, (operation) => runTime(operation, machines[0])),
    variance: Float64Array.from(operations, (operation) => runVariance(operation, machines[0])),
    horizon: goal.deadline - now,
  };
}
