const PARTS_PER_UNIT = 60_000;

function greatestCommonDivisor(first: number, second: number): number {
  return second === 0 ? first : greatestCommonDivisor(second, first % second);
}

/**
 * The largest step of which all finite values are multiples, provided that they are given to four decimals or in whole
 * seconds; otherwise 0. Sums of the values are multiples too, so bounds on them may be rounded up.
 */
export function commonStep(...lists: Iterable<number>[]): number {
  let parts = 0;
  for (const list of lists) {
    for (const value of list) {
      if (!Number.isFinite(value)) continue;
      const scaled = Math.abs(value) * PARTS_PER_UNIT;
      const whole = Math.round(scaled);
      if (Math.abs(scaled - whole) > 1e-14 * scaled) return 0;
      parts = greatestCommonDivisor(whole, parts);
    }
  }
  return parts / PARTS_PER_UNIT;
}
