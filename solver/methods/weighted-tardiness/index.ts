import { specialist } from '../common/nominal/specialist.ts';
import { iterateDynasearch } from './dynasearch.ts';
import { PriceBound } from './price-bound.ts';
import { searchSets } from './set-search.ts';
import { tardinessShape, type TardinessShape } from './shape.ts';

/** Beyond this, the price bound's grid of time grows too coarse to be of use. */
const MOST_PRICED_JOBS = 400;
const WARM_UP_KICKS = 100;

export const WEIGHTED_TARDINESS_METHODS = specialist<TardinessShape, Int32Array>('weighted-tardiness', tardinessShape, [
  {
    stage: 'bound',
    share: 0.7,
    fits: ({ model }) => model.duration.length <= MOST_PRICED_JOBS,
    run({ model }, incumbent, context) {
      iterateDynasearch(model, incumbent, context.share(0.15), context.random, WARM_UP_KICKS);
      const prices = new PriceBound(model);
      prices.tune(incumbent, context.share(0.6));
      if (!incumbent.settled()) searchSets(model, prices, incumbent, context);
    },
  },
  {
    stage: 'improve',
    share: 0.95,
    run({ model }, incumbent, context) {
      incumbent.catchUp();
      iterateDynasearch(model, incumbent, context, context.random);
    },
  },
]);
