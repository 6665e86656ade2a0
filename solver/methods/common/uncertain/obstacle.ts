import { nameFeaturesBeyond } from '../../../goals/feature-names.ts';
import type { Feature } from '../../../plan/features.ts';
import type { Problem } from '../../../plan/problem.ts';
import { limitsOf } from '../../../risk/limits.ts';
import { hasListedOutcomes, mayComeLate, plainFeatures } from './shape.ts';

// An obstacle is what keeps a plan from having a shape, in words that follow "does not work with".

export function plainObstacle(problem: Problem, extra: readonly Feature[] = []): string | undefined {
  if (hasListedOutcomes(problem)) return 'listed "outcomes"';
  if (mayComeLate(problem)) return 'late releases ("releaseDelay")';
  if (problem.jobs.length === 0) return 'a plan that has no jobs';
  return nameFeaturesBeyond(problem, plainFeatures(problem, extra));
}

/** Regret is known for intervals alone, where every overrun may come at once. */
export function budgetObstacle(problem: Problem): string | undefined {
  const { overruns, perMachine } = limitsOf(problem);
  return [overruns, ...perMachine].some(Number.isFinite) ? 'a "budget" on the overruns' : undefined;
}

export function weightObstacle({ jobs }: Problem): string | undefined {
  return jobs.every(({ weight }) => weight === 1) ? undefined : 'job weights';
}

export function sizeObstacle({ jobs }: Problem, mostJobs: number): string | undefined {
  return jobs.length > mostJobs ? `more than ${mostJobs} jobs` : undefined;
}
