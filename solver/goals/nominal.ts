import type { NominalMeasure } from '../plan/schema.ts';
import { TOTAL_OF } from '../schedule/floor-state.ts';
import { checkScheduleOf, refuseGoalFields, type GoalDefinition } from './definition.ts';

const COMMITMENT_FIELDS = [
  'quota',
  'table',
  'anchor',
  'recourse.pull',
  'recourse.revise',
  'recourse.replace',
  'recourse.skip',
];

export const nominalGoal: GoalDefinition = {
  // A budget or outcomes without `risk` are data, like overruns: times stay nominal.
  refusals: (problem) =>
    refuseGoalFields(problem, COMMITMENT_FIELDS, 'this belongs to a commitment. Set "decide", or remove it.'),
  valuer(problem) {
    const total = TOTAL_OF[problem.goal.measure as NominalMeasure];
    return { value: (timeline) => ({ value: timeline.state.totals[total], certainty: 'exact' }) };
  },
  check: checkScheduleOf,
};
