import type { Random } from '../../search/random.ts';
import { type CrewShop, setupTime } from './shop.ts';

const FEWEST_ARCS = 8;
const MOST_ARCS = 32;

/** Each job's cheapest neighbours on one side: at least eight, and more where they tie. */
export class CheapArcs {
  /** A temperature at which a walk keeps moving but stays among the cheapest setups. */
  readonly warmth: number;
  private readonly neighbours: Int32Array;
  private readonly counts: Int32Array;

  constructor(shop: CrewShop, side: 'successors' | 'predecessors', random: Random) {
    const { jobCount } = shop;
    this.neighbours = new Int32Array(jobCount * MOST_ARCS);
    this.counts = new Int32Array(jobCount);
    const costs = new Float64Array(jobCount);
    const sorted = new Float64Array(jobCount);
    const steps: number[] = [];
    const spreads: number[] = [];
    for (let job = 0; job < jobCount; job++) {
      for (let other = 0; other < jobCount; other++) {
        // A successor's own setup is paid wherever it goes.
        costs[other] =
          side === 'successors' ? setupTime(shop, job, other) - shop.ownSetup[other] : setupTime(shop, other, job);
      }
      costs[job] = Infinity;
      sorted.set(costs);
      sorted.sort();
      const limit = sorted[Math.min(FEWEST_ARCS, jobCount) - 1];
      const cheap: number[] = [];
      for (let other = 0; other < jobCount; other++)
        if (costs[other] <= limit && costs[other] < Infinity) cheap.push(other);
      const kept = random
        .shuffle(cheap)
        .sort((one, other) => costs[one] - costs[other])
        .slice(0, MOST_ARCS);
      this.neighbours.set(kept, job * MOST_ARCS);
      this.counts[job] = kept.length;
      const next = sorted.find((cost) => cost > sorted[0]) ?? Infinity;
      if (next < Infinity) steps.push(next - sorted[0]);
      if (limit < Infinity) spreads.push(limit - sorted[0]);
    }
    // Where many setups tie, the step to the next length matters; where few do, how densely they lie.
    this.warmth = Math.max(0.27 * median(steps), 0.15 * median(spreads));
  }

  /** A random cheap neighbour, or -1 if the job has none. */
  draw(job: number, random: Random): number {
    const count = this.counts[job];
    return count === 0 ? -1 : this.neighbours[job * MOST_ARCS + random.below(count)];
  }
}

function median(values: number[]): number {
  return values.sort((one, other) => one - other)[values.length >> 1] ?? 0;
}
