import { chanceValuer } from '../risk/chance-valuer.ts';
import { checkScheduleOf, refuseGoalFields, type GoalDefinition } from './definition.ts';
import { refuseReplay } from './uncertain-refusals.ts';

export const chanceGoal: GoalDefinition = {
  refusals: (problem) => [
    ...refuseReplay(problem, 'minimize'),
    ...refuseGoalFields(
      problem,
      ['risk', 'recourse.swaps', 'recourse.dispatch'],
      '"missChance" weighs all outcomes by their chances and keeps every order. Remove this, or minimize "makespan".',
    ),
  ],
  valuer: chanceValuer,
  check: checkScheduleOf,
};
