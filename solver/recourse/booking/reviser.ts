import type { ModelLender, SolveBudget, Term } from '../../milp/index.ts';
import { cheapBooking } from './greedy.ts';
import { allowedDrops, type Booking, type BookingModel, totalOf } from './model.ts';
import { quotaTable } from './quota-table.ts';
import { addBooking, bookingIn } from './rules.ts';

/** Finds permitted revisions of one booking at given running costs. */
export interface Reviser {
  /** A cheap one. */
  quick(prices: Float64Array): Booking;
  /** The cheapest. If the budget stops the search, `bound` lies below its price. */
  exact(prices: Float64Array, budget?: SolveBudget): { revision: Booking; bound: number };
}

const QUICK_TABLE_CELLS = 1.5e6;
const BONUS_STEPS = 9;

export function reviserOf(model: BookingModel, booking: Booking, lend: ModelLender): Reviser {
  const leastKept = booking.length - allowedDrops(model, booking.length);
  const table = quotaTable(model, booking);
  const quick = (prices: Float64Array): Booking =>
    table && table.cells <= QUICK_TABLE_CELLS ? table.cheapest(prices) : reviseByBonus(model, booking, prices);
  return {
    quick,
    exact(prices, budget) {
      if (table || leastKept === booking.length) {
        const revision = table?.cheapest(prices) ?? booking;
        return { revision, bound: totalOf(revision, prices) };
      }
      const known = quick(prices);
      return lend((linear) => {
        const columns = addBooking(linear, model, prices);
        linear.atLeast(
          booking.map((option): Term => [columns[option], 1]),
          leastKept,
        );
        const start = new Float64Array(columns.length);
        for (const option of known) start[columns[option]] = 1;
        const { values, bound } = linear.solveMip(budget, { start, tuning: SMALL_MODEL_TUNING });
        return { revision: values ? bookingIn(values, columns) : known, bound };
      });
    },
  };
}

/** These models close in a few nodes, where HiGHS's heuristics and restarts would take most of the time. */
const SMALL_MODEL_TUNING = {
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_allow_restart: false,
  mip_detect_symmetry: false,
};

/** Pays a bonus for each kept option, and looks for the smallest bonus at which enough are kept. */
export function reviseByBonus(model: BookingModel, booking: Booking, prices: Float64Array): Booking {
  const booked = new Set(booking);
  const leastKept = booking.length - allowedDrops(model, booking.length);
  const keptIn = (revision: Booking): number => revision.filter((option) => booked.has(option)).length;
  const discounted = prices.slice();
  let best = booking;
  let enough = booking;
  let tooFew: Booking | undefined;
  // The bonus at which the two revisions on either side of the limit tie is the next to try.
  for (let step = 0, bonus = 0; step < BONUS_STEPS; step++) {
    for (const option of booking) discounted[option] = prices[option] - bonus;
    const revision = cheapBooking(model, discounted);
    if (!revision) break;
    if (keptIn(revision) < leastKept) tooFew = revision;
    else enough = revision;
    if (totalOf(enough, prices) < totalOf(best, prices)) best = enough;
    if (!tooFew || keptIn(enough) === leastKept) break;
    const tie = (totalOf(enough, prices) - totalOf(tooFew, prices)) / (keptIn(enough) - keptIn(tooFew));
    if (Math.abs(tie - bonus) < 1e-9) break;
    bonus = tie;
  }
  if (!tooFew || keptIn(enough) === leastKept) return best;

  // No bonus keeps just enough. So keep what the cheaper side keeps, top that up, and choose the rest freely.
  const priceOfJob = new Map(tooFew.map((option) => [model.options[option].job, prices[option]]));
  const [inTooFew, inEnough] = [new Set(tooFew), new Set(enough)];
  const lossOf = (option: number): number => prices[option] - (priceOfJob.get(model.options[option].job) ?? 0);
  const rankOf = (option: number): number => (inTooFew.has(option) ? 0 : inEnough.has(option) ? 1 : 2);
  const kept = booking
    .toSorted((one, other) => rankOf(one) - rankOf(other) || lossOf(one) - lossOf(other))
    .slice(0, leastKept);
  const compulsion = 1 + totalOf(booking, prices.map(Math.abs));
  discounted.set(prices);
  for (const option of kept) discounted[option] -= compulsion;
  const topped = cheapBooking(model, discounted);
  return topped && keptIn(topped) >= leastKept && totalOf(topped, prices) < totalOf(best, prices) ? topped : best;
}
