import { type CrewShop, indices } from './shop.ts';

/** The jobs that a construction has yet to place, by family, so that a choice costs families and not jobs. */
export class JobPool {
  /** Each family's waiting jobs, the longest last. */
  readonly waiting: number[][];
  private readonly shop: CrewShop;
  /** By family: how many of its jobs are waiting or last on a machine, and so may still precede a job. */
  private readonly open: Int32Array;
  private readonly predecessors: number[][];

  /** `predecessors` comes from `cheapestPredecessors`. */
  constructor(shop: CrewShop, predecessors: number[][]) {
    this.shop = shop;
    this.predecessors = predecessors;
    this.waiting = Array.from({ length: shop.familyCount }, (): number[] => []);
    const byDuration = indices(shop.jobCount).sort((one, other) => shop.duration[one] - shop.duration[other]);
    for (const job of byDuration) this.waiting[shop.family[job]].push(job);
    this.open = Int32Array.from(this.waiting, (jobs) => jobs.length);
  }

  take(job: number, afterNode: number): void {
    const jobs = this.waiting[this.shop.family[job]];
    jobs.splice(jobs.lastIndexOf(job), 1);
    if (afterNode < this.shop.jobCount) this.open[this.shop.family[afterNode]]--;
  }

  /**
   * What a job of `family` gains (negative) or loses by taking `changeover` now, against the three cheapest
   * changeovers that are still open to it.
   */
  regret(family: number, changeover: number): number {
    const { shop, open } = this;
    let regret = 0;
    let rivals = 0;
    for (const before of this.predecessors[family]) {
      let jobs = before === family ? open[before] - 1 : open[before];
      for (; jobs > 0; jobs--) {
        const loss = changeover - shop.changeover[before * shop.familyCount + family];
        if (++rivals === 3) return regret + loss;
        regret += loss * Math.abs(loss);
      }
    }
    return regret;
  }
}

/** By family: the families that may precede it, cheapest first. */
export function cheapestPredecessors({ familyCount, changeover }: CrewShop): number[][] {
  const families = indices(familyCount);
  const column = new Float64Array(familyCount);
  return families.map((after) => {
    for (const before of families) column[before] = changeover[before * familyCount + after];
    return families.filter((before) => column[before] < Infinity).sort((one, other) => column[one] - column[other]);
  });
}
