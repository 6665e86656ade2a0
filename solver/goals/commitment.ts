import { issueAt, type PlanIssue } from '../plan/issue.ts';
import type { Problem } from '../plan/problem.ts';
import { refuseGoalFields } from './definition.ts';

const SCHEDULE_FIELDS = [
  'budget.perMachine',
  'budget.lateReleases',
  'budget.totalDelay',
  'recourse.swaps',
  'recourse.dispatch',
];

/** What no commitment accepts. `minimize` and `then` may stay: they are for the schedule that follows it. */
export function commitmentRefusals(problem: Problem): PlanIssue[] {
  const { kind, source } = problem.goal;
  const issues = refuseGoalFields(problem, SCHEDULE_FIELDS, `this belongs to a schedule, not to a ${kind}. Remove it.`);
  if (source.risk !== undefined && source.risk !== 'worst') {
    const fault = `a ${kind} is judged by its worst case, not by "${source.risk}". Remove it.`;
    issues.push(issueAt(problem.plan, ['goal', 'risk'], fault));
  }
  return issues;
}
