import type { Budget } from '../method.ts';
import type { CrewShop } from '../setup-crew/shop.ts';
import { closingIdlenessOf } from './closing.ts';

/** Beyond this many last jobs, trying their orders costs more than it prunes. */
const MOST_LAST_JOBS = 7;

/** How many different sets of jobs may be left over, counting equal jobs as one. */
export function remainderCount(types: number[][]): number {
  return types.reduce((count, jobs) => count * (jobs.length + 1), 1);
}

/** Facts about every set of jobs that may be left over. A set's number is the sum of its jobs' strides. */
export class Remainders {
  /** By type. */
  readonly strides: number[] = [1];
  readonly setups: Float64Array;
  readonly work: Float64Array;
  readonly shortestSetup: Float64Array;
  readonly shortestRun: Float64Array;
  readonly longestJob: Float64Array;
  private readonly shop: CrewShop;
  private readonly mostLast: number;
  private readonly closing: Float64Array;

  /** Undefined if time runs out. */
  static of(shop: CrewShop, types: number[][], budget: Budget): Remainders | undefined {
    const table = new Remainders(shop, types);
    const left = new Int32Array(types.length);
    for (let set = 1; set < table.work.length; set++) {
      if (set % 4096 === 0 && budget.expired()) return undefined;
      let type = 0;
      while (left[type] === types[type].length) left[type++] = 0;
      left[type]++;
      table.addJob(set, set - table.strides[type], types[type][0]);
      table.findClosings(set, types, left);
    }
    return table;
  }

  private constructor(shop: CrewShop, types: number[][]) {
    const count = remainderCount(types);
    types.forEach((jobs, type) => this.strides.push(this.strides[type] * (jobs.length + 1)));
    this.shop = shop;
    this.setups = new Float64Array(count);
    this.work = new Float64Array(count);
    this.shortestSetup = new Float64Array(count).fill(Infinity);
    this.shortestRun = new Float64Array(count).fill(Infinity);
    this.longestJob = new Float64Array(count);
    this.mostLast = shop.serverCount > 1 ? 0 : Math.min(shop.machineCount, MOST_LAST_JOBS);
    this.closing = new Float64Array(count * (this.mostLast + 1)).fill(Infinity);
    this.closing[0] = 0;
  }

  /** How long so many machines stand idle before the end, at least, if their last jobs come from the set. */
  closingIdleness(set: number, machines: number): number {
    return this.closing[set * (this.mostLast + 1) + Math.min(machines, this.mostLast)];
  }

  private addJob(set: number, subset: number, job: number): void {
    const setup = this.shop.ownSetup[job];
    const run = this.shop.duration[job];
    this.setups[set] = this.setups[subset] + setup;
    this.work[set] = this.work[subset] + setup + run;
    this.shortestSetup[set] = Math.min(this.shortestSetup[subset], setup);
    this.shortestRun[set] = Math.min(this.shortestRun[subset], run);
    this.longestJob[set] = Math.max(this.longestJob[subset], setup + run);
  }

  private findClosings(set: number, types: number[][], left: Int32Array): void {
    const { closing } = this;
    const width = this.mostLast + 1;
    let jobCount = 0;
    for (let type = 0; type < types.length; type++) {
      if (left[type] === 0) continue;
      jobCount += left[type];
      const subset = set - this.strides[type];
      for (let count = 0; count < width; count++) {
        closing[set * width + count] = Math.min(closing[set * width + count], closing[subset * width + count]);
      }
    }
    if (jobCount >= width) return;
    closing[set * width + jobCount] = closingIdlenessOf(
      this.shop,
      types.flatMap((jobs, type) => jobs.slice(0, left[type])),
    );
  }
}
