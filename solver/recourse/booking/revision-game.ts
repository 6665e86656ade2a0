import type { LinearModel, SolveBudget, Term } from '../../milp/index.ts';
import { type Booking, type BookingModel, committedCost, keyOf, pricesOf, totalOf } from './model.ts';
import type { RelaxedGame } from './relaxed.ts';
import type { Reviser } from './reviser.ts';
import { dearestRunning, RiseRows } from './rises.ts';

/** Both ends of a booking's worst cost, each with its proof. */
export interface RevisionBracket {
  booking: Booking;
  low: number;
  /** Rises that force `low`. */
  rises: Float64Array;
  high: number;
  /** Revisions whose weighted mean holds every rise to `high`. */
  mix: { revision: Booking; weight: number }[];
  limitPrices: number[];
}

export interface GameOptions {
  /** The solved relaxation of this booking, which makes a far better start. */
  relaxed?: RelaxedGame;
  /** Give up once the value is known to reach this. */
  cutoff?: number;
  budget?: SolveBudget;
  /** Called each time that `high` falls. */
  onProgress?(bracket: RevisionBracket): void;
}

/** How far the trial rises stay with the harshest known, rather than follow the linear model's jumps. */
const DAMPINGS = [0.95, 0.85, 0.6, 0];
const MOST_DRAWS = 300;

export function isClosed({ low, high }: RevisionBracket): boolean {
  return high - low <= 1e-7 * Math.max(1, high);
}

/** What is known without a solver, from always making one permitted revision; by default, none. */
export function plainBracket(model: BookingModel, booking: Booking, revision = booking): RevisionBracket {
  const committed = committedCost(model, booking);
  const mix = [{ revision, weight: 1 }];
  const high = committed + dearestRunning(model, meanOf(model, mix));
  return { booking, low: committed, rises: new Float64Array(model.options.length), high, mix, limitPrices: [] };
}

export function meanOf(model: BookingModel, mix: RevisionBracket['mix']): Float64Array {
  const amounts = new Float64Array(model.options.length);
  for (const { revision, weight } of mix) for (const option of revision) amounts[option] += weight;
  return amounts;
}

/**
 * Values a booking by column generation in the empty model `linear`. The best mix of the known revisions gives the
 * upper end and, as its duals, the rises that are worst for them; the cheapest revision under those gives the lower.
 */
export function playRevisionGame(
  linear: LinearModel,
  model: BookingModel,
  booking: Booking,
  reviser: Reviser,
  { relaxed, cutoff = Infinity, budget, onProgress }: GameOptions = {},
): RevisionBracket {
  const committed = committedCost(model, booking);
  const runs = pricesOf(model, ({ run }) => run);
  const pricesUnder = (rises: Float64Array): Float64Array => runs.map((run, option) => run + rises[option]);
  const bracket = plainBracket(model, booking);
  const isOver = (): boolean => isClosed(bracket) || bracket.low >= cutoff || budget?.expired() === true;
  const riseRows = new RiseRows(linear, model);
  const weightRow = linear.equal([], 1);
  const known = new Map<string, { revision: Booking; column: number }>();

  function add(revision: Booking): boolean {
    const key = keyOf(revision);
    if (known.has(key)) return false;
    const rows = revision.map((option): Term => [riseRows.rowOf(option), 1]);
    const column = linear.continuous({ cost: totalOf(revision, runs), rows: [...rows, [weightRow, 1]] });
    known.set(key, { revision, column });
    return true;
  }

  function raiseLow(rises: Float64Array, running: number): void {
    if (committed + running > bracket.low) Object.assign(bracket, { low: committed + running, rises });
  }

  function addCheapest(rises: Float64Array): boolean {
    const { revision, bound } = reviser.exact(pricesUnder(rises), budget);
    raiseLow(rises, bound);
    return add(revision);
  }

  function lowerHigh(values: Float64Array): void {
    const used = [...known.values()].filter(({ column }) => values[column] > 1e-10);
    const total = used.reduce((sum, { column }) => sum + values[column], 0);
    const mix = used.map(({ revision, column }) => ({ revision, weight: values[column] / total }));
    const limitPrices = riseRows.limitColumns.map((column) => Math.max(0, values[column]));
    const high = committed + dearestRunning(model, meanOf(model, mix), limitPrices);
    if (high >= bracket.high) return;
    Object.assign(bracket, { high, mix, limitPrices });
    onProgress?.(bracket);
  }

  /** Draws revisions whose mean nears the fractional one, by making what is overdrawn dearer. */
  function drawAround({ rises, amounts }: RelaxedGame): void {
    const prices = pricesUnder(rises);
    const fractional = amounts.filter((amount) => amount > 1e-6 && amount < 1 - 1e-6).length;
    const push = (0.05 * amounts.reduce((sum, amount, option) => sum + amount * prices[option], 0)) / booking.length;
    const draws = Math.min(MOST_DRAWS, 2 * fractional);
    // Drawing stops in time for at least one linear solve.
    const reserve = (budget?.secondsLeft() ?? 0) / 2;
    for (let draw = 0; draw < draws && !isOver() && (budget?.secondsLeft() ?? 0) >= reserve; draw++) {
      const revision = reviser.quick(prices);
      add(revision);
      amounts.forEach((amount, option) => (prices[option] -= push * amount));
      for (const option of revision) prices[option] += push;
    }
  }

  add(booking);
  if (relaxed) {
    raiseLow(relaxed.rises, relaxed.running);
    if (!isOver()) addCheapest(relaxed.rises);
    drawAround(relaxed);
  }
  while (!isOver()) {
    const solved = linear.solveLp(budget, { simplex_strategy: PRIMAL_SIMPLEX });
    if (solved.status !== 'optimal') break;
    lowerHigh(solved.values);
    const rises = riseRows.risesFrom(solved.duals);
    const damped = (damping: number): Float64Array =>
      rises.map((rise, option) => damping * bracket.rises[option] + (1 - damping) * rise);
    const prices = pricesUnder(rises);
    const helpful = DAMPINGS.map((damping) => reviser.quick(pricesUnder(damped(damping)))).filter(
      (revision) => totalOf(revision, prices) < solved.objective - 1e-7 && add(revision),
    );
    if (helpful.length === 0 && !isOver() && !addCheapest(damped(0.5)) && !addCheapest(rises)) break;
  }
  return bracket;
}

/** New columns leave the last solution feasible. */
const PRIMAL_SIMPLEX = 4;
