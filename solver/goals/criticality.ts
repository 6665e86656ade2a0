import { issueAt, type PlanIssue } from '../plan/issue.ts';
import { type Feature, featuresOf } from '../plan/features.ts';
import type { Problem } from '../plan/problem.ts';
import { checkFixedStarts } from '../schedule/checker/fixed-starts.ts';
import { checkScheduleOf, refuseGoalFields, type GoalDefinition } from './definition.ts';

/** Rules that have no meaning once a job may be dropped or run into the next, as the plan names them. */
const REFUSED: [Feature, string][] = [
  ['calendars', 'a "calendar" or "closed" periods'],
  ['changeovers', '"changeovers"'],
  ['ownSetups', 'a "setup"'],
  ['loads', '"loads"'],
  ['actuals', 'an "actual"'],
  ['workers', '"workers" ("durationByWorkers")'],
  ['sameMachine', '"sameMachine"'],
  ['sameOrder', '"sameOrder"'],
];

function refusals(problem: Problem): PlanIssue[] {
  const features = featuresOf(problem);
  const mixtures = REFUSED.filter(([feature]) => features.has(feature)).map(([, name]) =>
    issueAt(
      problem.plan,
      ['goal', 'risk'],
      `"criticality" cannot be combined with ${name}. Remove that, or choose another goal.`,
    ),
  );
  const fields = [
    'recourse',
    'quota',
    'table',
    'anchor',
    ...(problem.goal.measure === 'missChance' ? ['minimize'] : []),
  ];
  return [
    ...mixtures,
    ...refuseGoalFields(problem, fields, 'this cannot be combined with "criticality". Remove one of the two.'),
  ];
}

export const criticalityGoal: GoalDefinition = {
  refusals,
  check: (problem, decision) =>
    decision.schedule ? checkFixedStarts(problem, decision.schedule) : checkScheduleOf(problem, decision),
};
