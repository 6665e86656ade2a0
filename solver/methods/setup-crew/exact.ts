import { sumOf } from '../../algorithms/arrays.ts';
import { itemsOf } from '../../algorithms/subset-tables.ts';
import type { Budget } from '../method.ts';
import { cheapestSetups } from './bounds.ts';
import { FittingSets } from './fitting-sets.ts';
import { type CrewShop, type Incumbent, indices, ROUNDING, targetBelow, timeOrder } from './shop.ts';
import { SplitSequencer } from './split-sequencer.ts';

const NODES_PER_CLOCK_CHECK = 4096;

/** Sets that one machine can run in time, the heaviest first. */
interface Candidates {
  sets: Int32Array;
  weights: Float64Array;
  /** The least length on any machine. */
  lengths: Float64Array;
  count: number;
}

function emptyCandidates(capacity: number): Candidates {
  return {
    sets: new Int32Array(capacity),
    weights: new Float64Array(capacity),
    lengths: new Float64Array(capacity),
    count: 0,
  };
}

/**
 * Tries every split of the jobs over the machines that would beat the incumbent if the crew never bound, and every
 * order within it. Returns whether it finished: then nothing beats the incumbent, and without one there is no schedule.
 */
export function searchExactly(shop: CrewShop, incumbent: Incumbent, budget: Budget): boolean {
  const horizon =
    sumOf(shop.duration) +
    sumOf(shop.ownSetup) +
    shop.jobCount * Math.max(...shop.changeover.filter(Number.isFinite), 0);
  const target = Math.min(horizon + ROUNDING, targetBelow(shop, incumbent.makespan()));
  const table = FittingSets.within(shop, target, budget);
  return table !== undefined && new SplitSearch(shop, table, incumbent, budget, target).run();
}

class SplitSearch {
  private readonly shop: CrewShop;
  private readonly table: FittingSets;
  private readonly incumbent: Incumbent;
  private readonly budget: Budget;
  private readonly sequencer: SplitSequencer;
  private readonly split: Int32Array;
  /** By depth: the sets that avoid those chosen so far. */
  private readonly candidates: Candidates[];
  /** Sets that cannot be split over so many machines even without the crew. */
  private readonly tooMuchFor = new Map<number, number>();
  private readonly machinesAlike: boolean;
  private target: number;
  private splitsFound = 0;
  private nodes = 0;
  private stopped = false;

  constructor(shop: CrewShop, table: FittingSets, incumbent: Incumbent, budget: Budget, target: number) {
    this.shop = shop;
    this.table = table;
    this.incumbent = incumbent;
    this.budget = budget;
    this.target = target;
    this.sequencer = new SplitSequencer(shop, table, () => this.shouldStop(1));
    this.split = new Int32Array(shop.machineCount);
    this.candidates = indices(Math.min(shop.machineCount, shop.jobCount) + 1).map(() =>
      emptyCandidates(table.sets.length),
    );
    this.machinesAlike = new Set(shop.family.subarray(shop.jobCount)).size === 1;
  }

  run(): boolean {
    const { shop, table } = this;
    // Any weights are valid. These make the sets that waste least of a machine's time the heaviest.
    const weightOf = cheapestSetups(shop).map((setup, job) => shop.duration[job] + (setup < Infinity ? setup : 0));
    const starts = indices(this.machinesAlike ? 1 : shop.machineCount).map((machine) => shop.jobCount + machine);
    const weights = table.sets.map((set) => sumOf(itemsOf(set).map((job) => weightOf[job])));
    const all = this.candidates[0];
    for (const row of indices(weights.length).sort((one, other) => weights[other] - weights[one])) {
      all.sets[all.count] = table.sets[row];
      all.weights[all.count] = weights[row];
      all.lengths[all.count++] = Math.min(...starts.map((node) => table.lengthAfter(node, table.sets[row])));
    }
    this.cover(2 ** shop.jobCount - 1, sumOf(weightOf), 0);
    return !this.stopped;
  }

  private cover(rest: number, weight: number, depth: number): void {
    const machinesLeft = this.shop.machineCount - depth;
    if (rest === 0) return this.sequence();
    if (machinesLeft === 0 || this.stopped) return;
    if (machinesLeft === 1) return this.place(rest, 0, 0, depth);
    if ((this.tooMuchFor.get(rest) ?? 0) >= machinesLeft) return;

    const splitsBefore = this.splitsFound;
    const { sets, weights, lengths, count } = this.narrow(rest, weight, depth);
    const pivot = rest & -rest;
    for (let place = 0; place < count && !this.stopped; place++) {
      if (!(sets[place] & pivot) || lengths[place] > this.target) continue;
      this.place(sets[place], rest ^ sets[place], weight - weights[place], depth);
    }
    if (this.machinesAlike && this.splitsFound === splitsBefore && this.tooMuchFor.size < 4e6)
      this.tooMuchFor.set(rest, machinesLeft);
  }

  /** Keeps the sets within `rest` that are heavy enough for the other machines to carry what they leave. */
  private narrow(rest: number, weight: number, depth: number): Candidates {
    const { sets, weights, lengths, count } = this.candidates[depth];
    const kept = this.candidates[depth + 1];
    const others = this.shop.machineCount - depth - 1;
    let lightest = -Infinity;
    let place = 0;
    for (kept.count = 0; place < count && weights[place] >= lightest; place++) {
      if (sets[place] & ~rest || lengths[place] > this.target) continue;
      if (kept.count === 0) lightest = weight - others * weights[place] - ROUNDING;
      if (weights[place] < lightest) break;
      kept.sets[kept.count] = sets[place];
      kept.weights[kept.count] = weights[place];
      kept.lengths[kept.count++] = lengths[place];
    }
    this.shouldStop(1 + (place >> 5));
    return kept;
  }

  /** Gives `set` to each kind of machine that is still empty. */
  private place(set: number, rest: number, weight: number, depth: number): void {
    const { shop, split } = this;
    const startsTried: number[] = [];
    for (let machine = 0; machine < shop.machineCount; machine++) {
      const node = shop.jobCount + machine;
      if (split[machine] !== 0 || startsTried.includes(shop.family[node])) continue;
      startsTried.push(shop.family[node]);
      if (this.table.lengthAfter(node, set) > this.target) continue;
      split[machine] = set;
      this.cover(rest, weight, depth + 1);
      split[machine] = 0;
    }
  }

  private sequence(): void {
    this.splitsFound++;
    for (let order; (order = this.sequencer.find(this.split, this.target));) {
      const timed = timeOrder(this.shop, order);
      this.incumbent.offer(timed);
      this.target = targetBelow(this.shop, timed.makespan);
    }
  }

  private shouldStop(work: number): boolean {
    this.nodes += work;
    if (this.nodes >= NODES_PER_CLOCK_CHECK) {
      this.nodes = 0;
      this.stopped ||= this.budget.expired();
      this.target = Math.min(this.target, targetBelow(this.shop, this.incumbent.makespan()));
    }
    return this.stopped;
  }
}
