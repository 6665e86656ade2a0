import type { ModelLender, SolveBudget } from '../../milp/index.ts';
import type { Decision, Rise } from '../../plan/result.ts';
import type { Plan } from '../../plan/schema.ts';
import {
  type Booking,
  type BookingModel,
  bookingModelOf,
  bookingOf,
  committedCost,
  decisionOf,
  idsOf,
  optionFinder,
  pricesOf,
  totalOf,
} from './model.ts';
import { bestPulls, worstOverruns } from './pull.ts';
import { reviserOf } from './reviser.ts';

/** What to do with a booking once the running costs are known. */
export interface BookingAdvice {
  /** What is made here in the end: the booking less the pulled jobs, or its revision. */
  kept: Decision;
  committed: number;
  /** The running cost as booked, and after the change. */
  before: number;
  after: number;
}

/** The rises of a worst case: a revised booking carries them, and for pulls they are worked out. */
export function worstRises(plan: Plan, decision: Decision): Rise[] {
  const model = bookingModelOf(plan);
  if (model.protection === 'revise') return decision.proof?.rises ?? [];
  return worstOverruns(model, bookingOf(model, decision)).map((option) => ({
    ...idsOf(model, option),
    rise: model.options[option].rise,
  }));
}

/** The jobs to hand out. `rises` are against the nominal running costs, and may be negative. */
export function advisePulls(plan: Plan, decision: Decision, rises: Rise[]): BookingAdvice {
  return advise(plan, decision, rises, withoutPulls);
}

/** The pulls or the revision that the goal allows, whichever it is. */
export function adviseBooking(
  plan: Plan,
  decision: Decision,
  rises: Rise[],
  lend: ModelLender,
  budget?: SolveBudget,
): BookingAdvice {
  return advise(plan, decision, rises, (model, booking, prices) =>
    model.protection === 'pull'
      ? withoutPulls(model, booking, prices)
      : reviserOf(model, booking, lend).exact(prices, budget).revision,
  );
}

function advise(plan: Plan, decision: Decision, rises: Rise[], change: typeof withoutPulls): BookingAdvice {
  const model = bookingModelOf(plan);
  const booking = bookingOf(model, decision);
  const prices = runningCosts(model, rises);
  const before = totalOf(booking, prices);
  const changed = change(model, booking, prices);
  const kept = totalOf(changed, prices) < before - 1e-9 ? changed : booking;
  return {
    kept: decisionOf(model, kept),
    committed: committedCost(model, booking),
    before,
    after: totalOf(kept, prices),
  };
}

function runningCosts(model: BookingModel, rises: Rise[]): Float64Array {
  const prices = pricesOf(model, ({ run }) => run);
  const find = optionFinder(model);
  for (const { job, machine, rise } of rises) {
    const option = find(job, machine);
    if (option >= 0) prices[option] += rise;
  }
  return prices;
}

function withoutPulls(model: BookingModel, booking: Booking, prices: Float64Array): Booking {
  const pulled = new Set(bestPulls(model, booking, prices));
  return booking.filter((option) => !pulled.has(option));
}
