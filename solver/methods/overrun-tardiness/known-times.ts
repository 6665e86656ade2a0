import { emptySet, hasItem, SetIndex, toggleItem } from '../../algorithms/set-index.ts';
import { lowestItem, subsetSums } from '../../algorithms/subset-tables.ts';
import type { DueQueue } from '../../risk/worst-lane-tardiness.ts';

/** The least tardiness, in one outcome, of any set of jobs that runs first. */
export interface KnownTimes {
  times: Float64Array;
  /** NaN if time or memory ran out. */
  leastTardiness(jobs: Int32Array): number;
}

/** Any weights, by a table over all sets. */
export function tabulated({ weight, due }: DueQueue, times: Float64Array): KnownTimes {
  const ends = subsetSums(times);
  const least = new Float64Array(ends.length).fill(Infinity, 1);
  for (let set = 1; set < least.length; set++) {
    for (let rest = set; rest; rest &= rest - 1) {
      const job = lowestItem(rest);
      least[set] = Math.min(least[set], least[set ^ (1 << job)] + weight[job] * Math.max(0, ends[set] - due[job]));
    }
  }
  return { times, leastTardiness: (jobs) => least[jobs[0]] };
}

const MOST_SUBPROBLEMS = 2_000_000;

/**
 * Equal weights, by Lawler's decomposition: some optimal order runs the longest job right after the jobs due up to
 * some date, and before all others. Subproblems, a set of jobs and a start, are solved once.
 */
export class Decomposition implements KnownTimes {
  readonly times: Float64Array;
  private readonly queue: DueQueue;
  private readonly shouldStop: () => boolean;
  private readonly byDue: number[];
  private readonly solved: SetIndex;
  private readonly values: number[] = [];
  private readonly splits: number[] = [];
  /** The start in its first two words, then the set. */
  private readonly key: Int32Array;
  private readonly keyStart: Float64Array;
  private readonly keySet: Int32Array;

  constructor(queue: DueQueue, times: Float64Array, shouldStop: () => boolean) {
    const { due } = queue;
    this.queue = queue;
    this.times = times;
    this.shouldStop = shouldStop;
    this.byDue = [...times.keys()].sort((one, other) => due[one] - due[other] || times[one] - times[other]);
    this.key = new Int32Array(2 + emptySet(times.length).length);
    this.keyStart = new Float64Array(this.key.buffer, 0, 1);
    this.keySet = this.key.subarray(2);
    this.solved = new SetIndex(this.key.length);
  }

  get size(): number {
    return this.solved.size;
  }

  leastTardiness(jobs: Int32Array): number {
    this.keyStart[0] = 0;
    this.keySet.set(jobs);
    const known = this.solved.indexOf(this.key);
    const listed = (): number[] => this.byDue.filter((job) => hasItem(jobs, job));
    return this.queue.weight[0] * (known >= 0 ? this.values[known] : this.solve(listed(), 0));
  }

  /** An optimal order of all jobs. Undefined if time or memory ran out. */
  bestOrder(): Int32Array | undefined {
    return Number.isNaN(this.solve(this.byDue, 0)) ? undefined : Int32Array.from(this.orderOf(this.byDue, 0));
  }

  private orderOf(jobs: number[], start: number): number[] {
    if (jobs.length < 2) return jobs;
    const split = this.splits[this.solved.indexOf(this.keyOf(jobs, start))];
    if (split < 0) return jobs;
    const longest = this.longestOf(jobs);
    const end = jobs.slice(0, split + 1).reduce((time, job) => time + this.times[job], start);
    const before = jobs.slice(0, split + 1).toSpliced(longest, 1);
    return [...this.orderOf(before, start), jobs[longest], ...this.orderOf(jobs.slice(split + 1), end)];
  }

  private keyOf(jobs: number[], start: number): Int32Array {
    this.keyStart[0] = start;
    for (let word = 0; word < this.keySet.length; word++) this.keySet[word] = 0;
    for (const job of jobs) toggleItem(this.keySet, job);
    return this.key;
  }

  private longestOf(jobs: number[]): number {
    let longest = 0;
    for (let at = 1; at < jobs.length; at++) if (this.times[jobs[at]] >= this.times[jobs[longest]]) longest = at;
    return longest;
  }

  /** `jobs` are by due date. */
  private solve(jobs: number[], start: number): number {
    if (jobs.length < 2) return this.dueOrderValue(jobs, start, true);
    const known = this.solved.indexOf(this.keyOf(jobs, start));
    if (known >= 0) return this.values[known];
    if (this.solved.size > MOST_SUBPROBLEMS || this.shouldStop()) return NaN;

    const { times } = this;
    const { due } = this.queue;
    let best = this.dueOrderValue(jobs, start, false);
    let bestSplit = -1;
    const longest = best === Infinity ? this.longestOf(jobs) : jobs.length;
    let end = start;
    let latestWorthPassing = -Infinity;
    for (let split = 0; split < jobs.length && longest < jobs.length; split++) {
      end += times[jobs[split]];
      if (split > longest) latestWorthPassing = Math.max(latestWorthPassing, due[jobs[split]] + times[jobs[split]]);
      // The rules of Lawler and of Szwarc: a later or an earlier place is at least as good.
      if (split < longest || end >= due[jobs[split + 1]] || end < latestWorthPassing - 1e-9) continue;
      const value =
        this.solve(jobs.slice(0, split + 1).toSpliced(longest, 1), start) +
        Math.max(0, end - due[jobs[longest]]) +
        this.solve(jobs.slice(split + 1), end);
      if (Number.isNaN(value)) return NaN;
      if (value < best) [best, bestSplit] = [value, split];
    }
    const index = this.solved.add(this.keyOf(jobs, start));
    this.values[index] = best;
    this.splits[index] = bestSplit;
    return best;
  }

  /** The tardiness in due order, which is optimal if no job starts after its due time; otherwise Infinity. */
  private dueOrderValue(jobs: number[], start: number, always: boolean): number {
    let end = start;
    let total = 0;
    for (const job of jobs) {
      if (end > this.queue.due[job] && !always) return Infinity;
      end += this.times[job];
      total += Math.max(0, end - this.queue.due[job]);
    }
    return total;
  }
}
