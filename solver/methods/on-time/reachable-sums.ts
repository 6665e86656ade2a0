import type { Budget } from '../method.ts';

/** A job in whole units. */
export interface WholeJob {
  job: number;
  mean: number;
  variance: number;
}

/** Which (variance, mean) totals some subset of the jobs has: one bitset of means per variance total. */
export class ReachableSums {
  private readonly words: number;
  private readonly bits: Int32Array;
  /** Per variance total, the least and the greatest mean that may be set; the least is greater in an empty row. */
  private readonly least: Int32Array;
  private readonly greatest: Int32Array;
  private readonly mostMean: number;

  constructor(mostVariance: number, mostMean: number) {
    this.mostMean = mostMean;
    this.words = (mostMean >> 5) + 2;
    this.bits = new Int32Array((mostVariance + 1) * this.words);
    this.least = new Int32Array(mostVariance + 1).fill(mostMean + 1);
    this.greatest = new Int32Array(mostVariance + 1).fill(-1);
    this.bits[0] = 1;
    this.least[0] = this.greatest[0] = 0;
  }

  add({ mean, variance }: WholeJob): void {
    const { bits, words, least, greatest } = this;
    const shift = mean & 31;
    // Rows and words run downwards, so that no sum takes the job twice.
    for (let row = least.length - 1 - variance; row >= 0; row--) {
      const top = Math.min(greatest[row], this.mostMean - mean);
      if (least[row] > top) continue;
      const source = row * words;
      const target = (row + variance) * words + (mean >> 5);
      for (let word = top >> 5, last = least[row] >> 5; word >= last; word--) {
        const sums = bits[source + word];
        bits[target + word + 1] |= (sums >>> 1) >>> (31 - shift);
        bits[target + word] |= sums << shift;
      }
      least[row + variance] = Math.min(least[row + variance], least[row] + mean);
      greatest[row + variance] = Math.max(greatest[row + variance], top + mean);
    }
  }

  has(variance: number, mean: number): boolean {
    return ((this.bits[variance * this.words + (mean >> 5)] >>> (mean & 31)) & 1) === 1;
  }

  /** The greatest reachable mean up to `mean`, or -1. */
  atOrBelow(variance: number, mean: number): number {
    for (let sum = Math.min(mean, this.greatest[variance]); sum >= this.least[variance]; sum--) {
      if (this.has(variance, sum)) return sum;
    }
    return -1;
  }

  /** The least reachable mean from `mean` on, or -1. */
  atOrAbove(variance: number, mean: number): number {
    for (let sum = Math.max(mean, this.least[variance]); sum <= this.greatest[variance]; sum++) {
      if (this.has(variance, sum)) return sum;
    }
    return -1;
  }
}

/** The sums of `jobs` up to the given totals, or undefined if time runs out. */
export function reachableSums(
  jobs: WholeJob[],
  mostVariance: number,
  mostMean: number,
  budget: Budget,
): ReachableSums | undefined {
  const sums = new ReachableSums(mostVariance, mostMean);
  for (const job of jobs) {
    if (budget.expired()) return undefined;
    sums.add(job);
  }
  return sums;
}

/** A subset with these reachable totals. Halving the jobs finds it without a table per job. */
export function subsetWith(jobs: WholeJob[], variance: number, mean: number, budget: Budget): WholeJob[] | undefined {
  if (variance === 0 && mean === 0) return [];
  if (jobs.length === 1) return jobs;
  const halves = [jobs.slice(0, jobs.length >> 1), jobs.slice(jobs.length >> 1)];
  const [front, back] = halves.map((half) => reachableSums(half, variance, mean, budget));
  if (!front || !back) return undefined;
  for (let row = 0; row <= variance; row++) {
    for (let sum = front.atOrAbove(row, 0); sum >= 0; sum = front.atOrAbove(row, sum + 1)) {
      if (!back.has(variance - row, mean - sum)) continue;
      const first = subsetWith(halves[0], row, sum, budget);
      const second = subsetWith(halves[1], variance - row, mean - sum, budget);
      return first && second && [...first, ...second];
    }
  }
  throw new Error(`No subset has mean ${mean} and variance ${variance}.`);
}
