import { orderBy } from './arrays.ts';

// A budget lets the adversary take shares of the overruns, each from 0 to 1, that sum to at most the budget.

/** The share that the adversary takes of the harm of this rank, counted from 0. */
export function shareAtRank(rank: number, budget: number): number {
  return Math.max(0, Math.min(1, budget - rank));
}

/** The shares that do the most harm: the largest ones whole, and a fraction of the next. */
export function worstShares(harm: ArrayLike<number>, budget: number): Float64Array {
  const shares = new Float64Array(harm.length);
  orderBy(harm.length, (index) => -harm[index]).forEach((index, rank) => (shares[index] = shareAtRank(rank, budget)));
  return shares;
}

/** The harm that `worstShares` does. */
export function worstHarm(harm: ArrayLike<number>, budget: number): number {
  const rising = Float64Array.from(harm).sort();
  let sum = 0;
  for (let rank = 0; rank < Math.min(budget, rising.length); rank++) {
    sum += shareAtRank(rank, budget) * rising[rising.length - 1 - rank];
  }
  return sum;
}

export function timesUnder(
  { nominal, overrun }: { nominal: Float64Array; overrun: Float64Array },
  shares: ArrayLike<number>,
): Float64Array {
  return nominal.map((time, index) => time + shares[index] * overrun[index]);
}
