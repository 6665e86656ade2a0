import { logChanceToFit } from '../../risk/normal.ts';
import type { Budget } from '../method.ts';
import { totalOf, type Allocation, type OnTimeShape } from './allocation.ts';
import { reachableSums, subsetWith } from './reachable-sums.ts';
import { commonUnit } from './units.ts';

const MOST_TABLE_BITS = 8e8;
const MOST_BIT_UPDATES = 4e11;

/** The units in which the table of sums is exact, if there are such and the table is of a workable size. */
export function tableUnits(shape: OnTimeShape): { mean: number; variance: number } | undefined {
  const mean = commonUnit(shape.mean);
  const variance = commonUnit(shape.variance);
  if (shape.machines !== 2 || !mean || !variance) return undefined;
  const bits = (totalOf(shape.mean) / mean + 64) * (totalOf(shape.variance) / variance / 2 + 1);
  return bits <= MOST_TABLE_BITS && bits * shape.mean.length <= MOST_BIT_UPDATES ? { mean, variance } : undefined;
}

/** Where a concave function of the whole numbers from 0 to `last` is greatest. */
function peakOf(valueAt: (at: number) => number, last: number): number {
  let low = 0;
  for (let high = last; low < high;) {
    const middle = (low + high) >> 1;
    if (valueAt(middle + 1) > valueAt(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The best split over two machines, or undefined if time runs out. For each variance total of the steadier machine,
 * ln P is concave in its mean load, so only the two reachable loads around the peak matter.
 */
export function bestSplit(shape: OnTimeShape, budget: Budget): Allocation | undefined {
  const unit = tableUnits(shape)!;
  const jobs = Array.from(shape.mean, (mean, job) => ({
    job,
    mean: Math.round(mean / unit.mean),
    variance: Math.round(shape.variance[job] / unit.variance),
  })).sort((one, other) => one.variance - other.variance);
  const allMean = Math.round(totalOf(shape.mean) / unit.mean);
  const allVariance = Math.round(totalOf(shape.variance) / unit.variance);
  const sums = reachableSums(jobs, allVariance >> 1, allMean, budget);
  if (!sums) return undefined;

  const logFit = (mean: number, variance: number): number =>
    logChanceToFit(shape.horizon - mean * unit.mean, variance * unit.variance);
  let best = { value: -Infinity, mean: 0, variance: 0 };
  for (let variance = 0; variance <= allVariance >> 1; variance++) {
    const valueAt = (mean: number): number => logFit(mean, variance) + logFit(allMean - mean, allVariance - variance);
    const peak = allVariance === 0 ? allMean >> 1 : peakOf(valueAt, allMean);
    for (const mean of [sums.atOrBelow(variance, peak), sums.atOrAbove(variance, peak)]) {
      if (mean >= 0 && valueAt(mean) > best.value) best = { value: valueAt(mean), mean, variance };
    }
  }

  const chosen = subsetWith(jobs, best.variance, best.mean, budget);
  if (!chosen) return undefined;
  const allocation = new Int32Array(jobs.length);
  for (const { job } of chosen) allocation[job] = 1;
  return allocation;
}
