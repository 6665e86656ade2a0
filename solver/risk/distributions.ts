import { operationsOf } from '../plan/defaults.ts';
import type { Plan } from '../plan/schema.ts';
import { normalQuantiles } from './normal.ts';

export const DISTRIBUTIONS = ['uniform', 'triangular', 'normal', 'lognormal'] as const;
export type Distribution = (typeof DISTRIBUTIONS)[number];

/** Variances are of normal times; an overrun is more often small than large. */
export function defaultDistribution({ jobs = [] }: Plan): Distribution {
  return jobs.flatMap(operationsOf).some(({ variance }) => variance) ? 'normal' : 'triangular';
}

/** A distribution is this many equally likely values, so that a draw is one look-up. A normal one reaches 3.8 deviations. */
export const VALUE_COUNT = 2 ** 13;

/** Puts the median of a lognormal share at a quarter, and its 95th percentile at the whole. */
const LOG_DEVIATION = Math.log(4) / 1.6448536269514722;

/** The value below which a `chance` of the distribution lies; `z` is the standard normal one. */
type Quantile = (chance: number, z: number) => number;

/** The share of an overrun or a delay that happens. Only the normal and the lognormal can exceed 1. */
const SHARES: Record<Distribution, Quantile> = {
  uniform: (chance) => chance,
  triangular: (chance) => 1 - Math.sqrt(1 - chance),
  normal: (_, z) => Math.max(0, 0.5 + 0.25 * z),
  lognormal: (_, z) => 0.25 * Math.exp(LOG_DEVIATION * z),
};

/** With mean 0 and variance 1. A lognormal's shape depends on the run, so it starts from the normal: see `skewed`. */
const SCATTERS: Record<Distribution, Quantile> = {
  uniform: (chance) => Math.sqrt(3) * (2 * chance - 1),
  triangular: (chance) => Math.sqrt(6) * Math.sign(chance - 0.5) * (1 - Math.sqrt(1 - Math.abs(2 * chance - 1))),
  normal: (_, z) => z,
  lognormal: (_, z) => z,
};

export function valuesOf(distribution: Distribution): { shares: Float32Array; scatters: Float32Array } {
  const normal = normalQuantiles(VALUE_COUNT);
  const tabulate = (quantile: Quantile): Float32Array =>
    Float32Array.from(normal, (z, slice) => quantile((slice + 0.5) / VALUE_COUNT, z));
  return { shares: tabulate(SHARES[distribution]), scatters: tabulate(SCATTERS[distribution]) };
}

/** The deviation of the logarithm of a lognormal run with this mean and variance. */
export function logDeviationOf(mean: number, variance: number): number {
  return Math.sqrt(Math.log1p(variance / mean ** 2));
}

/** By what part of its mean a lognormal run departs from it, at the standard normal value `z`. */
export function skewed(z: number, logDeviation: number): number {
  return Math.expm1(logDeviation * (z - logDeviation / 2));
}
