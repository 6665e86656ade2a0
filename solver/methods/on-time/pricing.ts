import { logChanceToFit } from '../../risk/normal.ts';
import type { OnTimeShape } from './allocation.ts';
import { commonUnit } from './units.ts';

const MOST_TABLE_ENTRIES = 1.2e7;
const MOST_MEANS = 1000;

/** The exact unit if `total` takes at most `steps` of it, else a coarser one. */
function unitFor(values: Float64Array, total: number, steps: number): number {
  const exact = commonUnit(values);
  return exact && total / exact <= steps ? exact : Math.max(total, 1e-9) / steps;
}

/** No set that fits the horizon on average has more variance: a fractional knapsack. */
function mostVariance({ mean, variance, horizon }: OnTimeShape): number {
  const byRatio = [...mean.keys()].filter((job) => variance[job] > 0);
  byRatio.sort((one, other) => mean[one] / variance[one] - mean[other] / variance[other]);
  let total = 0;
  let room = horizon + 1e-6;
  for (const job of byRatio) {
    if (mean[job] > room) return total + (variance[job] * room) / mean[job];
    total += variance[job];
    room -= mean[job];
  }
  return total;
}

/**
 * Finds the sets of jobs whose cost, −ln P, lies lowest under their jobs' prices: a knapsack table over mean and
 * variance totals. It covers the sets that cost less than `ceiling`, which must be under ln 2. Those all fit the horizon
 * on average, so rounding a mean or a variance down only lowers their cost, and bounds stay valid.
 */
export class SetPricing {
  private readonly cells: number;
  private readonly columns: number;
  private readonly jobColumn: Int32Array;
  private readonly jobRow: Int32Array;
  private readonly cost: Float64Array;
  /** Layer k: the greatest price of a subset of the first k jobs, by cell. */
  private readonly reward: Float64Array;
  private prices: Float64Array = new Float64Array();

  constructor(shape: OnTimeShape, ceiling: number, mostEntries = MOST_TABLE_ENTRIES) {
    const jobs = shape.mean.length;
    const meanUnit = unitFor(shape.mean, shape.horizon, MOST_MEANS);
    this.columns = Math.floor(shape.horizon / meanUnit + 1e-6) + 1;
    const widest = mostVariance(shape);
    const varianceUnit = unitFor(shape.variance, widest, Math.ceil(mostEntries / jobs / this.columns));
    this.cells = this.columns * (Math.floor(widest / varianceUnit + 1e-6) + 1);
    this.jobColumn = Int32Array.from(shape.mean, (mean) => Math.floor(mean / meanUnit + 1e-9));
    this.jobRow = Int32Array.from(shape.variance, (variance) => Math.floor(variance / varianceUnit + 1e-9));
    this.cost = new Float64Array(this.cells).map((_, cell) => {
      const slack = shape.horizon - (cell % this.columns) * meanUnit;
      const cost = -logChanceToFit(slack, Math.floor(cell / this.columns) * varianceUnit);
      return cost <= ceiling ? cost : Infinity;
    });
    this.reward = new Float64Array((jobs + 1) * this.cells).fill(-Infinity);
    this.reward[0] = 0;
  }

  /** Fills the table, and returns the least cost minus price of any set; the empty set makes that 0 at most. */
  price(prices: Float64Array): number {
    const { reward, cells, columns } = this;
    this.prices = prices;
    for (let job = 0; job < prices.length; job++) {
      const layer = job * cells;
      const shift = cells + this.jobRow[job] * columns + this.jobColumn[job];
      const price = prices[job];
      reward.copyWithin(layer + cells, layer, layer + cells);
      for (let row = 0; row < cells / columns - this.jobRow[job]; row++) {
        const first = layer + row * columns;
        for (let cell = first, end = first + columns - this.jobColumn[job]; cell < end; cell++) {
          if (reward[cell] + price > reward[cell + shift]) reward[cell + shift] = reward[cell] + price;
        }
      }
    }
    let least = 0;
    for (let cell = 0; cell < cells; cell++) least = Math.min(least, this.reducedCost(cell));
    return least;
  }

  /** The best set of each of the `count` best cells. */
  bestSets(count: number, below: number): number[][] {
    return this.cellsBelow(below)
      .sort((one, other) => this.reducedCost(one) - this.reducedCost(other))
      .slice(0, count)
      .map((cell) => this.setsIn(cell, this.reducedCost(cell) + 1e-12).next().value!);
  }

  /** Every set whose cost minus price may be below `limit`. */
  *setsBelow(limit: number): Generator<number[]> {
    for (const cell of this.cellsBelow(limit)) yield* this.setsIn(cell, limit);
  }

  private reducedCost(cell: number): number {
    return this.cost[cell] - this.reward[this.prices.length * this.cells + cell];
  }

  private cellsBelow(limit: number): number[] {
    const found = [];
    for (let cell = 0; cell < this.cells; cell++) if (this.reducedCost(cell) < limit) found.push(cell);
    return found;
  }

  private setsIn(cell: number, limit: number): Generator<number[], undefined> {
    return this.subsets(this.prices.length, cell, this.cost[cell] - limit, []);
  }

  /** Completes `chosen` by subsets of the first `jobs` jobs that fill `cell` and earn at least `wanted`. */
  private *subsets(jobs: number, cell: number, wanted: number, chosen: number[]): Generator<number[], undefined> {
    if (cell < 0 || this.reward[jobs * this.cells + cell] < wanted) return;
    if (jobs === 0) return void (yield chosen);
    const job = jobs - 1;
    yield* this.subsets(job, cell, wanted, chosen);
    if (cell % this.columns < this.jobColumn[job]) return;
    const rest = cell - this.jobRow[job] * this.columns - this.jobColumn[job];
    yield* this.subsets(job, rest, wanted - this.prices[job], [job, ...chosen]);
  }
}
