import { withModel } from '../../milp/index.ts';
import { cheapBooking } from '../../recourse/booking/greedy.ts';
import { type Booking, type BookingModel, decisionOf, pricesOf } from '../../recourse/booking/model.ts';
import { provedDecision } from '../../recourse/booking/proof.ts';
import { pullValue } from '../../recourse/booking/pull.ts';
import { isClosed, type RevisionBracket, plainBracket } from '../../recourse/booking/revision-game.ts';
import { reviseByBonus } from '../../recourse/booking/reviser.ts';
import { addBooking, bookingIn } from '../../recourse/booking/rules.ts';
import type { MethodContext } from '../method.ts';
import { crowdedMachines, plainObstacles } from './obstacles.ts';

export function offerPulled(model: BookingModel, booking: Booking, context: MethodContext): number {
  const value = pullValue(model, booking);
  if (value < context.bestValue()) context.offer({ decision: decisionOf(model, booking), value });
  return value;
}

export function offerBracket(model: BookingModel, bracket: RevisionBracket, context: MethodContext): void {
  if (bracket.high > context.bestValue() + 1e-9) return;
  const certainty = isClosed(bracket) ? 'exact' : 'guarantee';
  context.offer({ decision: provedDecision(model, bracket), value: bracket.high, certainty });
}

/** Offers a booking with the one revision that is cheap at the dearest costs, and returns that revision. */
export function offerWithRevision(model: BookingModel, booking: Booking, context: MethodContext): Booking {
  const revision = reviseByBonus(
    model,
    booking,
    pricesOf(model, ({ run, rise }) => run + rise),
  );
  for (const kept of [booking, revision]) offerBracket(model, plainBracket(model, booking, kept), context);
  return revision;
}

/** What will be revised anyway had best be booked where committing is cheap. */
function offerRevisable(model: BookingModel, booking: Booking, context: MethodContext): void {
  const commits = pricesOf(model, ({ commit }) => commit);
  offerWithRevision(model, reviseByBonus(model, offerWithRevision(model, booking, context), commits), context);
}

/** Offers the bookings that are cheap at nominal and at dearest costs, or proves that there is none. */
export async function startBooking(model: BookingModel, context: MethodContext): Promise<void> {
  if (context.best()) return;
  const obstacles = plainObstacles(model);
  if (obstacles.length > 0) return context.proveInfeasible(obstacles);
  const offer = (booking: Booking): unknown =>
    model.protection === 'pull' ? offerPulled(model, booking, context) : offerRevisable(model, booking, context);

  for (const share of [0, 1]) {
    const prices = pricesOf(model, ({ commit, run, rise }) => commit + run + share * rise);
    const booking = cheapBooking(model, prices, model.openingCost);
    if (booking) offer(booking);
  }
  if (context.best()) return;
  await withModel((linear) => {
    const columns = addBooking(linear, model);
    const { status, values } = linear.solveMip(context);
    if (values) offer(bookingIn(values, columns));
    else if (status === 'infeasible') context.proveInfeasible([crowdedMachines(model)]);
  });
}
