import { lowestItem, sizeOf, subsetSums } from '../../algorithms/subset-tables.ts';
import type { FlowLine } from '../../risk/worst-line-completion.ts';

/** Rounding to single precision must never raise a bound. */
const ROUND_DOWN = 1 - 2 ** -23;
const MOST_ENTRIES = 40_000_000;

export function fitsSpineBound({ machines, weight, budget }: FlowLine): boolean {
  return 2 ** weight.length * machines * (budget + 1) <= MOST_ENTRIES;
}

/**
 * Lower bounds from critical paths that share one spine: it runs along a machine, may drop to a later one at any job,
 * and each job leaves it straight down. The adversary steers the spine and spends overruns as the order unfolds.
 * A profile holds a value at `machine * (budget + 1) + overruns`, for the machine that the spine is on.
 */
export class SpineBound {
  readonly profileSize: number;
  readonly setWeight: Float64Array;
  /** By set of jobs, a profile: the least that they cost in any order, from that machine on, with that many overruns. */
  readonly rest: Float32Array;
  private readonly line: FlowLine;
  private readonly width: number;
  /** By operation: what its job costs on the later machines with 0, 1, … overruns. */
  private readonly exits: Float64Array[];
  private readonly row: Float64Array;

  constructor(line: FlowLine) {
    this.line = line;
    this.width = line.budget + 1;
    this.profileSize = line.machines * this.width;
    this.setWeight = subsetSums(line.weight);
    this.rest = new Float32Array(this.setWeight.length * this.profileSize);
    this.exits = Array.from(line.nominal, (_, operation) => exitCosts(line, operation));
    this.row = new Float64Array(this.width);
  }

  /** Fills `rest`. False if stopped. */
  tabulate(shouldStop: () => boolean): boolean {
    const { line, width, rest, profileSize } = this;
    const least = new Float64Array(profileSize);
    for (let set = 1; set < this.setWeight.length; set++) {
      if (set % 64 === 0 && shouldStop()) return false;
      const useful = Math.min(width, sizeOf(set) * line.machines + 1);
      least.fill(Infinity);
      for (let jobs = set; jobs; jobs &= jobs - 1) this.tryFirst(set, lowestItem(jobs), useful, least);
      for (let machine = 0; machine < line.machines; machine++) {
        for (let spent = 0; spent < width; spent++) {
          rest[set * profileSize + machine * width + spent] =
            ROUND_DOWN * least[machine * width + Math.min(spent, useful - 1)];
        }
      }
    }
    return true;
  }

  /**
   * Extends a prefix's profile, which counts the waiting of the `unplaced` jobs too, by one of them.
   * Returns the bound on every order that starts so.
   */
  extend(before: Float64Array, unplaced: number, job: number, after: Float64Array): number {
    const { line, width, row, rest } = this;
    const waiting = this.setWeight[unplaced];
    const restStart = (unplaced ^ (1 << job)) * this.profileSize;
    let bound = 0;
    row.fill(0);
    for (let machine = 0; machine < line.machines; machine++) {
      const start = machine * width;
      const operation = job * line.machines + machine;
      const exit = this.exits[operation];
      for (let spent = 0; spent < width; spent++) row[spent] = Math.max(row[spent], before[start + spent]);
      this.cross(operation, waiting, width);
      for (let spent = 0; spent < width; spent++) {
        let most = 0;
        for (let below = Math.min(spent, exit.length - 1); below >= 0; below--) {
          const value = row[spent - below] + exit[below];
          if (value > most) most = value;
        }
        after[start + spent] = most;
        const whole = most + rest[restStart + start + width - 1 - spent];
        if (whole > bound) bound = whole;
      }
    }
    return bound;
  }

  private tryFirst(set: number, job: number, useful: number, least: Float64Array): void {
    const { line, width, row, rest } = this;
    const restStart = (set ^ (1 << job)) * this.profileSize;
    for (let spent = 0; spent < useful; spent++) row[spent] = 0;
    for (let machine = line.machines - 1; machine >= 0; machine--) {
      const start = machine * width;
      const operation = job * line.machines + machine;
      const exit = this.exits[operation];
      for (let below = 0; below < exit.length; below++) {
        const cost = exit[below];
        for (let spent = below; spent < useful; spent++) {
          const value = cost + rest[restStart + start + spent - below];
          if (value > row[spent]) row[spent] = value;
        }
      }
      this.cross(operation, this.setWeight[set], useful);
      for (let spent = 0; spent < useful; spent++)
        if (row[spent] < least[start + spent]) least[start + spent] = row[spent];
    }
  }

  /** Adds to `row` an operation on the spine, which may overrun. */
  private cross(operation: number, waiting: number, useful: number): void {
    const { row } = this;
    const cost = waiting * this.line.nominal[operation];
    const harm = waiting * this.line.overrun[operation];
    for (let spent = useful - 1; spent > 0; spent--) {
      const overrunning = row[spent - 1] + harm;
      row[spent] = cost + (overrunning > row[spent] ? overrunning : row[spent]);
    }
    row[0] += cost;
  }
}

function exitCosts({ machines, nominal, overrun, weight }: FlowLine, operation: number): Float64Array {
  const job = Math.floor(operation / machines);
  const end = (job + 1) * machines;
  const lengths = [nominal.subarray(operation + 1, end).reduce((sum, time) => sum + time, 0)];
  for (const extra of overrun
    .slice(operation + 1, end)
    .sort()
    .reverse())
    lengths.push(lengths.at(-1)! + extra);
  return Float64Array.from(lengths, (length) => weight[job] * length);
}
