import { moveTowards } from '../../algorithms/arrays.ts';
import { timesUnder, worstShares } from '../../algorithms/budget.ts';
import { harmsOf, smithOrder, waitingWeights, weightedSum, type Queue } from './worst-case.ts';

export interface SmithBound {
  bound: number;
  /** The times of the outcome whose optimum is `bound`. */
  times: Float64Array;
  /** The jobs by their average place in the orders met, which hedges between them. */
  order: Int32Array;
}

/**
 * Any outcome's optimum bounds the worst case from below. It is concave in the shares of the overruns,
 * so Frank and Wolfe's steps climb towards the hardest outcome.
 */
export function smithBound(queue: Queue, rounds: number, shouldStop: () => boolean): SmithBound {
  const count = queue.nominal.length;
  const shares = new Float64Array(count).fill(Math.min(1, queue.budget / count));
  const averageWaiting = new Float64Array(count);
  let best = { bound: -Infinity, times: queue.nominal };
  for (let round = 0; round < rounds && (round === 0 || !shouldStop()); round++) {
    const times = timesUnder(queue, shares);
    const waiting = waitingWeights(queue, smithOrder(times, queue.weight));
    const bound = weightedSum(times, waiting);
    if (bound > best.bound) best = { bound, times };
    moveTowards(averageWaiting, waiting, 2 / (round + 2));
    moveTowards(shares, worstShares(harmsOf(queue, waiting), queue.budget), 2 / (round + 2));
  }
  const order = Int32Array.from(shares.keys()).sort((one, other) => averageWaiting[other] - averageWaiting[one]);
  return { ...best, order };
}
