import type { LinearModel, SolveBudget, Term } from '../../milp/index.ts';
import { allowedDrops, type Booking, type BookingModel, pricesOf } from './model.ts';
import { RiseRows } from './rises.ts';
import { addRules, type Rule, rulesOf } from './rules.ts';

/** The game for one booking if a revision could be fractional. On large plans it is close to the real one. */
export interface RelaxedGame {
  /** At most the worst running cost. */
  running: number;
  rises: Float64Array;
  amounts: Float64Array;
  /** By option: what booking it adds to the running cost, to first order. */
  bookingEffect: Float64Array;
}

/** The run prices less what the rules' duals pay for each option. */
export function netPrices(model: BookingModel, rules: Rule[], duals: number[]): Float64Array {
  const prices = pricesOf(model, ({ run }) => run);
  rules.forEach(({ terms }, rule) => {
    for (const [option, factor] of terms) prices[option] -= factor * duals[rule];
  });
  return prices;
}

/** The least cost of an amount from 0 to 1 of an option, where the part above `level` pays its rise too. */
export function leastCost(netPrice: number, rise: number, level: number): number {
  return level * Math.min(0, netPrice) + (1 - level) * Math.min(0, netPrice + rise);
}

/** Fills an empty model, and returns a solver that restarts warm from one booking to the next. */
export function relaxedGames(
  linear: LinearModel,
  model: BookingModel,
): (booking: Booking, budget?: SolveBudget) => RelaxedGame | undefined {
  const columns = model.options.map(({ run }) => linear.continuous({ cost: run, upper: 1 }));
  const amountOf = (option: number): Term[] => [[columns[option], 1]];
  const rules = rulesOf(model);
  const ruleRows = addRules(linear, rules, amountOf);
  const riseRows = new RiseRows(linear, model, amountOf);
  for (const option of columns.keys()) riseRows.rowOf(option);
  const keptRow = linear.atLeast([], 0);
  let booked = new Set<number>();

  return (booking, budget) => {
    const next = new Set(booking);
    for (const option of booked) if (!next.has(option)) linear.setFactor(keptRow, columns[option], 0);
    for (const option of next) if (!booked.has(option)) linear.setFactor(keptRow, columns[option], 1);
    booked = next;
    linear.setRowBounds(keptRow, booking.length - allowedDrops(model, booking.length), Infinity);
    const solved = linear.solveLp(budget, { presolve: 'off' });
    if (solved.status !== 'optimal') return undefined;
    const { duals, values } = solved;
    const bonus = duals[keptRow];
    const level = Math.min(1, values[riseRows.level]);
    const bookingEffect = netPrices(
      model,
      rules,
      ruleRows.map((row) => duals[row]),
    ).map((price, option) => {
      const { rise } = model.options[option];
      return leastCost(price - bonus, rise, level) - leastCost(price, rise, level) + bonus * (1 - model.revisedShare);
    });
    const amounts = Float64Array.from(columns, (column) => values[column]);
    return { running: solved.objective, rises: riseRows.risesFrom(duals), amounts, bookingEffect };
  };
}
