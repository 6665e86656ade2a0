import type { WorstCase } from '../uncertain/order-search.ts';
import type { Bench } from './adversary.ts';
import { bestSwaps, greedySaving, totalCompletion } from './best-swaps.ts';

/** Up to this many sets of jobs times jobs, trying them all is quicker than an integer model. */
const MOST_STEPS = 2_000_000;

export function hasFewOutcomes({ nominal, budget, partial }: Bench): boolean {
  let sets = 1;
  for (let chosen = 0; chosen < budget; chosen++) sets *= (nominal.length - chosen) / (chosen + 1);
  return !partial && sets * nominal.length <= MOST_STEPS;
}

/** The worst case under whole overruns, by trying every set that spends the budget. */
export function worstOfWholeOverruns(
  { nominal, overrun, budget, swaps }: Bench,
  order: Int32Array,
): WorstCase<Float64Array> {
  const times = Float64Array.from(order, (job) => nominal[job]);
  const taken = new Uint8Array(order.length);
  const worst = { value: -Infinity, scenario: nominal.slice() };

  function judge(): void {
    const published = totalCompletion(times);
    if (published <= worst.value || published - greedySaving(times, swaps, taken) <= worst.value) return;
    const value = bestSwaps(times, swaps).reduce((total, { saving }) => total - saving, published);
    if (value <= worst.value) return;
    worst.value = value;
    order.forEach((job, position) => (worst.scenario[job] = times[position]));
  }

  function choose(from: number, left: number): void {
    if (left === 0) return judge();
    for (let position = from; position + left <= order.length; position++) {
      times[position] += overrun[order[position]];
      choose(position + 1, left - 1);
      times[position] = nominal[order[position]];
    }
  }

  choose(0, Math.min(budget, order.length));
  return worst;
}
