// A budget lets the adversary take shares of the overruns, each from 0 to 1, that sum to at most the budget.

/** The numbers from 0 to `count` - 1 by rising key; equal keys keep their order. */
export function orderBy(count: number, keyOf: (index: number) => number): Int32Array {
  const keys = Float64Array.from({ length: count }, (_, index) => keyOf(index));
  return Int32Array.from(keys.keys()).sort((one, other) => keys[one] - keys[other] || one - other);
}

export function sumOf(values: ArrayLike<number>): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum;
}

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

/** Moves `average` the fraction `step` of the way to `target`. */
export function moveTowards(average: Float64Array, target: ArrayLike<number>, step: number): void {
  for (let index = 0; index < average.length; index++) average[index] += step * (target[index] - average[index]);
}
