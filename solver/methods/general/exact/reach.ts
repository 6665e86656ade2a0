import { featuresOf } from '../../../plan/features.ts';
import type { Problem } from '../../../plan/problem.ts';

const MOST_STEPS = 32;
/** Jobs under one common order are bits of one word. */
const MOST_ORDERED_JOBS = 31;

export function openSteps({ open }: Problem): number {
  return open.reduce((steps, operation) => steps + 1 + operation.loads.length, 0);
}

/** Whether exact search may be tried at all. */
export function isSearchable(problem: Problem): boolean {
  if (featuresOf(problem).has('sameOrder') && problem.jobs.length > MOST_ORDERED_JOBS) return false;
  return openSteps(problem) <= MOST_STEPS;
}
