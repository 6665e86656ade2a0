import { usesOnly } from '../plan/features.ts';
import { runOverrun, runTime } from '../plan/lengths.ts';
import type { Problem } from '../plan/problem.ts';
import { latestDelays } from './limits.ts';
import type { LateReleases } from './release-windows.ts';

export { releaseRegret, type LateReleases } from './release-windows.ts';

/** The makespan of one machine whose only uncertainty is when jobs arrive. Jobs and operations share their indices. */
export function lateReleaseShape(problem: Problem): LateReleases | undefined {
  const { goal, machines, operations, jobs, now } = problem;
  const [machine] = machines;
  if (goal.measure !== 'makespan' || goal.source.outcomes?.length || machines.length !== 1 || jobs.length === 0)
    return undefined;
  if (!usesOnly(problem, ['now', 'releases', 'speeds', 'machineDurations'])) return undefined;
  if (operations.some((operation) => runOverrun(operation, machine) > 0)) return undefined;
  const delays = latestDelays(problem, goal.budget);
  return {
    length: Float64Array.from(operations, (operation) => runTime(operation, machine)),
    earliest: Float64Array.from(jobs, ({ release }) => Math.max(now, release)),
    latest: Float64Array.from(jobs, ({ release, index }) => Math.max(now, release + delays[index])),
  };
}
