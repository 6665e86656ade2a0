import { SetIndex } from '../../algorithms/set-index.ts';
import { bestOrders, itemsOf, lowestItem, subsetSums } from '../../algorithms/subset-tables.ts';
import type { Lane } from './lanes.ts';

/** Sets are bit masks. */
export const MOST_LISTED_JOBS = 31;
/** A set's best order is found again by a table over its subsets. */
const MOST_JOBS_IN_A_SET = 18;

export interface JobSets {
  masks: Int32Array;
  /** Each set's length in its best order. */
  lengths: Float64Array;
}

/** Sums values over a set by three look-ups. */
export class SetSums {
  private readonly bits: number;
  private readonly low: Float64Array;
  private readonly middle: Float64Array;
  private readonly high: Float64Array;

  constructor(values: Float64Array) {
    this.bits = Math.ceil(values.length / 3);
    [this.low, this.middle, this.high] = [0, 1, 2].map((part) =>
      subsetSums(values.subarray(part * this.bits, (part + 1) * this.bits)),
    );
  }

  of(mask: number): number {
    const { bits } = this;
    const part = (1 << bits) - 1;
    return this.low[mask & part] + this.middle[(mask >> bits) & part] + this.high[mask >> (2 * bits)];
  }
}

/** Every set of jobs that the machine can finish by `limit`. Undefined if there are over `mostSets`, or if stopped. */
export function listJobSets(
  lane: Lane,
  limit: number,
  mostSets: number,
  shouldStop: () => boolean,
): JobSets | undefined {
  const { first, between } = lane;
  const count = first.length;
  const all = 2 ** count - 1;
  const masks = [0];
  const lengths = [0];
  const key = new Int32Array(1);
  // For each set of the last layer: its length when it ends with its first, second, … job.
  let ends: number[] = [];
  for (let size = 0, layerStart = 0; layerStart < masks.length; size++) {
    if (size > MOST_JOBS_IN_A_SET) return undefined;
    const layerEnd = masks.length;
    const grown = new SetIndex(1);
    const grownEnds: number[] = [];
    for (let set = layerStart; set < layerEnd; set++) {
      if (masks.length > mostSets || (set % 1024 === 1023 && shouldStop())) return undefined;
      const mask = masks[set];
      for (let free = all ^ mask, added = 0; free; free &= free - 1, added++) {
        const job = lowestItem(free);
        let length = size === 0 ? first[job] : Infinity;
        for (let held = mask, at = (set - layerStart) * size; held; held &= held - 1, at++) {
          const through = ends[at] + between[lowestItem(held) * count + job];
          if (through < length) length = through;
        }
        if (length > limit) continue;
        key[0] = mask | (1 << job);
        const index = grown.add(key);
        if (layerEnd + index === masks.length) {
          masks.push(key[0]);
          lengths.push(length);
          for (let last = 0; last <= size; last++) grownEnds.push(Infinity);
        }
        lengths[layerEnd + index] = Math.min(lengths[layerEnd + index], length);
        // Of the jobs below this one, `added` are not in the set.
        grownEnds[index * (size + 1) + job - added] = length;
      }
    }
    ends = grownEnds;
    layerStart = layerEnd;
  }
  return { masks: Int32Array.from(masks), lengths: Float64Array.from(lengths) };
}

export function bestOrderOf({ first, between }: Lane, mask: number): number[] {
  const jobs = itemsOf(mask);
  const pairs = jobs.flatMap((before) => jobs.map((job) => between[before * first.length + job]));
  const table = bestOrders(
    jobs.map((job) => first[job]),
    pairs,
  );
  return table.orderOf(2 ** jobs.length - 1).map((index) => jobs[index]);
}

/** The masks whose index passes `keep`. */
export function selectMasks(masks: Int32Array, keep: (index: number) => boolean): Int32Array {
  const kept = new Int32Array(masks.length);
  let size = 0;
  for (let index = 0; index < masks.length; index++) if (keep(index)) kept[size++] = masks[index];
  return kept.subarray(0, size);
}
