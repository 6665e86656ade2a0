import { beamSearch } from '../../search/beam.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Random } from '../../search/random.ts';
import type { Budget } from '../method.ts';
import { insertLongestFirst, iterateGreedy } from './iterated-greedy.ts';
import type { FlowModel } from './model.ts';
import { TwoEndedOrder } from './two-ended-order.ts';

const ROUNDS = 4;
const SMALLEST_WINDOW = 15;
const WINDOW_WIDTH = 64;
const WIDEST = 60_000;

/** Beams over the whole order, each wider than the last. One that drops nothing is a complete search. */
export function searchWhole(
  model: FlowModel,
  growth: number,
  incumbent: Incumbent<Int32Array>,
  budget: Budget,
  random: Random,
): void {
  const beam = new TwoEndedOrder(model);
  const widest = Math.min(WIDEST, 8e6 / (2 * beam.stateSize + model.jobs));
  for (let width = 8; !incumbent.settled() && !budget.expired(); width = Math.min(widest, width * growth)) {
    beam.prepare([], [], incumbent.target(), random);
    const { best, truncated } = beamSearch(beam, Math.ceil(width), budget);
    if (best) incumbent.consider(best.value, () => beam.orderOf(best.moves));
    if (!truncated) incumbent.exhaust();
  }
}

/** Beams over random stretches of the best order. An equally good order is taken too, so as to cross plateaus. */
function searchWindows(model: FlowModel, incumbent: Incumbent<Int32Array>, budget: Budget, random: Random): void {
  const beam = new TwoEndedOrder(model);
  let order = [...incumbent.solution!];
  while (!incumbent.settled() && !budget.expired()) {
    const size = random.integer(Math.min(SMALLEST_WINDOW, model.jobs), Math.min(model.jobs, 150));
    const from = random.below(model.jobs - size + 1);
    beam.prepare(order.slice(0, from), order.slice(from + size), incumbent.value + 1e-7, random);
    const { best } = beamSearch(beam, WINDOW_WIDTH, budget);
    if (!best) continue;
    order = [...beam.orderOf(best.moves)];
    incumbent.consider(best.value, () => Int32Array.from(order));
  }
}

/**
 * Beams are strongest where one stage is the bottleneck, and reinsertion where none is; each also frees the other where
 * it is stuck. They take turns on the best order of any thread.
 */
export function searchFlowLine(
  model: FlowModel,
  incumbent: Incumbent<Int32Array>,
  budget: Budget,
  random: Random,
): void {
  insertLongestFirst(model, incumbent, budget.share(0.5));
  if (!incumbent.solution) return;
  searchWhole(model, 2, incumbent, budget.share(0.03), random);
  iterateGreedy(model, incumbent, budget.share(0.05), random);
  searchWhole(model, 1.15, incumbent, budget.share(0.35), random);
  for (let left = ROUNDS; left > 0 && !incumbent.settled(); left--) {
    const round = budget.share(1 / left);
    incumbent.catchUp();
    iterateGreedy(model, incumbent, round.share(0.6), random);
    searchWindows(model, incumbent, round, random);
  }
}
