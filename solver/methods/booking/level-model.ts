import type { LinearModel, Term } from '../../milp/index.ts';
import { allowedDrops, type BookingModel, pricesOf } from '../../recourse/booking/model.ts';
import { leastCost, netPrices } from '../../recourse/booking/relaxed.ts';
import { addOpenings, addRules, rulesOf } from '../../recourse/booking/rules.ts';

/*
 * Let revisions be fractional. By duality the adversary is then one number, the level: the planner pays the level times
 * the total rise, and an option's rise only on its amount above the level. At a fixed level the model is tight.
 */

/** A linear lower estimate of the worst cost, as a function of the booking and the level. */
export interface LevelEstimate {
  constantAt(level: number): number;
  pricesAt(level: number): Float64Array;
}

/** Makes `kept` at least what the booking in `columns` may not drop, and returns the row. */
export function addKeepRule(linear: LinearModel, model: BookingModel, columns: number[], kept: Term[]): number {
  const jobs = model.jobIds.length;
  if (model.quota === undefined) return linear.atLeast(kept, jobs - allowedDrops(model, jobs));
  const leastKept = linear.integer();
  const booked = columns.filter((column) => column >= 0).map((column): Term => [column, model.revisedShare - 1]);
  linear.atLeast([[leastKept, 1], ...booked], -1e-9);
  return linear.atLeast([...kept, [leastKept, -1]], 0);
}

/** Fills an empty model for one level. Only the options of `core` may be booked, but all may be revised to. */
export function buildLevelModel(
  linear: LinearModel,
  model: BookingModel,
  level: number,
  core: Set<number>,
): { columns: number[]; estimateFrom(duals: Float64Array): LevelEstimate } {
  const { options } = model;
  const rules = rulesOf(model);
  const columns = options.map(({ commit }, option) => (core.has(option) ? linear.binary({ cost: commit }) : -1));
  addRules(linear, rules, (option) => (core.has(option) ? [[columns[option], 1]] : []));
  addOpenings(linear, model, columns);
  linear.setOffset(level * model.totalRise);

  const kept: Term[] = [];
  const amounts = options.map(({ run, rise }, option) => {
    const parts = [
      { cost: run, width: level },
      { cost: run + rise, width: 1 - level },
    ].filter(({ width }) => width > 0);
    return parts.flatMap(({ cost, width }): Term[] => {
      const added = linear.continuous({ cost, upper: width });
      if (!core.has(option)) return [[added, 1]];
      const stays = linear.continuous({ cost });
      linear.atMost(
        [
          [stays, 1],
          [columns[option], -width],
        ],
        0,
      );
      linear.atMost(
        [
          [added, 1],
          [columns[option], width],
        ],
        width,
      );
      kept.push([stays, 1]);
      return [
        [added, 1],
        [stays, 1],
      ];
    });
  });
  const ruleRows = addRules(linear, rules, (option) => amounts[option]);
  const keepRow = addKeepRule(linear, model, columns, kept);

  // Pricing the revision's rules bounds every booking at every level, inside the core or not.
  function estimateFrom(duals: Float64Array): LevelEstimate {
    const ruleDuals = rules.map(({ lower, upper }, rule) => {
      const dual = duals[ruleRows[rule]];
      return Number.isFinite(dual > 0 ? lower : upper) ? dual : 0;
    });
    const bonus = Math.max(0, duals[keepRow]);
    const net = netPrices(model, rules, ruleDuals);
    const jobs = model.jobIds.length;
    const isQuota = model.quota !== undefined;
    const paid = ruleDuals.reduce(
      (total, dual, rule) => (dual === 0 ? total : total + dual * (dual > 0 ? rules[rule].lower : rules[rule].upper)),
      isQuota ? 0 : bonus * (jobs - allowedDrops(model, jobs)),
    );
    const perBooked = isQuota ? bonus * (1 - model.revisedShare) : 0;
    return {
      constantAt: (at) =>
        options.reduce(
          (total, { rise }, option) => total + leastCost(net[option], rise, at),
          paid + at * model.totalRise,
        ),
      pricesAt: (at) =>
        pricesOf(
          model,
          ({ commit, rise }, option) =>
            commit + perBooked + leastCost(net[option] - bonus, rise, at) - leastCost(net[option], rise, at),
        ),
    };
  }

  return { columns, estimateFrom };
}
