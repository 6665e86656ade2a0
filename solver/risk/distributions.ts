import { operationsOf } from '../plan/defaults.ts';
import type { Plan } from '../plan/schema.ts';
import type { Random } from '../search/random.ts';
import { normalQuantiles } from './normal.ts';

export const DISTRIBUTIONS = ['uniform', 'triangular', 'normal', 'lognormal'] as const;
export type Distribution = (typeof DISTRIBUTIONS)[number];

/** Variances are of normal times; an overrun is more often small than large. */
export function defaultDistribution({ jobs = [] }: Plan): Distribution {
  return jobs.flatMap(operationsOf).some(({ variance }) => variance) ? 'normal' : 'triangular';
}

/** Draws the minutes by which something departs from its plan. */
export type Draw = (random: Random) => number;

/** Puts the median of a lognormal share at a quarter, and its 95th percentile at the whole. */
const LOG_DEVIATION = Math.log(4) / 1.6448536269514722;

/** Equally likely values, reaching four standard deviations. Picking one is several times quicker than a true draw. */
const NORMAL_VALUES = 2 ** 14;
let normalValues: Float64Array | undefined;

function normal(random: Random): number {
  normalValues ??= normalQuantiles(NORMAL_VALUES);
  return normalValues[random.below(NORMAL_VALUES)];
}

/** The share of an overrun or a delay that happens. Only the normal and the lognormal can exceed 1. */
const SHARES: Record<Distribution, Draw> = {
  uniform: (random) => random.next(),
  triangular: (random) => 1 - Math.sqrt(random.next()),
  normal: (random) => Math.max(0, 0.5 + 0.25 * normal(random)),
  lognormal: (random) => 0.25 * Math.exp(LOG_DEVIATION * normal(random)),
};

/** For something that may take up to `most` minutes longer, and never less. */
export function overrunDraw(distribution: Distribution, most: number): Draw {
  const share = SHARES[distribution];
  return (random) => most * share(random);
}

/** For a run that scatters both ways around `length`, with this variance. */
export function scatterDraw(distribution: Distribution, length: number, variance: number): Draw {
  const deviation = Math.sqrt(variance);
  if (distribution === 'uniform') return (random) => deviation * Math.sqrt(3) * (2 * random.next() - 1);
  if (distribution === 'triangular') return (random) => deviation * Math.sqrt(6) * (random.next() - random.next());
  if (distribution === 'normal' || length <= 0) return (random) => deviation * normal(random);
  const logVariance = Math.log1p(variance / length ** 2);
  const logDeviation = Math.sqrt(logVariance);
  return (random) => length * Math.expm1(logDeviation * normal(random) - logVariance / 2);
}
