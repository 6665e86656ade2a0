import { benchObstacle } from '../methods/swaps/shape.ts';
import { issueAt } from '../plan/issue.ts';
import { checkScheduleOf, refuseGoalFields, type GoalDefinition } from './definition.ts';
import { refuseReplay } from './uncertain-refusals.ts';

const PATH = ['goal', 'recourse', 'swaps'];

/** It has no valuer: an order's worst case takes a linear model, which its method solves. */
export const swapsGoal: GoalDefinition = {
  refusals(problem) {
    const { plan, goal } = problem;
    const issues = [
      ...refuseReplay(problem, 'risk'),
      ...refuseGoalFields(problem, ['recourse.dispatch'], 'a plan has either swaps or a dispatch policy. Remove one.'),
    ];
    if (goal.measure !== 'completion' || goal.source.risk !== 'worst') {
      issues.push(
        issueAt(plan, PATH, 'swaps need "minimize": "completion" and "risk": "worst". Set both, or remove "swaps".'),
      );
    }
    const obstacle = benchObstacle(problem);
    if (obstacle) {
      issues.push(
        issueAt(
          plan,
          PATH,
          `swaps are planned for plain jobs on one machine, and do not work with ${obstacle}. Remove that, or "swaps".`,
        ),
      );
    }
    return issues;
  },
  check: checkScheduleOf,
};
