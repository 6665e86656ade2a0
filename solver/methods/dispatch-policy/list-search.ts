import { listMakespan, promisedEnds } from '../../recourse/dispatch/list.ts';
import { decidingOutcomes, type DispatchModel, longestFirst } from '../../recourse/dispatch/model.ts';
import { allowedWorsening, temperatureAt } from '../../search/annealing.ts';
import type { Random } from '../../search/random.ts';
import type { Budget } from '../method.ts';

const MOVES_PER_ITERATION = 32;

/** A list's promise: exact where outcomes decide, a guarantee under a budget. It may stop at `cutoff`. */
export function listPromiser(model: DispatchModel): (list: number[], cutoff?: number) => number {
  const outcomes = decidingOutcomes(model)?.slice();
  if (!outcomes) return (list) => Math.max(0, ...promisedEnds(model, list));
  return (list, cutoff = Infinity) => {
    let worst = 0;
    for (let rank = 0; rank < outcomes.length && worst < cutoff; rank++) {
      worst = Math.max(worst, listMakespan(list, outcomes[rank], model.machines));
      if (worst >= cutoff) outcomes.unshift(...outcomes.splice(rank, 1));
    }
    return worst;
  };
}

/** Anneals over lists in ever longer rounds, and reports the best of each round that beat the rounds before. */
export function searchLists(
  model: DispatchModel,
  budget: Budget,
  random: Random,
  report: (list: number[], promise: number) => void,
): void {
  const promiseOf = listPromiser(model);
  let best = longestFirst(model);
  let bestPromise = promiseOf(best);
  let reported = Infinity;
  const movable = best.length - model.underWay;
  if (movable < 2) return;

  for (let moves = 200 * movable; !budget.expired(); moves *= 1.3) {
    let list = best;
    let promise = bestPromise;
    const perJob = (promise * model.machines) / list.length;
    for (let move = 0; move < moves && (move % MOVES_PER_ITERATION !== 0 || !budget.expired()); move++) {
      const [from, to] = [model.underWay + random.below(movable), model.underWay + random.below(movable)];
      const next = random.chance(0.5)
        ? list.with(from, list[to]).with(to, list[from])
        : list.toSpliced(from, 1).toSpliced(to, 0, list[from]);
      const cutoff = promise + allowedWorsening(perJob * temperatureAt(0.03, 0.001, move / moves), random);
      const nextPromise = promiseOf(next, cutoff);
      if (nextPromise >= cutoff) continue;
      list = next;
      promise = nextPromise;
      if (promise < bestPromise * (1 - 1e-9)) [best, bestPromise] = [list, promise];
    }
    if (bestPromise < reported) report(best, (reported = bestPromise));
  }
}
