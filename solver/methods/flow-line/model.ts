/** Jobs that pass every stage in one common order. A solution is that order. */
export interface FlowModel {
  jobs: number;
  stages: number;
  /** `duration[job * stages + stage]` */
  duration: Float64Array;
}

/** By stage: all its work, and the least that any job needs before and after it. */
export interface StageTotals {
  work: Float64Array;
  head: Float64Array;
  tail: Float64Array;
}

export function stageTotals({ jobs, stages, duration }: FlowModel): StageTotals {
  const work = new Float64Array(stages);
  const head = new Float64Array(stages).fill(Infinity);
  const tail = new Float64Array(stages).fill(Infinity);
  for (let job = 0; job < jobs; job++) {
    const lengths = duration.subarray(job * stages, (job + 1) * stages);
    let before = 0;
    let after = lengths.reduce((sum, length) => sum + length, 0);
    lengths.forEach((length, stage) => {
      after -= length;
      work[stage] += length;
      head[stage] = Math.min(head[stage], before);
      tail[stage] = Math.min(tail[stage], Math.max(0, after));
      before += length;
    });
  }
  return { work, head, tail };
}

/** The later of two finite times. It has no branch, as the hot loops would mispredict half of them. */
export function later(first: number, second: number): number {
  return 0.5 * (first + second + Math.abs(first - second));
}

export function meanDuration({ duration }: FlowModel): number {
  return duration.reduce((sum, length) => sum + length, 0) / duration.length;
}

export function makespanOf({ stages, duration }: FlowModel, order: Iterable<number>): number {
  const free = new Float64Array(stages);
  for (const job of order) {
    for (let stage = 0, end = 0; stage < stages; stage++) {
      free[stage] = end = Math.max(end, free[stage]) + duration[job * stages + stage];
    }
  }
  return free[stages - 1];
}
