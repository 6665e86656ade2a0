import { orderBy } from '../../algorithms/arrays.ts';
import type { WorstCase } from '../common/uncertain/order-search.ts';
import type { Bench } from './adversary.ts';
import { bestSwaps, greedySaving, totalCompletion } from './best-swaps.ts';

/** Beyond this many sets of jobs times jobs, an integer model is quicker. */
const MOST_STEPS = 10_000_000;

/**
 * The worst case under whole overruns, by trying the sets that spend the budget, most harmful first,
 * as long as their cost without swaps could be a new worst. Undefined if there are too many.
 */
export function worstOfWholeOverruns(bench: Bench, order: Int32Array): WorstCase<Float64Array> | undefined {
  const { nominal, overrun, budget, swaps } = bench;
  const count = order.length;
  const times = Float64Array.from(order, (job) => nominal[job]);
  const harmAt = (position: number): number => overrun[order[position]] * (count - position);
  const byHarm = orderBy(count, (position) => -harmAt(position));
  const harmBefore = new Float64Array(count + 1);
  byHarm.forEach((position, rank) => (harmBefore[rank + 1] = harmBefore[rank] + harmAt(position)));
  const taken = new Uint8Array(count);
  const worst = { value: -Infinity, scenario: nominal.slice() };
  let steps = 0;

  function judge(published: number): void {
    steps += count * swaps;
    if (published - greedySaving(times, swaps, taken) <= worst.value) return;
    steps += 4 * count * count;
    const value = bestSwaps(times, swaps).reduce((total, { saving }) => total - saving, published);
    if (value <= worst.value) return;
    worst.value = value;
    order.forEach((job, position) => (worst.scenario[job] = times[position]));
  }

  function choose(from: number, left: number, published: number): void {
    if (left === 0) return judge(published);
    for (let rank = from; rank + left <= count && steps <= MOST_STEPS; rank++) {
      if (published + harmBefore[rank + left] - harmBefore[rank] <= worst.value) return;
      const position = byHarm[rank];
      times[position] += overrun[order[position]];
      choose(rank + 1, left - 1, published + harmAt(position));
      times[position] = nominal[order[position]];
    }
  }

  choose(0, Math.min(budget, count), totalCompletion(times));
  return steps <= MOST_STEPS ? worst : undefined;
}
