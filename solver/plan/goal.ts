import type { Clock } from '../time/clock.ts';
import type { Measure, NominalMeasure, PlanBudget, PlanGoal, PlanRecourse } from './schema.ts';

/** The kinds of question that a plan can ask. Each has one definition of what an answer is and what it is worth. */
export type GoalKind =
  'nominal' | 'worst' | 'regret' | 'chance' | 'criticality' | 'swaps' | 'dispatch' | 'loading' | 'quota' | 'wheel';

export interface Goal {
  kind: GoalKind;
  measure: Measure;
  then: NominalMeasure[];
  /** In minutes; Infinity if there is none. */
  deadline: number;
  budget: PlanBudget;
  recourse: PlanRecourse;
  source: PlanGoal;
}

export function goalKindOf(goal: PlanGoal = {}): GoalKind {
  if (goal.decide !== undefined && goal.decide !== 'schedule') return goal.decide;
  if (goal.risk === 'criticality') return 'criticality';
  if (goal.minimize === 'missChance') return 'chance';
  if (goal.recourse?.swaps !== undefined) return 'swaps';
  if (goal.recourse?.dispatch !== undefined) return 'dispatch';
  return goal.risk ?? 'nominal';
}

export function compileGoal(source: PlanGoal, clock: Clock): Goal {
  return {
    kind: goalKindOf(source),
    measure: source.minimize ?? 'makespan',
    then: source.then ?? [],
    deadline: clock.minutes(source.deadline ?? Infinity),
    budget: source.budget ?? {},
    recourse: source.recourse ?? {},
    source,
  };
}
