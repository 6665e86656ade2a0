import { InputError } from '../../plan/issue.ts';
import type { Problem } from '../../plan/problem.ts';
import { completionOffset } from '../common/uncertain/shape.ts';
import type { Bench } from './adversary.ts';
import { bestSwaps, totalCompletion, type Swap } from './best-swaps.ts';
import { benchObstacle, benchOf } from './shape.ts';

export interface SwapAdvice {
  /** By job id: the minutes that the advice is for. */
  durations: Record<string, number>;
  /** Positions count from 0 in the published order, and `jobs` holds the ids at those two. */
  swaps: (Swap & { jobs: [string, string] })[];
  /** Job ids, after the swaps. */
  order: string[];
  /** The total completion time as published, and after the swaps. */
  before: number;
  after: number;
}

/** The plan's jobs, and a published order of their ids as indices. */
export function readPublished(problem: Problem, published: readonly string[]): { bench: Bench; order: Int32Array } {
  const bench = benchOf(problem);
  if (!bench) throw new InputError(`Swaps do not work with ${benchObstacle(problem) ?? 'any goal but "completion"'}.`);
  const order = Int32Array.from(published, (id) => problem.jobById.get(id)?.index ?? -1);
  if (order.includes(-1) || new Set(order).size !== problem.jobs.length || order.length !== problem.jobs.length) {
    throw new InputError('The published order does not list each job of the plan once. Optimize again.');
  }
  return { bench, order };
}

/** The best swaps that the goal allows, once the run times are known. A job left out of `durations` is nominal. */
export function adviseSwaps(
  problem: Problem,
  published: readonly string[],
  durations: Readonly<Record<string, number>>,
): SwapAdvice {
  const { bench, order } = readPublished(problem, published);
  const times = published.map((id, position) =>
    Object.hasOwn(durations, id) ? durations[id] : bench.nominal[order[position]],
  );
  const wrong = times.findIndex((time) => !(Number.isFinite(time) && time >= 0));
  if (wrong >= 0)
    throw new InputError(`Job "${published[wrong]}" cannot take ${times[wrong]} minutes. Give 0 or more.`);

  // Worst cases make jobs tie, and rounding must not pass for a saving.
  const swaps = bestSwaps(times, bench.swaps).filter(({ saving }) => saving > 1e-6);
  const swapped = [...published];
  for (const { earlier, later } of swaps) [swapped[earlier], swapped[later]] = [published[later], published[earlier]];
  const before = completionOffset(problem) + totalCompletion(times);
  return {
    durations: Object.fromEntries(published.map((id, position) => [id, times[position]])),
    swaps: swaps.map((swap) => ({ ...swap, jobs: [published[swap.earlier], published[swap.later]] })),
    order: swapped,
    before,
    after: swaps.reduce((total, { saving }) => total - saving, before),
  };
}
