import { commonStep } from '../../algorithms/common-step.ts';
import type { LinearModel, Term } from '../../milp/index.ts';
import { type Booking, type BookingModel, bookingOf, pricesOf } from '../../recourse/booking/model.ts';
import { cappedRise, cappedRun, worstThreshold } from '../../recourse/booking/pull.ts';
import { addBooking, addOpenings, bookingIn } from '../../recourse/booking/rules.ts';
import type { MethodContext } from '../method.ts';
import { offerPulled } from './start.ts';

/**
 * Proves the best booking when jobs may be pulled. The model holds the worst running cost at a few thresholds, and
 * gains the threshold at which its own solution is worst: first for fractional solutions, then for whole ones.
 */
export function generateThresholds(linear: LinearModel, model: BookingModel, context: MethodContext): void {
  const { options, optionsOfJob, overruns, pulls } = model;
  const columns = addBooking(
    linear,
    model,
    pricesOf(model, ({ commit }) => commit),
  );
  addOpenings(linear, model, columns);
  const running = linear.continuous({ cost: 1 });
  const step = commonStep(
    options.flatMap(({ commit, run, rise }) => [commit, run, rise]),
    model.openingCost,
  );
  const roundedUp = (bound: number): number => (step > 0 ? Math.ceil(bound / step - 1e-4) * step : bound);
  const cutoff = (): number => context.bestValue() - Math.max(0.99 * step, 1e-7 * context.bestValue());
  const raiseBound = (bound: number): void => context.raiseBound(Math.min(roundedUp(bound), context.bestValue()));
  const thresholds = new Set<number>();

  function addThreshold(threshold: number): boolean {
    if (thresholds.has(threshold)) return false;
    thresholds.add(threshold);
    const cost = options.map((option, index): Term => [columns[index], cappedRun(option, threshold)]);
    if (overruns > 0) {
      const marginalRise = linear.continuous();
      cost.push([marginalRise, overruns]);
      // A job takes one machine, so its options share a row, which is far tighter than a row for each.
      for (const own of optionsOfJob) {
        const excess = linear.continuous();
        const rise = own.map((option): Term => [columns[option], cappedRise(options[option], threshold)]);
        linear.atMost([...rise, [marginalRise, -1], [excess, -1]], 0);
        cost.push([excess, 1]);
      }
    }
    linear.atMost([...cost, [running, -1]], pulls * threshold);
    return true;
  }

  const addWorstFor = (booking: Booking, amounts?: Float64Array): boolean =>
    addThreshold(worstThreshold(model, booking, amounts).threshold);

  const start = context.best()?.decision;
  if (start) addWorstFor(bookingOf(model, start));
  let relaxed = linear.solveLp(context);
  while (relaxed.status === 'optimal') {
    raiseBound(relaxed.objective);
    const { values, objective } = relaxed;
    const amounts = Float64Array.from(columns, (column) => values[column]);
    const worst = worstThreshold(
      model,
      [...amounts.keys()].filter((option) => amounts[option] > 1e-9),
      amounts,
    );
    if (worst.running <= values[running] + 1e-4 * objective || !addThreshold(worst.threshold)) break;
    relaxed = linear.solveLp(context);
  }
  if (relaxed.status !== 'optimal') return;

  while (!context.expired()) {
    const limit = cutoff();
    for (const column of columns) {
      if (relaxed.objective + relaxed.reducedCosts[column] > limit + 1e-6) linear.setBounds(column, 0, 0);
    }
    const found: Booking[] = [];
    const { status } = linear.solveMip(context, {
      cutoff: limit,
      absoluteGap: Math.max(1e-7, 0.99 * step),
      onBound: raiseBound,
      onSolution(values) {
        found.push(bookingIn(values, columns));
        offerPulled(model, found.at(-1)!, context);
      },
    });
    if (status === 'infeasible' && limit < Infinity) return context.raiseBound(context.bestValue());
    if (found.length === 0 || !addWorstFor(found.at(-1)!)) return;
  }
}
