import { generateScenarios } from '../../algorithms/scenario-generation.ts';
import type { LinearModel, ModelLender, Term } from '../../milp/index.ts';
import { type Booking, type BookingModel, bookingOf, pricesOf } from '../../recourse/booking/model.ts';
import { levelRises, RiseRows } from '../../recourse/booking/rises.ts';
import { addBooking, addOpenings, addRules, bookingIn, rulesOf } from '../../recourse/booking/rules.ts';
import type { MethodContext } from '../method.ts';
import type { Appraiser } from './appraiser.ts';
import { addKeepRule } from './level-model.ts';

export function addCommitment(linear: LinearModel, model: BookingModel): number[] {
  const columns = addBooking(
    linear,
    model,
    pricesOf(model, ({ commit }) => commit),
  );
  addOpenings(linear, model, columns);
  return columns;
}

/** Makes the columns of `revised` a permitted revision of those of `booked`. */
export function linkRevision(linear: LinearModel, model: BookingModel, booked: number[], revised: number[]): void {
  const kept = booked.map((column, option): Term => {
    const both = linear.continuous();
    linear.atMost(
      [
        [both, 1],
        [column, -1],
      ],
      0,
    );
    linear.atMost(
      [
        [both, 1],
        [revised[option], -1],
      ],
      0,
    );
    return [both, 1];
  });
  addKeepRule(linear, model, booked, kept);
}

/** With nothing to revise, either the whole rise is spent on the booking or all that is booked rises in full. */
export function solveUnrevised(linear: LinearModel, model: BookingModel, context: MethodContext): Booking[] {
  const columns = addCommitment(linear, model);
  const solved = [0, 1].map((share) => {
    linear.setCosts(pricesOf(model, ({ commit, run, rise }) => commit + run + share * rise));
    linear.setOffset((1 - share) * model.totalRise);
    return linear.solveMip(context.share(0.45));
  });
  context.raiseBound(Math.min(...solved.map(({ bound }) => bound)));
  return solved.flatMap(({ values }) => (values ? [bookingIn(values, columns)] : []));
}

/** Whole bookings with fractional revisions. It is slower than branching on the level, but it respects the limits. */
export function solveRelaxation(linear: LinearModel, model: BookingModel, context: MethodContext): Booking[] {
  const booked = addCommitment(linear, model);
  const revised = model.options.map(({ run }) => linear.continuous({ cost: run, upper: 1 }));
  const amountOf = (option: number): Term[] => [[revised[option], 1]];
  addRules(linear, rulesOf(model), amountOf);
  linkRevision(linear, model, booked, revised);
  const riseRows = new RiseRows(linear, model, amountOf);
  for (const option of revised.keys()) riseRows.rowOf(option);
  const found: Booking[] = [];
  linear.solveMip(context.share(0.6), {
    onBound: (bound) => context.raiseBound(bound),
    onSolution: (values) => found.unshift(bookingIn(values, booked)),
  });
  return found;
}

/** Exact, given time: the master has a whole revision for each set of rises that was worst for an earlier booking. */
export function generateRises(
  model: BookingModel,
  appraiser: Appraiser,
  lend: ModelLender,
  context: MethodContext,
): void {
  const master = (scenarios: readonly Float64Array[], cutoff: number): { choice?: Booking; bound: number } =>
    lend((linear) => {
      const booked = addCommitment(linear, model);
      const running = linear.continuous({ cost: 1 });
      for (const rises of scenarios) {
        const revised = addBooking(linear, model);
        linkRevision(linear, model, booked, revised);
        const cost = model.options.map(({ run }, option): Term => [revised[option], run + rises[option]]);
        linear.atMost([...cost, [running, -1]], 0);
      }
      const { values, bound } = linear.solveMip(context, { cutoff, onBound: (proved) => context.raiseBound(proved) });
      return { choice: values && bookingIn(values, booked), bound };
    });
  const adversary = (booking: Booking): { value: number; scenarios: Float64Array[] } => {
    const { high, rises } = appraiser.appraise(booking, context.share(0.5), Infinity);
    return { value: high, scenarios: [rises] };
  };
  const best = bookingOf(model, context.best()!.decision!);
  generateScenarios(
    { master, adversary, keyOf: (rises) => rises.join() },
    {
      scenarios: [...adversary(best).scenarios, levelRises(model)],
      shouldStop: () => context.expired(),
      bestKnown: () => context.bestValue(),
    },
  );
}
