import { levelCountOf, type LevelJobs, type Packing } from './packing.ts';

/** The slot of an outermost block. */
export const OUTSIDE = -1;

/** A packing whose total length follows each move. A slot is `host * levelCount + margin`. */
export class BlockTree {
  readonly levelCount: number;
  readonly criticality: Int32Array;
  readonly slotOf: Int32Array;
  /** The sum of the outermost blocks. */
  makespan = 0;
  private readonly levels: Float64Array;
  /** By slot: the total length of the blocks in it. */
  private readonly load: Float64Array;
  private readonly blockLength: Float64Array;

  constructor(jobs: LevelJobs, packing: Packing) {
    this.levelCount = levelCountOf(jobs);
    this.criticality = Int32Array.from(jobs, (levels) => levels.length);
    this.slotOf = new Int32Array(jobs.length).fill(OUTSIDE);
    this.levels = new Float64Array(jobs.length * this.levelCount);
    this.load = new Float64Array(this.levels.length);
    this.blockLength = Float64Array.from(jobs, (levels) => levels[levels.length - 1]);
    jobs.forEach((levels, job) => this.levels.set(levels, job * this.levelCount));
    for (const length of this.blockLength) this.makespan += length;
    packing.forEach((place, job) => place && this.move(job, place.host * this.levelCount + place.margin));
  }

  admits(slot: number, job: number): boolean {
    return slot === OUTSIDE || this.criticality[job] <= (slot % this.levelCount) + 1;
  }

  move(job: number, slot: number): void {
    this.addLoad(this.slotOf[job], -this.blockLength[job]);
    this.slotOf[job] = slot;
    this.addLoad(slot, this.blockLength[job]);
  }

  packing(slotOf = this.slotOf): Packing {
    const { levelCount } = this;
    return Array.from(slotOf, (slot) =>
      slot === OUTSIDE ? undefined : { host: Math.floor(slot / levelCount), margin: slot % levelCount },
    );
  }

  /** Passes the change outwards until a margin absorbs it. */
  private addLoad(into: number, amount: number): void {
    const { levels, load, levelCount, blockLength } = this;
    let slot = into;
    let change = amount;
    while (slot !== OUTSIDE) {
      load[slot] += change;
      const host = (slot / levelCount) | 0;
      const first = host * levelCount;
      let length = levels[first];
      for (let level = 1; level < this.criticality[host]; level++) {
        length = Math.max(levels[first + level], length + load[first + level - 1]);
      }
      change = length - blockLength[host];
      if (change === 0) return;
      blockLength[host] = length;
      slot = this.slotOf[host];
    }
    this.makespan += change;
  }
}
