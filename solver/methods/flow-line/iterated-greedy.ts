import { allowedWorsening } from '../../search/annealing.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Random } from '../../search/random.ts';
import type { Budget } from '../method.ts';
import { later, meanDuration, type FlowModel } from './model.ts';

const TIE = 1e-7;
const JOBS_REMOVED = 2;
/** As a share of the mean duration. */
const TEMPERATURE = 0.06;

/** A partial order with Taillard's heads and tails, which price every insertion of a job in O(jobs × stages). */
export class FlowOrder {
  readonly order: number[] = [];
  /** After the last insertion. */
  makespan = 0;
  private readonly model: FlowModel;
  /** Row k: when the first k jobs leave each stage. */
  private readonly heads: Float64Array;
  /** Row k: how long the last k jobs take from each stage on. */
  private readonly tails: Float64Array;
  private validHeads = 0;
  private validTails = 0;

  constructor(model: FlowModel) {
    this.model = model;
    this.heads = new Float64Array((model.jobs + 1) * model.stages);
    this.tails = new Float64Array((model.jobs + 1) * model.stages);
  }

  reset(order: Iterable<number>, makespan: number): void {
    this.order.splice(0, Infinity, ...order);
    this.makespan = makespan;
    this.validHeads = this.validTails = 0;
  }

  remove(job: number): void {
    const place = this.order.indexOf(job);
    this.order.splice(place, 1);
    this.validHeads = Math.min(this.validHeads, place);
    this.validTails = Math.min(this.validTails, this.order.length - place);
  }

  /** Puts the job where the makespan is least; among equals, where the stages have most slack. */
  insert(job: number): void {
    const { heads, tails, order } = this;
    const { stages, duration } = this.model;
    this.refresh();
    let bestPlace = 0;
    let best = Infinity;
    let bestSum = Infinity;
    for (let place = 0; place <= order.length; place++) {
      const head = place * stages;
      const tail = (order.length - place) * stages;
      let end = 0;
      let makespan = 0;
      let sum = 0;
      for (let stage = 0; stage < stages && makespan <= best + TIE; stage++) {
        end = later(end, heads[head + stage]) + duration[job * stages + stage];
        const through = end + tails[tail + stage];
        makespan = later(makespan, through);
        sum += through;
      }
      if (makespan > best + TIE || (makespan > best - TIE && sum >= bestSum)) continue;
      bestPlace = place;
      best = makespan;
      bestSum = sum;
    }
    this.validHeads = bestPlace;
    this.validTails = order.length - bestPlace;
    order.splice(bestPlace, 0, job);
    this.makespan = best;
  }

  /** Reinserts job after job until a whole round gains nothing. */
  descend(budget: Budget, random: Random): void {
    let before: number;
    do {
      before = this.makespan;
      for (const [count, job] of random.shuffle([...this.order]).entries()) {
        if (count % 32 === 31 && budget.expired()) return;
        this.remove(job);
        this.insert(job);
      }
    } while (this.makespan < before - TIE);
  }

  private refresh(): void {
    const { heads, tails, order } = this;
    const { stages, duration } = this.model;
    for (let row = this.validHeads; row < order.length; row++) {
      const lengths = order[row] * stages;
      for (let stage = 0, end = 0; stage < stages; stage++) {
        end = later(end, heads[row * stages + stage]) + duration[lengths + stage];
        heads[(row + 1) * stages + stage] = end;
      }
    }
    for (let row = this.validTails; row < order.length; row++) {
      const lengths = order[order.length - 1 - row] * stages;
      for (let stage = stages - 1, rest = 0; stage >= 0; stage--) {
        rest = later(rest, tails[row * stages + stage]) + duration[lengths + stage];
        tails[(row + 1) * stages + stage] = rest;
      }
    }
  }
}

/** Inserts the jobs longest first (Nawaz, Enscore and Ham). */
export function insertLongestFirst(model: FlowModel, incumbent: Incumbent<Int32Array>, budget: Budget): void {
  const { jobs, stages, duration } = model;
  const length = new Float64Array(jobs);
  duration.forEach((part, index) => (length[Math.floor(index / stages)] += part));
  const line = new FlowOrder(model);
  for (const [count, job] of [...length.keys()].sort((first, second) => length[second] - length[first]).entries()) {
    if (count % 32 === 31 && budget.expired()) return;
    line.insert(job);
  }
  incumbent.consider(line.makespan, () => Int32Array.from(line.order));
}

/** Iterated greedy search from the incumbent (Ruiz and Stützle), which also improves the partial order. */
export function iterateGreedy(
  model: FlowModel,
  incumbent: Incumbent<Int32Array>,
  budget: Budget,
  random: Random,
): void {
  if (!incumbent.solution) return;
  const temperature = TEMPERATURE * meanDuration(model);
  const line = new FlowOrder(model);
  let current = incumbent.solution;
  let currentMakespan = incumbent.value;
  while (!incumbent.settled() && !budget.expired()) {
    line.reset(current, currentMakespan);
    const removed = random.shuffle([...current]).slice(0, JOBS_REMOVED + random.below(3));
    for (const job of removed) line.remove(job);
    line.descend(budget, random);
    for (const job of removed) line.insert(job);
    line.descend(budget, random);
    if (line.makespan > currentMakespan + allowedWorsening(temperature, random)) continue;
    current = Int32Array.from(line.order);
    currentMakespan = line.makespan;
    incumbent.consider(currentMakespan, () => current);
  }
}
