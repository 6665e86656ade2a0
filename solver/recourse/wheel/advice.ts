import type { ModelLender, SolveBudget } from '../../milp/index.ts';
import type { Plan } from '../../plan/schema.ts';
import { arcsOf, timeOf, wheelAlong, wheelModelOf, wheelOf } from './model.ts';
import { repairerOf } from './repairer.ts';
import { worstCycle } from './worst-case.ts';

/** A changeover whose time differs from the table's. */
export interface Changeover {
  before: string;
  after: string;
  minutes: number;
}

export interface WheelAdvice {
  /** The families to run this cycle, in order. Skipped ones are absent. */
  repaired: string[];
  /** The cycle's changeover time on the standard wheel, and after the repair. */
  before: number;
  after: number;
}

/** The best repair that the goal allows, once this cycle's changeover times are known. */
export function adviseWheel(plan: Plan, wheel: string[], known: Changeover[]): WheelAdvice {
  const model = wheelModelOf(plan);
  const times = model.nominal.slice();
  for (const { before, after, minutes } of known) {
    const [arc] = arcsOf(model, wheelOf(model, [before, after]));
    if (model.families.includes(before) && model.families.includes(after) && times[arc] < Infinity)
      times[arc] = minutes;
  }
  const standard = wheelOf(model, wheel);
  const repairer = repairerOf(model, times);
  repairer.use(standard);
  const after = repairer.shortest(times);
  const repaired = wheelAlong(model, repairer.arcs()).map((family) => model.families[family]);
  return { repaired, before: timeOf(arcsOf(model, standard), times), after };
}

/** The changeovers that differ from the table in the worst cycle that could be found within the budget. */
export function worstChangeovers(plan: Plan, wheel: string[], lend: ModelLender, budget?: SolveBudget): Changeover[] {
  const model = wheelModelOf(plan);
  const { families, size, nominal } = model;
  const { times } = worstCycle(model, wheelOf(model, wheel), repairerOf(model), lend, { budget });
  return [...times.keys()]
    .filter((arc) => Math.abs(times[arc] - nominal[arc]) > 1e-6)
    .map((arc) => ({ before: families[Math.floor(arc / size)], after: families[arc % size], minutes: times[arc] }));
}
