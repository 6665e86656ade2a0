import type { GoalKind } from '../plan/goal.ts';
import type { PlanIssue } from '../plan/issue.ts';
import type { Problem } from '../plan/problem.ts';
import { chanceGoal } from './chance.ts';
import { criticalityGoal } from './criticality.ts';
import type { GoalDefinition } from './definition.ts';
import { bookingGoal } from './booking.ts';
import { dispatchGoal } from './dispatch.ts';
import { nominalGoal } from './nominal.ts';
import { wheelGoal } from './wheel.ts';
import { regretGoal } from './regret.ts';
import { swapsGoal } from './swaps.ts';
import { worstGoal } from './worst.ts';

const GOALS: Record<GoalKind, GoalDefinition> = {
  nominal: nominalGoal,
  dispatch: dispatchGoal,
  loading: bookingGoal,
  quota: bookingGoal,
  wheel: wheelGoal,
  worst: worstGoal,
  regret: regretGoal,
  swaps: swapsGoal,
  chance: chanceGoal,
  criticality: criticalityGoal,
};

export function goalDefinition(problem: Problem): GoalDefinition {
  return GOALS[problem.goal.kind];
}

export function findRefusals(problem: Problem): PlanIssue[] {
  return goalDefinition(problem).refusals(problem);
}
