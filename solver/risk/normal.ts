const LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

/** Below this the series converges fast; above it the continued fraction does. */
const SERIES_LIMIT = 3;

function logDensity(z: number): number {
  return -0.5 * z * z - LOG_ROOT_TWO_PI;
}

/** Φ(z) − ½, by the series φ(z) · (z + z³/3 + z⁵/15 + …). */
function massFromCentre(z: number): number {
  let term = z;
  let sum = z;
  for (let divisor = 3; Math.abs(term) > 1e-17; divisor += 2) {
    term *= (z * z) / divisor;
    sum += term;
  }
  return sum * Math.exp(logDensity(z));
}

/** ln(1 − Φ(z)) for large z, by Laplace's continued fraction. */
function logTail(z: number): number {
  let fraction = z;
  for (let depth = 6 + Math.ceil(330 / (z * z)); depth > 0; depth--) fraction = z + depth / fraction;
  return logDensity(z) - Math.log(fraction);
}

/** ln Φ(z), accurate in both tails, where Φ itself rounds to 0 or 1. */
export function logNormalCdf(z: number): number {
  if (z > SERIES_LIMIT) return Math.log1p(-Math.exp(logTail(z)));
  if (z < -SERIES_LIMIT) return logTail(-z);
  return Math.log(0.5 + massFromCentre(z));
}

/** The medians of an even `count` of equally likely slices of the standard normal distribution, in rising order. */
export function normalQuantiles(count: number): Float64Array {
  const quantiles = new Float64Array(count);
  // Newton's method on the concave ln Φ, from the neighbouring slice's value.
  for (let slice = count / 2 - 1, z = 0; slice >= 0; slice--) {
    for (let round = 0; round < 4; round++) {
      const logCdf = logNormalCdf(z);
      z -= (logCdf - Math.log((slice + 0.5) / count)) * Math.exp(logCdf - logDensity(z));
    }
    quantiles[slice] = z;
    quantiles[count - 1 - slice] = -z;
  }
  return quantiles;
}

/** ln of the chance that a normal amount of work fits, where its mean leaves `slack` minutes to spare. */
export function logChanceToFit(slack: number, variance: number): number {
  if (variance > 1e-12) return logNormalCdf(slack / Math.sqrt(variance));
  return slack >= -1e-6 ? 0 : -Infinity;
}

/** The chance of missing, from ln of the chance of being on time. */
export function missChanceOf(logOnTime: number): number {
  return Math.abs(Math.expm1(logOnTime));
}
