import type { Incumbent } from '../../search/incumbent.ts';
import type { Budget } from '../method.ts';
import { costAt, type TardinessModel } from './model.ts';
import type { PriceBound } from './price-bound.ts';

const MOST_STATES_PER_LAYER = 150_000;

/** The last jobs of an order, and totals over the jobs that are still open. */
interface Suffix {
  /** Its first job, or -1 if it is empty. */
  job: number;
  rest?: Suffix;
  cost: number;
  start: number;
  openTicks: number;
  openPrice: number;
}

/** For each job, the set of jobs that follow it in some optimal order, by Emmons's first rule. */
function followers({ duration, due, weight }: TardinessModel, bit: bigint[]): bigint[] {
  const noWorse = (job: number, other: number): boolean =>
    duration[job] <= duration[other] && due[job] <= due[other] && weight[job] >= weight[other];
  return bit.map((_, job) =>
    bit.reduce(
      (set, flag, other) => (noWorse(job, other) && (job < other || !noWorse(other, job)) ? set | flag : set),
      0n,
    ),
  );
}

/** Whether `job`, put before the suffix, would be strictly better further back or traded with a job there. */
function isMisplaced(model: TardinessModel, job: number, suffix: Suffix): boolean {
  const { duration } = model;
  const own = costAt(model, job, suffix.start);
  let gainOfOvertakers = 0;
  for (let passed = suffix; passed.rest; passed = passed.rest) {
    const end = passed.rest.start;
    const margin = 1e-9 * (1 + own + suffix.cost);
    const loss = costAt(model, job, end) - own + margin;
    const passedCost = costAt(model, passed.job, end);
    gainOfOvertakers += passedCost - costAt(model, passed.job, end - duration[job]);
    if (gainOfOvertakers > loss) return true;
    const shift = duration[passed.job] - duration[job];
    if (shift <= 0 && passedCost - costAt(model, passed.job, suffix.start + shift) > loss) return true;
  }
  return false;
}

/**
 * Dynamic programming over the set of jobs that come last, pruned by the prices and by dominance.
 * It proves the incumbent optimal, or finds the optimum, unless time or room runs out.
 */
export function searchSets(
  model: TardinessModel,
  prices: PriceBound,
  incumbent: Incumbent<Int32Array>,
  budget: Budget,
): void {
  const { duration, due } = model;
  const jobs = [...duration.keys()];
  const bit = jobs.map((job) => 1n << BigInt(job));
  const mustFollow = followers(model, bit);
  const total = (values: Float64Array | Int32Array): number => jobs.reduce((sum, job) => sum + values[job], 0);
  const empty = {
    job: -1,
    cost: 0,
    start: total(duration),
    openTicks: total(prices.ticks),
    openPrice: total(prices.price),
  };
  let layer = new Map<bigint, Suffix>([[0n, empty]]);

  for (let placed = 0; placed < jobs.length && layer.size > 0; placed++) {
    const next = new Map<bigint, Suffix>();
    const target = incumbent.target();
    let layerBound = incumbent.known();
    let expanded = 0;
    for (const [set, rest] of layer) {
      if (next.size > MOST_STATES_PER_LAYER || (++expanded % 128 === 0 && budget.expired())) return;
      // An open job that is on time even as the last of them loses nothing there.
      const relaxed = jobs.find((job) => due[job] >= rest.start && !(set & bit[job]));
      for (const job of relaxed === undefined ? jobs : [relaxed]) {
        const cost = rest.cost + costAt(model, job, rest.start);
        const openTicks = rest.openTicks - prices.ticks[job];
        const openPrice = rest.openPrice - prices.price[job];
        if (openTicks < 0) continue;
        const bound = cost + Math.max(0, prices.least[openTicks] + openPrice);
        if (bound > target || set & bit[job]) continue;
        if (job !== relaxed && (set & mustFollow[job]) !== mustFollow[job]) continue;
        const grown = set | bit[job];
        if (cost >= (next.get(grown)?.cost ?? Infinity) || isMisplaced(model, job, rest)) continue;
        next.set(grown, { job, rest, cost, start: rest.start - duration[job], openTicks, openPrice });
        layerBound = Math.min(layerBound, bound);
      }
    }
    incumbent.raiseBound(layerBound);
    layer = next;
  }

  for (const whole of layer.values()) {
    const order: number[] = [];
    for (let suffix = whole; suffix.rest; suffix = suffix.rest) order.push(suffix.job);
    incumbent.consider(whole.cost, () => Int32Array.from(order));
  }
  incumbent.exhaust();
}
