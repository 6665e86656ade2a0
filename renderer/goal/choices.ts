import { findRefusals } from '../../solver/goals/index.ts';
import { operationsOf } from '../../solver/plan/defaults.ts';
import { compileGoal } from '../../solver/plan/goal.ts';
import type { Problem } from '../../solver/plan/problem.ts';
import type { Measure, Plan, PlanGoal } from '../../solver/plan/schema.ts';
import { budgetFor, exposureOf, hasWorstCase } from './exposure.ts';
import { AIMS } from './words.ts';

export type Stance = 'normal' | 'worst' | 'regret';

/** Why an option does not fit the plan, and the place where that can be mended. */
export interface Obstacle {
  text: string;
  remedy?: 'uncertainty' | 'jobs';
}

export interface Choice<Value> {
  value: Value;
  label: string;
  hint: string;
  obstacle?: Obstacle;
}

const AIM_HINTS: Record<Measure, string> = {
  tardiness: 'Minutes past the due times, by job weight.',
  lateJobs: 'However late they are, by job weight.',
  makespan: 'The moment when the last job is done.',
  completion: 'Gets weighty and short jobs out first.',
  setupTime: 'All changeovers added up.',
  missChance: 'For all jobs, while run times scatter.',
};

const STANCES: Omit<Choice<Stance>, 'obstacle'>[] = [
  { value: 'normal', label: 'A normal day', hint: 'Everything takes its planned time.' },
  { value: 'worst', label: 'A bad day', hint: 'Holds up best when things go wrong in the worst places.' },
  {
    value: 'regret',
    label: 'Any day, against hindsight',
    hint: 'Stays closest to the best schedule for the day that came.',
  },
];

const WORKERS: Obstacle = { text: 'Not where jobs share a pool of workers.' };

/** Leaves out the fields that are undefined or empty lists, as a plan file would. */
export function compact<Fields extends object>(fields: Fields): Fields {
  const isEmpty = (value: unknown): boolean => value === undefined || (Array.isArray(value) && value.length === 0);
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => !isEmpty(value))) as Fields;
}

/** A goal of one fixed schedule, keeping what it can of one that decides later. */
export function ordinaryGoal({
  minimize,
  then,
  deadline,
  risk,
  budget,
  outcomes,
  decide = 'schedule',
}: PlanGoal = {}): PlanGoal {
  if (decide !== 'schedule' || risk === 'criticality') return compact({ minimize, then, deadline });
  return compact({ minimize, then, deadline, risk, budget, outcomes });
}

export function withAim(goal: PlanGoal, minimize: Measure): PlanGoal {
  const then = goal.then?.filter((measure) => measure !== minimize);
  return compact({ ...goal, minimize, then, risk: minimize === 'missChance' ? undefined : goal.risk });
}

/** A normal day keeps the budget, so that going back to a bad day finds it as it was. */
export function withStance(plan: Plan, stance: Stance): PlanGoal {
  const { goal = {} } = plan;
  if (stance === 'normal') return compact({ ...goal, risk: undefined });
  const budget = goal.budget ?? budgetFor(plan);
  return compact({ ...goal, risk: stance, budget: Object.keys(budget).length > 0 ? budget : undefined });
}

function refusalOf(problem: Problem | undefined, goal: PlanGoal): Obstacle | undefined {
  if (!problem) return undefined;
  const [issue] = findRefusals({ ...problem, plan: { ...problem.plan, goal }, goal: compileGoal(goal, problem.clock) });
  if (!issue) return undefined;
  // The solver names fields as a plan file spells them, which a planner never sees.
  const cause = /does not work with (.*)\. Remove/.exec(issue.message)?.[1].replaceAll(/ \("\w+"\)|"/g, '');
  return { text: cause ? `Not possible with ${cause}.` : issue.message };
}

/** Regret is solved under limits for some plans, and only without limits for others. */
export function fittingGoal(plan: Plan, problem: Problem | undefined, stance: Stance): PlanGoal {
  const goal = withStance(plan, stance);
  const unlimited = compact({ ...goal, budget: undefined });
  return stance === 'regret' && refusalOf(problem, goal) && !refusalOf(problem, unlimited) ? unlimited : goal;
}

function sharesWorkers({ jobs = [] }: Plan): boolean {
  return jobs.flatMap(operationsOf).some(({ durationByWorkers, actual }) => durationByWorkers && !actual);
}

function aimObstacle(plan: Plan, measure: Measure): Obstacle | undefined {
  const { jobs = [], machines = [] } = plan;
  if (measure === 'tardiness' || measure === 'lateJobs') {
    return jobs.some(({ due }) => due !== undefined) ? undefined : { text: 'No job has a due time.', remedy: 'jobs' };
  }
  if (measure === 'setupTime') {
    const hasSetups =
      machines.some(({ changeovers }) => changeovers) || jobs.flatMap(operationsOf).some(({ setup }) => setup);
    return hasSetups ? undefined : { text: 'This plan has no changeovers.' };
  }
  if (measure !== 'missChance') return undefined;
  if (sharesWorkers(plan)) return WORKERS;
  return exposureOf(plan).spreads ? undefined : { text: 'No run time has a ± spread.', remedy: 'uncertainty' };
}

function stanceObstacle(plan: Plan, problem: Problem | undefined, stance: Stance): Obstacle | undefined {
  if (stance === 'normal') return undefined;
  if (plan.goal?.minimize === 'missChance') return { text: 'A chance already weighs good and bad days.' };
  if (sharesWorkers(plan)) return WORKERS;
  if (!hasWorstCase(plan)) return { text: 'Nothing may overrun or arrive late yet.', remedy: 'uncertainty' };
  if (stance === 'regret' && !['makespan', 'completion'].includes(plan.goal?.minimize ?? 'makespan')) {
    return { text: 'Only for the finish, or for the time to finish jobs.' };
  }
  return refusalOf(problem, fittingGoal(plan, problem, stance));
}

export function aimChoices(plan: Plan): Choice<Measure>[] {
  return (Object.keys(AIM_HINTS) as Measure[]).map((value) => ({
    value,
    label: AIMS[value],
    hint: AIM_HINTS[value],
    obstacle: aimObstacle(plan, value),
  }));
}

export function stanceChoices(plan: Plan, problem: Problem | undefined): Choice<Stance>[] {
  return STANCES.map((stance) => ({ ...stance, obstacle: stanceObstacle(plan, problem, stance.value) }));
}
