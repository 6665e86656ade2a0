import { loadHighs } from '../../milp/index.ts';
import type { Problem } from '../../plan/problem.ts';
import { adviseSwaps, readPublished, type SwapAdvice } from './advice.ts';
import { worstAfterSwaps } from './adversary.ts';

/** The worst durations for a published order, and the swaps to make then. `after` is the goal's value. */
export async function adviseWorstCase(problem: Problem, published: readonly string[]): Promise<SwapAdvice> {
  const { bench, order } = readPublished(problem, published);
  const { scenario } = worstAfterSwaps(bench, order, await loadHighs())!;
  return adviseSwaps(
    problem,
    published,
    Object.fromEntries(problem.jobs.map(({ id, index }) => [id, scenario[index]])),
  );
}
