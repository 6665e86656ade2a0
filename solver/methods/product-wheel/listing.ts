import { type Times, type WheelModel } from '../../recourse/wheel/model.ts';
import type { MethodContext } from '../method.ts';
import type { WheelJudge } from './judge.ts';
import { isWithin, neighbourhood, orderOf } from './neighbours.ts';
import { survivorsOfHarshOutcomes, type Tour, tourLister } from './short-tours.ts';

const TARGET_GROWTH = 1.03;
const MOST_TARGETS = 40;
/** Beyond this many tours, searching for a repair is quicker than looking one up. */
const LONGEST_FILTER = 1500;
const WHEELS_PER_ITERATION = 512;

/**
 * A wheel beats a target only if, in every outcome, it lies near a tour that is still shorter than the target. So the
 * candidates are the neighbours of one harsh outcome's short tours. Each target that none of them beats is a bound.
 * `base` is an outcome, or under a budget the nominal times.
 */
export function refuteTargets(model: WheelModel, base: Times, judge: WheelJudge, context: MethodContext): void {
  const { size, nominal, replaced } = model;
  const lister = tourLister(size, base);
  const visitNeighbours = neighbourhood(replaced);
  let visited = 0;

  function tryNeighbours({ successor: tour }: Tour, others: Tour[][], target: number): boolean {
    const filters = others
      .map((tours) => tours.filter(({ successor }) => isWithin(successor, tour, 2 * replaced)))
      .filter(({ length }) => length <= LONGEST_FILTER);
    if (filters.some(({ length }) => length === 0)) return !context.expired();
    return visitNeighbours(tour, (wheel) => {
      if (
        passes(wheel, filters, replaced) &&
        wheel.every((after, before) => nominal[before * size + after] < Infinity)
      ) {
        judge.consider(orderOf(wheel), context, Math.min(target, judge.target));
      }
      return ++visited % WHEELS_PER_ITERATION !== 0 || !context.expired();
    });
  }

  const leastStep = (context.bestValue() - lister.shortest) / MOST_TARGETS;
  for (let refuted = Math.max(lister.shortest, context.bound()); ;) {
    context.raiseBound(Math.min(refuted, context.bestValue()));
    if (refuted >= judge.target) return context.raiseBound(context.bestValue());
    const target = Math.min(Math.max(refuted * TARGET_GROWTH, refuted + leastStep), judge.target);
    const tours = lister.below(target, context);
    if (!tours) return;
    const [fewest, ...others] =
      model.outcomes.length > 0 ? [tours] : survivorsOfHarshOutcomes(model, tours, target, context);
    if (!fewest.every((tour) => tryNeighbours(tour, others, target)) || !judge.hasProvedAll) return;
    refuted = target;
  }
}

/** Whether the wheel is near a tour of every list. The list that it fails moves to the front. */
function passes(wheel: Uint8Array, filters: Tour[][], replaced: number): boolean {
  for (let rank = 0; rank < filters.length; rank++) {
    const tours = filters[rank];
    let place = 0;
    while (place < tours.length && !isWithin(tours[place].successor, wheel, replaced)) place++;
    if (place < tours.length) continue;
    filters[rank] = filters[0];
    filters[0] = tours;
    return false;
  }
  return true;
}
