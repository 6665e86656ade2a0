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

/** Moves `average` the fraction `step` of the way to `target`. */
export function moveTowards(average: Float64Array, target: ArrayLike<number>, step: number): void {
  for (let index = 0; index < average.length; index++) average[index] += step * (target[index] - average[index]);
}
