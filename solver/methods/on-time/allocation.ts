import { logChanceToFit } from '../../risk/normal.ts';

/** Jobs of independent normal lengths, identical machines that never wait, and one deadline. */
export interface OnTimeShape {
  machines: number;
  mean: Float64Array;
  variance: Float64Array;
  /** The minutes from now to the deadline; never negative, so an empty machine is on time. */
  horizon: number;
}

/** Each job's machine. */
export type Allocation = Int32Array;

export function totalOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** ln of the chance that every machine is on time. */
export function logOnTime(shape: OnTimeShape, allocation: Allocation): number {
  const mean = new Float64Array(shape.machines);
  const variance = new Float64Array(shape.machines);
  allocation.forEach((machine, job) => {
    mean[machine] += shape.mean[job];
    variance[machine] += shape.variance[job];
  });
  return mean.reduce((sum, load, machine) => sum + logChanceToFit(shape.horizon - load, variance[machine]), 0);
}

/** An upper bound on `logOnTime`: if every machine is on time, all the work fits into their pooled time. */
export function pooledLogOnTime(shape: OnTimeShape): number {
  return logChanceToFit(shape.machines * shape.horizon - totalOf(shape.mean), totalOf(shape.variance));
}

/** Longest job first, each to the machine that stays the most standard deviations ahead of the deadline. */
export function greedyAllocation(shape: OnTimeShape): Allocation {
  const size = (job: number): number => shape.mean[job] + Math.sqrt(shape.variance[job]);
  const mean = new Float64Array(shape.machines);
  const variance = new Float64Array(shape.machines);
  const allocation = new Int32Array(shape.mean.length);
  for (const job of [...shape.mean.keys()].sort((one, other) => size(other) - size(one))) {
    let widestMargin = -Infinity;
    for (let machine = 0; machine < shape.machines; machine++) {
      const spread = Math.sqrt(variance[machine] + shape.variance[job] + 1e-9);
      const margin = (shape.horizon - mean[machine] - shape.mean[job]) / spread;
      if (margin <= widestMargin) continue;
      widestMargin = margin;
      allocation[job] = machine;
    }
    mean[allocation[job]] += shape.mean[job];
    variance[allocation[job]] += shape.variance[job];
  }
  return allocation;
}
