import { issueAt, type PlanIssue } from '../plan/issue.ts';
import type { Problem } from '../plan/problem.ts';
import { refuseGoalFields } from './definition.ts';
import { nominalGoal } from './nominal.ts';

/** What no goal accepts that replays a schedule's orders under other times. `field` is the one that asks for it. */
export function refuseReplay(problem: Problem, field: 'risk' | 'minimize'): PlanIssue[] {
  const { plan, open } = problem;
  const fault =
    'uncertain times cannot be planned for together with a pool of "workers". Plan for nominal times, or give plain durations.';
  return [
    ...nominalGoal.refusals(problem),
    ...refuseGoalFields(
      problem,
      ['budget.totalRise', 'budget.limits'],
      'this limits costs, not times. Set "decide", or remove it.',
    ),
    ...(open.some((operation) => operation.durationByWorkers) ? [issueAt(plan, ['goal', field], fault)] : []),
  ];
}
