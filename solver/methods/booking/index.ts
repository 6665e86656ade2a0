import { withModel } from '../../milp/index.ts';
import { type BookingModel, bookingModelOf } from '../../recourse/booking/model.ts';
import type { Method, MethodContext, Stage } from '../method.ts';
import { withAppraiser } from './appraiser.ts';
import { searchPulls } from './pull-search.ts';
import { searchRevisions } from './revise-search.ts';
import { boundRevisions, proveRevisions } from './revise.ts';
import { startBooking } from './start.ts';
import { generateThresholds } from './thresholds.ts';

/** A good answer beforehand lets the proof drop most options. */
const ROUNDS_BEFORE_PROOF = 300;

/** Any thread may be the first to need a booking, so each method makes sure of one. */
function bookingMethod(
  name: string,
  stage: Stage,
  protection: BookingModel['protection'] | undefined,
  run: (model: BookingModel, context: MethodContext) => void | Promise<void>,
): Method {
  return {
    name,
    stage,
    goals: ['loading', 'quota'],
    fits: ({ plan }) => protection === undefined || bookingModelOf(plan).protection === protection,
    share: () => 0.95,
    async run({ plan }, context) {
      const model = bookingModelOf(plan);
      await startBooking(model, context);
      if (context.best()) await run(model, context);
    },
  };
}

export const BOOKING_METHODS: readonly Method[] = [
  bookingMethod('booking-start', 'construct', undefined, () => {}),
  bookingMethod('pull-thresholds', 'prove', 'pull', (model, context) => {
    searchPulls(model, { ...context, ...context.share(0.1) }, ROUNDS_BEFORE_PROOF);
    return withModel((linear) => generateThresholds(linear, model, context));
  }),
  bookingMethod('pull-search', 'improve', 'pull', searchPulls),
  bookingMethod('revision-levels', 'bound', 'revise', boundRevisions),
  { ...bookingMethod('revision-rises', 'prove', 'revise', proveRevisions), share: () => 0.7 },
  bookingMethod('revision-search', 'improve', 'revise', (model, context) =>
    withAppraiser(model, context, (appraiser) => searchRevisions(model, appraiser, context)),
  ),
];
