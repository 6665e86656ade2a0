import type { LinearModel, ModelLender, Term } from '../../milp/index.ts';
import { logChanceToFit } from '../../risk/normal.ts';
import type { Budget } from '../method.ts';
import { logOnTime, totalOf, type Allocation, type OnTimeShape } from './allocation.ts';
import { SetPricing } from './pricing.ts';

const SETS_PER_ROUND = 30;
const MOST_ENUMERATED_SETS = 30_000;

/** The weight of the best prices so far against the master's, which swing wildly on their own. */
const SMOOTHING = 0.8;

/** The incumbent's cost in the models' units: −ln P is too small for HiGHS's tolerances. */
const MODEL_COST = 1000;

/** Costs are −ln P throughout. */
export interface ColumnListener {
  onBound(cost: number): void;
  onAllocation(allocation: Allocation): void;
}

/** At most one set per machine, covering every job. */
class CoverModel {
  readonly sets: number[][] = [];
  readonly scale: number;
  private readonly known = new Set<string>();
  private readonly model: LinearModel;
  private readonly shape: OnTimeShape;

  constructor(model: LinearModel, shape: OnTimeShape, ceiling: number) {
    this.model = model;
    this.shape = shape;
    this.scale = MODEL_COST / ceiling;
    shape.mean.forEach(() => model.atLeast([], 1));
    model.atMost([], shape.machines);
  }

  /** Adds the set unless it is known or dearer than the whole incumbent. */
  add(set: number[]): boolean {
    const sum = (values: Float64Array): number => set.reduce((total, job) => total + values[job], 0);
    const cost = -logChanceToFit(this.shape.horizon - sum(this.shape.mean), sum(this.shape.variance)) * this.scale;
    const key = set.join();
    if (cost > MODEL_COST * (1 + 1e-9) || this.known.has(key)) return false;
    this.known.add(key);
    this.sets.push(set);
    this.model.integer({ cost, rows: [...set, this.shape.mean.length].map((row): Term => [row, 1]) });
    return true;
  }

  allocationOf(values: Float64Array): Allocation {
    const allocation = new Int32Array(this.shape.mean.length);
    const chosen = this.sets.filter((_, column) => values[column] > 0.5);
    chosen.forEach((set, machine) => set.forEach((job) => (allocation[job] = machine)));
    return allocation;
  }
}

/** Prices by the slope of an average machine's cost, which is close to the end already. */
function slopePrices(shape: OnTimeShape): Float64Array {
  const slack = shape.horizon - totalOf(shape.mean) / shape.machines;
  const variance = totalOf(shape.variance) / shape.machines + 1e-6;
  const byMean = (logChanceToFit(slack + 1e-4, variance) - logChanceToFit(slack, variance)) / 1e-4;
  return shape.mean.map((mean, job) => byMean * (mean + (shape.variance[job] * slack) / (2 * variance)));
}

/**
 * Column generation over machines' sets of jobs, for an incumbent that is on time more often than not. Any prices give
 * a Lagrangian bound. The sets that fit the remaining gap then go into one integer model, which closes it.
 */
export function boundByColumns(
  shape: OnTimeShape,
  incumbent: Allocation,
  lend: ModelLender,
  budget: Budget,
  { onBound, onAllocation }: ColumnListener,
  mostTableEntries?: number,
): void {
  const ceiling = -logOnTime(shape, incumbent);
  if (ceiling >= Math.LN2 || ceiling < 1e-7) return;
  const pricing = new SetPricing(shape, ceiling * (1 + 1e-9), mostTableEntries);
  const jobs = [...incumbent.keys()];
  let best = { bound: -Infinity, prices: slopePrices(shape), leastReduced: 0 };

  function tryPrices(prices: Float64Array): number {
    const leastReduced = pricing.price(prices);
    const bound = totalOf(prices) + shape.machines * leastReduced;
    if (bound > best.bound) {
      best = { bound, prices, leastReduced };
      onBound(Math.max(0, Math.min(bound, ceiling)));
    }
    return leastReduced;
  }

  tryPrices(best.prices);
  const generation = budget.share(0.6);
  lend((model) => {
    const master = new CoverModel(model, shape, ceiling);
    for (let machine = 0; machine < shape.machines; machine++)
      master.add(jobs.filter((job) => incumbent[job] === machine));
    for (let smoothing = SMOOTHING; !generation.expired();) {
      const relaxed = model.solveLp(generation);
      if (relaxed.status !== 'optimal' || relaxed.objective / master.scale - best.bound < 1e-7 * ceiling) return;
      const least = tryPrices(
        best.prices.map(
          (price, job) => smoothing * price + ((1 - smoothing) * Math.max(0, relaxed.duals[job])) / master.scale,
        ),
      );
      const added = pricing.bestSets(SETS_PER_ROUND, least + 0.05 * ceiling).filter((set) => master.add(set));
      if (added.length === 0 && smoothing === 0) return;
      smoothing = added.length > 0 ? SMOOTHING : 0;
    }
  });
  if (best.bound >= ceiling) return;

  pricing.price(best.prices);
  const limit = best.leastReduced + ceiling - best.bound + 1e-10;
  const candidates: number[][] = [];
  for (const set of pricing.setsBelow(limit)) if (candidates.push(set) > MOST_ENUMERATED_SETS) return;
  if (budget.expired()) return;
  lend((model) => {
    const cover = new CoverModel(model, shape, ceiling);
    for (const set of candidates) cover.add(set);
    if (cover.sets.length === 0) return onBound(ceiling);
    const { bound } = model.solveMip(budget, {
      cutoff: MODEL_COST,
      absoluteGap: 1e-5,
      relativeGap: 0,
      onSolution: (values) => onAllocation(cover.allocationOf(values)),
    });
    if (bound > 0) onBound(bound / cover.scale);
  });
}
