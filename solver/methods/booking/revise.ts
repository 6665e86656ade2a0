import { loadHighs } from '../../milp/index.ts';
import { allowedDrops, type Booking, type BookingModel, keyOf } from '../../recourse/booking/model.ts';
import type { MethodContext } from '../method.ts';
import { withAppraiser } from './appraiser.ts';
import { searchLevels } from './levels.ts';
import { listBookings, proveByListing } from './listing.ts';
import { generateRises, solveRelaxation, solveUnrevised } from './revision-models.ts';
import { offerWithRevision } from './start.ts';

/** Beyond this the master model, which repeats every option for each set of rises, gets nowhere. */
const MOST_MASTER_OPTIONS = 300;

/** Bounds the best booking that may be revised, and values the bookings that the bound suggests. */
export async function boundRevisions(model: BookingModel, context: MethodContext): Promise<void> {
  if (!context.best()) return;
  const bookings = listBookings(model);
  if (bookings) return proveByListing(model, bookings, await loadHighs(), context);

  await withAppraiser(model, context, (appraiser, lend) => {
    const appraiseAll = (candidates: Booking[]): void => {
      for (const booking of candidates) offerWithRevision(model, booking, context);
      const ranked = [...new Map(candidates.map((booking) => [keyOf(booking), booking])).values()]
        .map((booking) => ({ booking, atLeast: appraiser.relax(booking)?.value ?? Infinity }))
        .sort((one, other) => one.atLeast - other.atLeast);
      for (const { booking, atLeast } of ranked) {
        if (atLeast <= context.bestValue()) appraiser.appraise(booking, context.share(0.8));
      }
    };
    if (model.limits.length > 0) {
      appraiseAll(lend((linear) => solveRelaxation(linear, model, context)));
      appraiseAll(searchLevels(model, lend, context, () => {}));
    } else if (allowedDrops(model, model.jobIds.length) === 0) {
      appraiseAll(lend((linear) => solveUnrevised(linear, model, context)));
    } else {
      appraiseAll(searchLevels(model, lend, context, (bound) => context.raiseBound(bound)));
    }
  });
}

export async function proveRevisions(model: BookingModel, context: MethodContext): Promise<void> {
  if (model.options.length > MOST_MASTER_OPTIONS) return;
  await withAppraiser(model, context, (appraiser, lend) => generateRises(model, appraiser, lend, context));
}
