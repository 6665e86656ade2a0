import type { NominalMeasure, Plan, PlanBudget } from '../../../../solver/plan/schema.ts';
import { formatCount } from '../../../format/numbers.ts';
import { compact, ordinaryGoal, withAim } from '../../../goal/choices.ts';
import { exposureOf } from '../../../goal/exposure.ts';

/** The plan with the goal of a normal day. */
export function unprotectedPlan(plan: Plan, measure: NominalMeasure): Plan {
  return { ...plan, goal: compact({ ...withAim(ordinaryGoal(plan.goal), measure), risk: undefined }) };
}

/** The plan with the goal of the best worst day within `budget`. */
export function protectedPlan(plan: Plan, measure: NominalMeasure, budget: PlanBudget): Plan {
  return { ...plan, goal: { ...unprotectedPlan(plan, measure).goal, risk: 'worst', budget } };
}

/** "Protected against 3 overruns". */
export function protectedName(plan: Plan): string {
  const { risk, budget: { overruns, lateReleases } = {} } = plan.goal ?? {};
  if (!risk) return 'Unprotected';
  if (overruns && exposureOf(plan).overruns) return `Protected against ${formatCount(overruns, 'overrun')}`;
  return lateReleases
    ? `Protected against ${formatCount(lateReleases, 'late delivery', 'late deliveries')}`
    : 'Protected';
}
