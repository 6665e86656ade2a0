import { lowestItem } from '../../algorithms/subset-tables.ts';
import type { Budget } from '../method.ts';
import { type CrewShop, setupTime } from './shop.ts';

/** Sets are bit masks. */
export const MOST_JOBS = 30;
const MOST_CELLS = 12e6;

/**
 * The sets of jobs that one machine could run within a limit if it never waited, with their shortest chains.
 * Unlike a table over all sets, it stays small beyond twenty jobs as long as each machine holds few of them.
 */
export class FittingSets {
  readonly sets: number[] = [];
  private readonly shop: CrewShop;
  private readonly rowOf = new Map<number, number>();
  /** By row and job: the set's shortest chain that opens with that job's run. */
  private chains = new Float64Array(0);

  /** Undefined if the sets are too many, or time runs out. */
  static within(shop: CrewShop, limit: number, budget: Budget): FittingSets | undefined {
    const table = new FittingSets(shop);
    shop.duration.forEach((duration, job) => table.record(1 << job, job, duration));
    for (let row = 0; row < table.sets.length; row++) {
      if (table.sets.length * shop.jobCount > MOST_CELLS || (row % 1024 === 1023 && budget.expired())) return undefined;
      const set = table.sets[row];
      for (let job = 0; job < shop.jobCount; job++) {
        if (set & (1 << job)) continue;
        const length = shop.duration[job] + table.lengthOfRow(job, row);
        if (length <= limit && length < Infinity) table.record(set | (1 << job), job, length);
      }
    }
    return table;
  }

  private constructor(shop: CrewShop) {
    this.shop = shop;
  }

  /** The least time to set up and run all of `set` after `node`; Infinity if it does not fit. */
  lengthAfter(node: number, set: number): number {
    const row = this.rowOf.get(set);
    return row === undefined ? Infinity : this.lengthOfRow(node, row);
  }

  /** The least time for all of `set` from the start of `job`'s run. */
  chainFrom(job: number, set: number): number {
    const row = this.rowOf.get(set);
    return row === undefined ? Infinity : this.chains[row * this.shop.jobCount + job];
  }

  private lengthOfRow(node: number, row: number): number {
    let least = Infinity;
    for (let rest = this.sets[row]; rest; rest &= rest - 1) {
      const job = lowestItem(rest);
      least = Math.min(least, setupTime(this.shop, node, job) + this.chains[row * this.shop.jobCount + job]);
    }
    return least;
  }

  private record(set: number, first: number, length: number): void {
    const { jobCount } = this.shop;
    let row = this.rowOf.get(set);
    if (row === undefined) {
      row = this.sets.push(set) - 1;
      this.rowOf.set(set, row);
    }
    if (row * jobCount >= this.chains.length) {
      const grown = new Float64Array(2 * (row + 8) * jobCount).fill(Infinity);
      grown.set(this.chains);
      this.chains = grown;
    }
    this.chains[row * jobCount + first] = length;
  }
}
