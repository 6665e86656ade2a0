const FINEST_UNIT = 1e-4;

function greatestCommonDivisor(one: number, other: number): number {
  return other === 0 ? one : greatestCommonDivisor(other, one % other);
}

/** The greatest decimal of which every value is a whole multiple, if they have four decimals at most. */
export function commonUnit(values: Float64Array): number | undefined {
  let divisor = 0;
  for (const value of values) {
    const whole = Math.round(value / FINEST_UNIT);
    if (Math.abs(whole * FINEST_UNIT - value) > 1e-11 * Math.max(1, value)) return undefined;
    divisor = greatestCommonDivisor(whole, divisor);
  }
  return divisor === 0 ? 1 : divisor / (1 / FINEST_UNIT);
}
