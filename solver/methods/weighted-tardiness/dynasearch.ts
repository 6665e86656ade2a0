import type { Incumbent } from '../../search/incumbent.ts';
import type { Random } from '../../search/random.ts';
import type { Budget } from '../method.ts';
import { costAt, costOf, type TardinessModel } from './model.ts';

const KEEP = 0;
const SWAP = 1;
const LAST_TO_FRONT = 2;
const FIRST_TO_BACK = 3;

/** A move spans at most this many places, which keeps a pass linear on long orders. */
const REACH = 120;
const KICK_SWAPS = 6;
const KICKS_BETWEEN_RETURNS = 5;

/**
 * Finds the best set of swaps and insertions on disjoint stretches of an order, by dynamic programming
 * (Congram, Potts and van de Velde). Such moves do not affect each other's cost.
 */
export class Dynasearch {
  private readonly model: TardinessModel;
  // Indexed by the length of a prefix of the order.
  private readonly end: Float64Array;
  private readonly cost: Float64Array;
  private readonly lateWeight: Float64Array;
  private readonly best: Float64Array;
  private readonly move: Int8Array;
  private readonly moveFrom: Int32Array;
  /** By place: the cost of the jobs behind it so far, if its job stood aside. */
  private readonly overtaking: Float64Array;

  constructor(model: TardinessModel) {
    const size = model.duration.length + 1;
    this.model = model;
    this.end = new Float64Array(size);
    this.cost = new Float64Array(size);
    this.lateWeight = new Float64Array(size);
    this.best = new Float64Array(size);
    this.move = new Int8Array(size);
    this.moveFrom = new Int32Array(size);
    this.overtaking = new Float64Array(size);
  }

  /** Makes the best set of moves, and returns the new cost. */
  pass(order: Int32Array): number {
    const { model, end, cost, lateWeight } = this;
    for (let place = 0; place < order.length; place++) {
      const job = order[place];
      end[place + 1] = end[place] + model.duration[job];
      cost[place + 1] = cost[place] + costAt(model, job, end[place + 1]);
      lateWeight[place + 1] = lateWeight[place] + (end[place + 1] > model.due[job] ? model.weight[job] : 0);
      this.chooseMove(order, place);
    }
    for (let last = order.length - 1; last >= 0; last = this.moveFrom[last + 1] - 1) {
      const first = this.moveFrom[last + 1];
      const move = this.move[last + 1];
      const [firstJob, lastJob] = [order[first], order[last]];
      if (move === LAST_TO_FRONT) order.copyWithin(first + 1, first, last);
      if (move === FIRST_TO_BACK) order.copyWithin(first, first + 1, last + 1);
      if (move === SWAP || move === LAST_TO_FRONT) order[first] = lastJob;
      if (move === SWAP || move === FIRST_TO_BACK) order[last] = firstJob;
    }
    return this.best[order.length];
  }

  /** The best way to end the prefix whose last place is `last`. */
  private chooseMove(order: Int32Array, last: number): void {
    const { model, end, cost, lateWeight, best, overtaking } = this;
    const lastJob = order[last];
    const lastLength = model.duration[lastJob];
    const finish = end[last + 1];
    this.choose(last, last, KEEP, best[last] + costAt(model, lastJob, finish));
    overtaking[last] = 0;

    let pushedBack = 0;
    for (let first = last - 1; first >= Math.max(0, last - REACH); first--) {
      const firstJob = order[first];
      const firstAtBack = costAt(model, firstJob, finish);
      const lastAtFront = costAt(model, lastJob, end[first] + lastLength);
      pushedBack += costAt(model, firstJob, end[first + 1] + lastLength);
      overtaking[first] += costAt(model, lastJob, finish - model.duration[firstJob]);
      const fronted = best[first] + lastAtFront + pushedBack;
      if (fronted < best[last + 1]) this.choose(first, last, LAST_TO_FRONT, fronted);
      const backed = best[first] + overtaking[first] + firstAtBack;
      if (backed < best[last + 1]) this.choose(first, last, FIRST_TO_BACK, backed);

      // The cost of the jobs in between is convex in their shift, so its tangent rules out most swaps.
      const shift = lastLength - model.duration[firstJob];
      let swapped = best[first] + lastAtFront + firstAtBack;
      const tangent = cost[last] - cost[first + 1] + shift * (lateWeight[last] - lateWeight[first + 1]);
      if (swapped + Math.max(0, tangent) >= best[last + 1]) continue;
      for (let place = first + 1; place < last; place++) swapped += costAt(model, order[place], end[place + 1] + shift);
      if (swapped < best[last + 1]) this.choose(first, last, SWAP, swapped);
    }
  }

  private choose(first: number, last: number, move: number, cost: number): void {
    this.best[last + 1] = cost;
    this.move[last + 1] = move;
    this.moveFrom[last + 1] = first;
  }
}

function kick(model: TardinessModel, order: Int32Array, random: Random): void {
  const swap = (first: number, second: number): void => {
    [order[first], order[second]] = [order[second], order[first]];
  };
  // Neighbours that are on time either way trade places for free, which carries the search across plateaus.
  let end = model.duration[order[0]];
  for (let place = 1; place < order.length; place++) {
    end += model.duration[order[place]];
    const slack = Math.min(model.due[order[place - 1]], model.due[order[place]]) - end;
    if (slack >= 0 && random.chance(1 / 3)) swap(place - 1, place);
  }
  const span = Math.min(REACH, order.length);
  const from = random.below(order.length - span + 1);
  for (let count = 0; count < KICK_SWAPS; count++) swap(from + random.below(span), from + random.below(span));
}

/** Iterated dynasearch from the incumbent, or else from due date order, for at most `kicks` restarts. */
export function iterateDynasearch(
  model: TardinessModel,
  incumbent: Incumbent<Int32Array>,
  budget: Budget,
  random: Random,
  kicks = Infinity,
): void {
  const { duration, due, weight } = model;
  const order = Int32Array.from(duration.keys()).sort(
    (first, second) => due[first] - due[second] || duration[first] * weight[second] - duration[second] * weight[first],
  );
  incumbent.consider(costOf(model, order), () => order.slice());
  const dynasearch = new Dynasearch(model);
  for (let round = 0; round <= kicks && !incumbent.settled() && !budget.expired(); round++) {
    if (round % KICKS_BETWEEN_RETURNS === 0) order.set(incumbent.solution!);
    if (round > 0) kick(model, order, random);
    let before = Infinity;
    let cost = dynasearch.pass(order);
    while (cost < before * (1 - 1e-12) && !budget.expired()) [before, cost] = [cost, dynasearch.pass(order)];
    incumbent.consider(cost, () => order.slice());
  }
}
