import { cheapBooking } from '../../recourse/booking/greedy.ts';
import { type Booking, type BookingModel, bookingOf, keyOf, pricesOf } from '../../recourse/booking/model.ts';
import type { RelaxedGame } from '../../recourse/booking/relaxed.ts';
import { allowedWorsening } from '../../search/annealing.ts';
import type { Random } from '../../search/random.ts';
import type { MethodContext } from '../method.ts';
import type { Appraiser } from './appraiser.ts';

const PROPOSALS_PER_ROUND = 40;

/**
 * Walks over bookings by their relaxed value, which is quick, and values in full only the most promising of each round.
 */
export function searchRevisions(model: BookingModel, appraiser: Appraiser, context: MethodContext): void {
  const { random } = context;
  const appraised = new Set<string>();
  while (!context.expired()) {
    const best = context.best()!;
    let booking = bookingOf(model, best.decision!);
    let relaxed = appraiser.relax(booking);
    if (!relaxed) return;
    if (best.certainty === 'exact') appraised.add(keyOf(booking));
    let promising = appraised.has(keyOf(booking)) ? undefined : { booking, value: relaxed.value };
    const temperature = (0.03 * relaxed.value) / Math.max(1, booking.length);
    const round = context.share(0.3);

    for (let stale = 0; stale < PROPOSALS_PER_ROUND && !round.expired(); stale++) {
      const next = propose(model, booking, relaxed, random);
      const nextRelaxed = next && appraiser.relax(next);
      if (!next || !nextRelaxed) continue;
      if (!appraised.has(keyOf(next)) && nextRelaxed.value < (promising?.value ?? context.bestValue())) {
        promising = { booking: next, value: nextRelaxed.value };
        stale = 0;
      }
      if (nextRelaxed.value > relaxed.value + allowedWorsening(temperature, random)) continue;
      booking = next;
      relaxed = nextRelaxed;
    }
    if (!promising) continue;
    appraised.add(keyOf(promising.booking));
    appraiser.appraise(promising.booking, context.share(0.5));
  }
}

/** The cheap booking at shaken first-order prices, with the largest bonus for staying at which it still differs. */
function propose(model: BookingModel, booking: Booking, relaxed: RelaxedGame, random: Random): Booking | undefined {
  const prices = pricesOf(model, ({ commit }, option) => commit + relaxed.bookingEffect[option]);
  const scale = booking.reduce((total, option) => total + Math.abs(prices[option]), 1e-6) / Math.max(1, booking.length);
  const noise = scale * random.next();
  const shaken = prices.map((price) => price + noise * random.uniform(-1, 1));
  const key = keyOf(booking);
  for (let bonus = 3 * scale; bonus > 0.02 * scale; bonus *= 0.7) {
    const discounted = shaken.slice();
    for (const option of booking) discounted[option] -= bonus;
    const next = cheapBooking(model, discounted, model.openingCost);
    if (next && keyOf(next) !== key) return next;
  }
  return undefined;
}
