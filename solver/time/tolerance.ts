/** Times closer than this many minutes are one moment to the solver. It only absorbs rounding noise. */
export const EPSILON = 1e-6;

/** How far, in minutes, a checked schedule may depart from the rules. */
export const CHECK_TOLERANCE = 1e-3;

/** Values closer than this are equal: a bound this near an answer proves it. */
export function valueTolerance(value: number): number {
  return Number.isFinite(value) ? 4e-7 * Math.max(1, Math.abs(value)) : 0;
}
