import { moveTowards } from '../../algorithms/arrays.ts';
import { timesUnder, worstShares } from '../../algorithms/budget.ts';
import type { DueQueue, TardinessAdversary } from '../../risk/worst-lane-tardiness.ts';
import { tardinessOf } from '../../risk/worst-lane-tardiness.ts';
import { harmsOf, smithOrder, waitingWeights } from '../overrun-completion/worst-case.ts';
import type { Search } from '../common/uncertain/search.ts';
import { Decomposition } from './known-times.ts';

const OUTCOME_ROUNDS = 60;
const LINEAR_ROUNDS = 2000;

/**
 * For equal weights: any outcome's optimum is a bound. Each round moves the outcome towards the worst one
 * for the last optimum. Returns the times of the hardest outcome met.
 */
export function boundByOutcomes(
  queue: DueQueue,
  adversary: TardinessAdversary,
  start: Int32Array,
  search: Search<Int32Array>,
): Float64Array {
  const { shares } = adversary.worstCase(start);
  let hardest = { bound: -Infinity, times: timesUnder(queue, shares) };
  for (let round = 0; round < OUTCOME_ROUNDS && !search.expired(); round++) {
    const times = timesUnder(queue, shares);
    const order = new Decomposition(queue, times, () => search.expiredAfterStep()).bestOrder();
    if (!order) break;
    const bound = tardinessOf(queue, order, times);
    if (bound > hardest.bound) hardest = { bound, times };
    const worst = adversary.worstCase(order);
    search.offer(order, worst.value);
    search.raiseBound(bound);
    moveTowards(shares, worst.shares, 1 / (round + 3));
  }
  return hardest.times;
}

/**
 * For any weights: a job's tardiness is at least any fraction of its lateness, and a sum of such fractions
 * is least in Smith's order. The fractions and the outcome climb in turns.
 */
export function boundByLateness(queue: DueQueue, search: Search<Int32Array>): void {
  const { weight, due, budget } = queue;
  const fractions = due.map((time) => (time < Infinity ? 0.5 : 0));
  const shares = new Float64Array(due.length).fill(Math.min(1, budget / due.length));
  let best = 0;
  for (let round = 0; round < LINEAR_ROUNDS && !search.expired(); round++) {
    const times = timesUnder(queue, shares);
    const counted = weight.map((full, job) => full * fractions[job]);
    const order = smithOrder(times, counted);
    const step = 2 / (round + 8);
    let end = 0;
    let bound = 0;
    for (const job of order) {
      end += times[job];
      if (counted[job] > 0) bound += counted[job] * (end - due[job]);
      fractions[job] += step * (Number(end > due[job]) - fractions[job]);
    }
    best = Math.max(best, bound);
    moveTowards(shares, worstShares(harmsOf(queue, waitingWeights({ weight: counted }, order)), budget), step);
  }
  search.raiseBound(best);
}
