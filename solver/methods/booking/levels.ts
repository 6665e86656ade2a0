import { sumOf } from '../../algorithms/arrays.ts';
import type { LinearModel, ModelLender } from '../../milp/index.ts';
import { cheapBooking } from '../../recourse/booking/greedy.ts';
import { type Booking, type BookingModel, bookingOf, pricesOf, totalOf } from '../../recourse/booking/model.ts';
import { addBooking, addOpenings, bookingIn } from '../../recourse/booking/rules.ts';
import type { Budget, MethodContext } from '../method.ts';
import { buildLevelModel, type LevelEstimate } from './level-model.ts';

const CORE_SIZE = 700;
const MOST_CORE_ROUNDS = 3;
const CLOSE_ENOUGH = 5e-4;

interface Probe {
  level: number;
  /** Of the linear model at this level. */
  value: number;
  estimate: LevelEstimate;
  /** The estimate's bound at this level. */
  bound: number;
}

interface Interval {
  from: Probe;
  to: Probe;
  bound: number;
  /** Where the bound is lowest, from 0 to 1. */
  weakest: number;
}

/**
 * Branches on the level (see `level-model.ts`), and returns bookings that are good at the best one, the best first.
 * `onBound` gets bounds that hold where the rises have no further limits.
 */
export function searchLevels(
  model: BookingModel,
  lend: ModelLender,
  context: MethodContext,
  onBound: (bound: number) => void,
): Booking[] {
  const start = bookingOf(model, context.best()!.decision!);
  const core = new Set([...start, ...promisingOptions(model)]);
  const best = lend((linear) => branch(linear, model, core, lend, context.share(0.55), onBound));
  if (!best) return [];
  const rounded = cheapBooking(model, best.estimate.pricesAt(best.level), model.openingCost);
  const found = rounded ? [rounded] : [];
  lend((linear) => {
    const { columns } = buildLevelModel(linear, model, best.level, core);
    linear.solveMip(context.share(0.3), {
      relativeGap: 1e-3,
      onSolution: (values) => found.unshift(bookingIn(values, columns)),
    });
  });
  return found;
}

function branch(
  bookings: LinearModel,
  model: BookingModel,
  core: Set<number>,
  lend: ModelLender,
  budget: Budget,
  onBound: (bound: number) => void,
): Probe | undefined {
  const columns = addBooking(bookings, model);
  addOpenings(bookings, model, columns);

  function boundAt(estimate: LevelEstimate, level: number): number {
    const prices = estimate.pricesAt(level);
    if (model.isOneToOne) {
      const cheapest = cheapBooking(model, prices, model.openingCost)!;
      for (const option of cheapest) core.add(option);
      const opening = sumOf(cheapest.map((option) => model.openingCost[model.options[option].machine]));
      return estimate.constantAt(level) + totalOf(cheapest, prices) + opening;
    }
    bookings.setCosts(prices);
    const solved = bookings.solveLp(budget);
    if (solved.status !== 'optimal') return -Infinity;
    for (const option of columns.keys()) if (solved.values[columns[option]] > 1e-6) core.add(option);
    return estimate.constantAt(level) + solved.objective;
  }

  /** Solves at one level, again if the options that the estimate prefers were missing from the core. */
  function probe(level: number): Probe | undefined {
    for (let round = 1; ; round++) {
      const coreSize = core.size;
      const solved = lend((linear) => {
        const { estimateFrom } = buildLevelModel(linear, model, level, core);
        const relaxed = linear.solveLp(budget, { presolve: 'off' });
        return relaxed.status === 'optimal'
          ? { value: relaxed.objective, estimate: estimateFrom(relaxed.duals) }
          : undefined;
      });
      if (!solved) return undefined;
      const bound = boundAt(solved.estimate, level);
      if (round === MOST_CORE_ROUNDS || core.size === coreSize || bound >= solved.value * (1 - 4 * CLOSE_ENOUGH))
        return { ...solved, level, bound };
    }
  }

  /** Each end's bound is concave in the level, so it lies above its chord; the higher chord counts. */
  function between(from: Probe, to: Probe, inherited: number): Interval {
    const [fromAtEnd, toAtStart] = [boundAt(from.estimate, to.level), boundAt(to.estimate, from.level)];
    const chordsAt = (share: number): number =>
      Math.max(from.bound + share * (fromAtEnd - from.bound), toAtStart + share * (to.bound - toAtStart));
    const crossing = (from.bound - toAtStart) / (from.bound - toAtStart + to.bound - fromAtEnd);
    const shares = [0, 1, ...(crossing > 0 && crossing < 1 ? [crossing] : [])];
    const weakest = shares.reduce((lowest, share) => (chordsAt(share) < chordsAt(lowest) ? share : lowest));
    const isKnown = [from.bound, to.bound, fromAtEnd, toAtStart].every(Number.isFinite);
    return { from, to, weakest, bound: isKnown ? Math.max(inherited, chordsAt(weakest)) : inherited };
  }

  const lowest = probe(0);
  if (!lowest) return undefined;
  // A total rise that dwarfs any booking's cost makes level 0 the best, and its estimate then shows that.
  const atHighest = boundAt(lowest.estimate, 1);
  onBound(Math.min(lowest.bound, atHighest));
  const highest = atHighest < lowest.bound ? probe(1) : undefined;
  if (!highest) return lowest;
  let best = lowest.value <= highest.value ? lowest : highest;
  const intervals = [between(lowest, highest, 0)];
  for (;;) {
    const { from, to, bound, weakest } = intervals.sort((one, other) => other.bound - one.bound).pop()!;
    onBound(bound);
    if (bound >= Math.min(best.bound, best.value) * (1 - CLOSE_ENOUGH) || to.level - from.level < 1e-4) return best;
    const middle = probe(from.level + Math.min(0.7, Math.max(0.3, weakest)) * (to.level - from.level));
    if (!middle) return best;
    if (middle.value < best.value) best = middle;
    intervals.push(between(from, middle, bound), between(middle, to, bound));
  }
}

/** All options, or on a large loading each job's cheapest: to commit, to run as planned, and at the dearest. */
function promisingOptions(model: BookingModel): number[] {
  const { options, optionsOfJob, quota } = model;
  if (options.length <= CORE_SIZE || quota !== undefined) return [...options.keys()];
  const count = Math.max(6, Math.floor(CORE_SIZE / optionsOfJob.length));
  return [
    pricesOf(model, ({ commit }) => commit),
    pricesOf(model, ({ commit, run }) => commit + run),
    pricesOf(model, ({ commit, run, rise }) => commit + run + rise),
  ].flatMap((prices) =>
    optionsOfJob.flatMap((own) => own.toSorted((one, other) => prices[one] - prices[other]).slice(0, count)),
  );
}
