import { decidesSchedule } from '../defaults.ts';
import { InputError, issueAt, valueAt, type PlanIssue } from '../issue.ts';
import { reviewFamilies } from './review-families.ts';
import { reviewJobs } from './review-jobs.ts';
import { reviewPlant } from './review-plant.ts';
import { Review } from './review.ts';
import { PLAN_FORMAT, type Plan } from '../schema.ts';
import { findShapeIssues } from './shape-issues.ts';

function reviewGoal(review: Review): void {
  const { goal = {}, jobs = [] } = review.plan;
  review.instant(['goal', 'deadline'], goal.deadline);
  review.reference(['goal', 'table'], 'changeovers', goal.table);
  if (goal.minimize === 'missChance' && goal.deadline === undefined) {
    review.report(['goal', 'deadline'], '"missChance" needs a deadline. Give the time by which all must be done.');
  }
  for (const machine of Object.keys(goal.budget?.perMachine ?? {})) {
    review.reference(['goal', 'budget', 'perMachine'], 'machines', machine);
  }
  if (!goal.outcomes || !decidesSchedule(review.plan)) return;
  const routed = new Set(jobs.filter((job) => (job.operations?.length ?? 1) > 1).map((job) => job.id));
  goal.outcomes.forEach((outcome, index) => {
    const path = ['goal', 'outcomes', index];
    if (Array.isArray(outcome)) return review.report(path, 'only a wheel takes a matrix. Give minutes by job id.');
    for (const job of Object.keys(outcome)) {
      review.reference(path, 'jobs', job);
      if (routed.has(job)) review.report(path, `"${job}" has several operations. Give it overruns instead.`);
    }
  });
}

/** Every fault of form or, if there is none, of meaning. A goal that does not fit the plan is refused later. */
export function findIssues(input: unknown): PlanIssue[] {
  const format = valueAt(input, ['format']);
  if (typeof format === 'string' && format !== PLAN_FORMAT) {
    const fault = `this release reads "${PLAN_FORMAT}", not "${format}". Open the file with a newer Shiftwright.`;
    return [issueAt(input, ['format'], fault)];
  }
  const shapeIssues = findShapeIssues(input);
  if (shapeIssues.length > 0) return shapeIssues;
  const review = new Review(input as Plan);
  reviewPlant(review);
  reviewJobs(review);
  reviewGoal(review);
  if (decidesSchedule(review.plan)) reviewFamilies(review);
  return [...new Map(review.issues.map((issue) => [issue.message, issue])).values()];
}

/** The input itself, once it is known to be a valid plan. Throws an InputError otherwise. */
export function parsePlan(input: unknown): Plan {
  const issues = findIssues(input);
  if (issues.length > 0) throw new InputError(issues);
  return input as Plan;
}
