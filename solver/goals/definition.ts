import { issueAt, valueAt, type PlanIssue } from '../plan/issue.ts';
import type { Problem } from '../plan/problem.ts';
import type { Certainty, Decision } from '../plan/result.ts';
import { checkSchedule, type Verdict } from '../schedule/checker/index.ts';
import type { Timeline } from '../schedule/timeline.ts';

export interface Valuation {
  value: number;
  certainty: Certainty;
  /** With a guarantee: the true value is at least this. */
  atLeast?: number;
}

/** Values a valid sequence, which the given timeline has just timed at nominal times and must be left to hold. */
export interface Valuer {
  /** Once it knows that the value exceeds `cutoff`, it may settle for a loose one that does too. */
  value(timeline: Timeline, cutoff?: number): Valuation;
  /** `value` with more effort, up to half a second, for an answer that a run ends with and that is not yet exact. */
  finalValue?(timeline: Timeline): Valuation;
  /**
   * A quicker stand-in for `value`, by which the general search compares neighbours. It may be smoothed, and may
   * return anything above `cutoff` once it knows that it will end there.
   */
  score?(timeline: Timeline, cutoff: number): number;
}

/** What one kind of goal accepts, what its answers are worth, and how they are checked. */
export interface GoalDefinition {
  /** Why the goal cannot be pursued on this plan, naming the fields; empty if it can. */
  refusals(problem: Problem): PlanIssue[];
  /** With a valuer, methods offer bare sequences. */
  valuer?(problem: Problem): Valuer;
  /** Every answer passes this before anyone sees it. It must stand any decision, however wrong. */
  check(problem: Problem, decision: Decision): Verdict;
}

/** The check of every goal whose answer is an ordinary schedule. */
export function checkScheduleOf(problem: Problem, decision: Decision): Verdict {
  if (decision.schedule) return checkSchedule(problem, decision.schedule);
  return { violations: [{ rule: 'complete', message: 'The result has no schedule.', jobs: [] }] };
}

/** Refuses those of the goal's fields, such as `budget.partial`, that the plan gives. */
export function refuseGoalFields(problem: Problem, fields: readonly string[], fault: string): PlanIssue[] {
  return fields
    .map((field) => ['goal', ...field.split('.')])
    .filter((path) => valueAt(problem.plan, path) !== undefined)
    .map((path) => issueAt(problem.plan, path, fault));
}
