import type { Plan, PlanGoal, PlanJob } from '../../solver/plan/schema.ts';
import { cheapBooking } from '../../solver/recourse/booking/greedy.ts';
import { bookingModelOf, pricesOf } from '../../solver/recourse/booking/model.ts';
import { isSingleCost, suggestedCost, suggestedLoad } from '../../solver/recourse/booking/suggest.ts';
import type { LaterQuestion } from './questions.ts';

type BookingKind = 'loading' | 'quota';

const fewOf = (count: number): number => Math.max(1, Math.round(count / 5));

/** Two significant digits, as a planner would name a starting value. */
const roughly = (value: number): number => Number(value.toPrecision(2));

/** Prices jobs from their times. Unless `overwrite`, a cost of the right form stays. */
export function withCosts(plan: Plan, decide: BookingKind, overwrite = false): Plan {
  const priced = (job: PlanJob): PlanJob =>
    !overwrite && job.cost && isSingleCost(job.cost) === (decide === 'quota')
      ? job
      : { ...job, cost: suggestedCost(plan, job, decide) };
  return { ...plan, jobs: plan.jobs?.map(priced) };
}

/** Switches a booking's goal between a loading and a quota, and supplies what the new kind needs. */
export function asBooking(plan: Plan, decide: BookingKind, goal: PlanGoal = plan.goal ?? {}): Plan {
  const { quota, budget: { limits: _, ...budget } = {}, ...rest } = goal;
  const { jobs = [], machines = [] } = plan;
  const costed = withCosts(plan, decide);
  if (decide === 'quota') {
    const total = jobs.reduce((sum, { quantity = 1 }) => sum + quantity, 0);
    return { ...costed, goal: { ...rest, budget, decide, quota: quota ?? roughly(total / 2) } };
  }
  // Capacities that the planner gave are in a unit of the planner's own, so loads in hours would be wrong for them.
  const hasUnit =
    machines.some(({ capacity }) => capacity !== undefined) || jobs.some(({ load }) => load !== undefined);
  const asked = { ...costed, goal: { ...rest, budget, decide } };
  return hasUnit
    ? asked
    : withCapacities({ ...asked, jobs: asked.jobs?.map((job) => ({ ...job, load: suggestedLoad(plan, job) })) });
}

/** Without capacities the cheapest machine would get everything. These are the first round ones that leave some room. */
function withCapacities(plan: Plan): Plan {
  const { jobs = [], machines = [] } = plan;
  const total = jobs.reduce((sum, { load = 1 }) => sum + load, 0);
  for (let room = (1.3 * total) / machines.length; room < total; room *= 1.2) {
    const limited = { ...plan, machines: machines.map((machine) => ({ ...machine, capacity: roughly(room) })) };
    const model = bookingModelOf(limited);
    if (
      cheapBooking(
        model,
        pricesOf(model, ({ run }) => run),
      )
    )
      return limited;
  }
  return plan;
}

function askBooking(plan: Plan, protection: PlanGoal): Plan {
  const { decide, quota, minimize, then } = plan.goal ?? {};
  const later = minimize !== 'missChance' && { ...(minimize && { minimize }), ...(then && { then }) };
  return asBooking(plan, decide === 'quota' ? 'quota' : 'loading', { ...later, ...protection, quota });
}

const ASK: Record<LaterQuestion, (plan: Plan) => Plan> = {
  dispatch(plan) {
    const { outcomes, budget, decide } = plan.goal ?? {};
    const uncertainty =
      outcomes?.length && decide !== 'wheel'
        ? { outcomes }
        : { budget: { overruns: budget?.overruns ?? fewOf(plan.jobs?.length ?? 0), partial: true } };
    return { ...plan, goal: { minimize: 'makespan', risk: 'worst', ...uncertainty, recourse: { dispatch: 'list' } } };
  },
  swaps(plan) {
    const budget = { overruns: plan.goal?.budget?.overruns ?? fewOf(plan.jobs?.length ?? 0), partial: true };
    return { ...plan, goal: { minimize: 'completion', risk: 'worst', budget, recourse: { swaps: 2 } } };
  },
  criticality(plan) {
    const withLevels = (job: PlanJob): PlanJob => {
      const { duration, overrun, ...rest } = job;
      return typeof duration === 'number' && typeof overrun === 'number' && overrun > 0
        ? { ...rest, durationByLevel: [duration, duration + overrun] }
        : job;
    };
    return { ...plan, jobs: plan.jobs?.map(withLevels), goal: { minimize: 'makespan', risk: 'criticality' } };
  },
  pull(plan) {
    const overruns = fewOf(plan.jobs?.length ?? 0);
    return askBooking(plan, { budget: { overruns }, recourse: { pull: Math.ceil(overruns / 2) } });
  },
  revise(plan) {
    const asked = askBooking(plan, { recourse: { revise: 0.3 } });
    const { options, jobIds } = bookingModelOf(asked);
    const meanRise = options.reduce((sum, { rise }) => sum + rise / options.length, 0);
    return { ...asked, goal: { ...asked.goal, budget: { totalRise: roughly(meanRise * fewOf(jobIds.length)) } } };
  },
  wheel(plan) {
    const table =
      plan.changeovers?.find(({ id }) => plan.machines?.some(({ changeovers }) => changeovers === id)) ??
      plan.changeovers?.[0];
    const { minimize } = plan.goal ?? {};
    const later = minimize && minimize !== 'missChance' && { minimize };
    return {
      ...plan,
      goal: {
        ...later,
        decide: 'wheel',
        ...(table && { table: table.id }),
        budget: { overruns: 1 },
        recourse: { replace: 3 },
      },
    };
  },
};

/** The plan with a goal that asks the question, at sensible starting values. */
export function ask(question: LaterQuestion, plan: Plan): Plan {
  return ASK[question](plan);
}
