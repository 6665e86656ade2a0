import fc from 'fast-check';
import { listOf } from '../../../../algorithms/testing/enumerate.ts';

/** Small numbers make ties and zeros common; sevenths have no grain. */
export const timesOf = (count, max = 12) =>
  fc
    .tuple(listOf(fc.nat(max), count), fc.constantFrom(1, 1, 7))
    .map(([values, divisor]) => Float64Array.from(values, (value) => value / divisor));

export const weightsOf = (count) => fc.oneof(fc.constant(new Float64Array(count).fill(2)), timesOf(count, 5));

export const budgets = fc.constantFrom(0, 0.5, 1, 1.25, 2, 3, 9);

export const sized = (min, max, build) => fc.integer({ min, max }).chain((count) => fc.record(build(count)));

export const timesAt = ({ nominal, overrun }, shares) => nominal.map((time, job) => time + shares[job] * overrun[job]);

/** By job: when it ends on one machine. */
export function endsOf(order, times) {
  const ends = [];
  let end = 0;
  for (const job of order) ends[job] = end += times[job];
  return ends;
}
