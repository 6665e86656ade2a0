import { operationsOf } from '../../solver/plan/defaults.ts';
import type { Plan, PlanBudget, PlanOperation } from '../../solver/plan/schema.ts';

/** Which kinds of uncertainty a plan carries. */
export interface Exposure {
  overruns: boolean;
  delays: boolean;
  spreads: boolean;
  /** What a planner calls the things that overrun here. */
  noun: string;
  nouns: string;
}

/** The values of a field that is one number, or one for each machine. */
export function minutesIn(field: PlanOperation['overrun']): number[] {
  return typeof field === 'number' ? [field] : Object.values(field ?? {});
}

export function exposureOf({ jobs = [], changeovers = [] }: Plan): Exposure {
  const operations = jobs.flatMap(operationsOf).filter(({ actual }) => !actual);
  const setups =
    operations.some(({ setupOverrun }) => setupOverrun) ||
    changeovers.some(({ overruns }) => overruns?.some((row) => row.some(Boolean)));
  const run = jobs.some((job) => operationsOf(job).length > 1) ? 'operation' : 'job';
  return {
    overruns: setups || operations.some(({ overrun }) => minutesIn(overrun).some(Boolean)),
    delays: jobs.some(({ releaseDelay }) => releaseDelay),
    spreads: operations.some(({ variance }) => variance),
    noun: setups ? `${run} or changeover` : run,
    nouns: setups ? `${run}s or changeovers` : `${run}s`,
  };
}

/** Whether a worst case can differ from the normal day. */
export function hasWorstCase(plan: Plan): boolean {
  const { overruns, delays } = exposureOf(plan);
  return overruns || delays || Boolean(plan.goal?.outcomes?.length);
}

/** The goal's own budget where it plans for trouble, and else a bad but ordinary day. */
export function budgetFor(plan: Plan): PlanBudget {
  if (plan.goal?.risk === 'worst' || plan.goal?.risk === 'regret') return plan.goal.budget ?? {};
  const { overruns, delays } = exposureOf(plan);
  return { ...(overruns || !delays ? { overruns: 3 } : {}), ...(delays ? { lateReleases: 1 } : {}) };
}
