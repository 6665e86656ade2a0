import { solveAssignment } from '../../algorithms/assignment.ts';
import { specialist } from '../common/nominal/specialist.ts';
import { approachBound, machineBound, serverTour, totalLoadTime } from './bounds.ts';
import { ExactLoadSearch, MOST_EXACT_LOADS } from './exact-search.ts';
import { constructLoads, searchLoads } from './search.ts';
import { loaderShape, type LoaderShape } from './shape.ts';

export const LOADER_METHODS = specialist<LoaderShape, Int32Array>('loader', loaderShape, [
  {
    stage: 'construct',
    share: 0.2,
    run: ({ model }, incumbent, context) => constructLoads(model, incumbent, context, context.random),
  },
  {
    stage: 'bound',
    share: 0.15,
    run({ model }, incumbent, context) {
      incumbent.raiseBound(machineBound(model));
      const { cost, stops } = serverTour(model, true);
      const assignment = solveAssignment(cost, stops, stops, () => context.expired());
      incumbent.raiseBound(totalLoadTime(model) + (assignment?.cost ?? approachBound(model)));
    },
  },
  {
    stage: 'prove',
    share: ({ model }) => (model.loads <= 30 ? 0.8 : 0.4),
    fits: ({ model }) => model.loads <= MOST_EXACT_LOADS,
    run({ model }, incumbent, context) {
      const tour = serverTour(model, true);
      new ExactLoadSearch(model, tour, solveAssignment(tour.cost, tour.stops)!, incumbent, context).run();
    },
  },
  {
    stage: 'improve',
    share: 0.98,
    run: ({ model }, incumbent, context) => searchLoads(model, incumbent, context, context.random),
  },
]);
