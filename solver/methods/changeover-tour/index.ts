import { solveAssignment, type Assignment } from '../../algorithms/assignment.ts';
import { bestOrders } from '../../algorithms/subset-tables.ts';
import { loadHighs } from '../../milp/index.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Budget } from '../method.ts';
import { specialist } from '../common/nominal/specialist.ts';
import { branchAndCut } from './branch-and-cut.ts';
import { breedTours } from './edge-assembly.ts';
import { lengthOf, successorsAlong, type TourModel } from './model.ts';
import { tourShape, type TourShape } from './shape.ts';

const MOST_TABULATED_STOPS = 15;

/** Held and Karp's programme over subsets. */
function solveBySubsets(model: TourModel, incumbent: Incumbent<Int32Array>): void {
  const { stops, cost } = model;
  const others = Array.from({ length: stops - 1 }, (_, index) => index + 1);
  const first = others.map((stop) => cost[stop]);
  const between = others.flatMap((from) => others.map((to) => cost[from * stops + to]));
  // Ending costs nothing, and where one stop must be last, nothing may follow it anyway.
  const { length, orderOf } = bestOrders(first, between);
  if (length.at(-1)! < Infinity) {
    const tour = successorsAlong([0, ...orderOf(length.length - 1).map((stop) => stop + 1)]);
    incumbent.consider(lengthOf(model, tour), () => tour);
    incumbent.raiseBound(length.at(-1)!);
  }
}

/** Undefined if the forbidden changeovers leave not even an assignment, or if time ran out. */
function assignStops(
  { stops, cost }: TourModel,
  incumbent: Incumbent<Int32Array>,
  budget: Budget,
): Assignment | undefined {
  const assignment = solveAssignment(cost, stops, stops, () => budget.expired());
  if (assignment) incumbent.raiseBound(assignment.cost);
  return assignment;
}

const isSmall = ({ model }: TourShape): boolean => model.stops <= MOST_TABULATED_STOPS;

export const CHANGEOVER_TOUR_METHODS = specialist<TourShape, Int32Array>('changeover-tour', tourShape, [
  { stage: 'construct', share: 0.2, fits: isSmall, run: ({ model }, incumbent) => solveBySubsets(model, incumbent) },
  {
    stage: 'bound',
    share: 0.8,
    fits: (shape) => !isSmall(shape),
    async run({ model }, incumbent, context) {
      const assignment = assignStops(model, incumbent, context);
      if (!assignment) return;
      breedTours(model, assignment, incumbent, context.share(0.3), context.random, 2);
      if (!incumbent.settled()) branchAndCut(model, assignment, await loadHighs(), incumbent, context);
    },
  },
  {
    stage: 'improve',
    share: 0.97,
    fits: (shape) => !isSmall(shape),
    run({ model }, incumbent, context) {
      const assignment = assignStops(model, incumbent, context);
      if (assignment) breedTours(model, assignment, incumbent, context, context.random);
    },
  },
]);
