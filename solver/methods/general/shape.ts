import type { GoalKind } from '../../plan/goal.ts';
import type { Problem } from '../../plan/problem.ts';
import type { NominalMeasure } from '../../plan/schema.ts';

/** What the methods for any plan have in common. Their goals are those whose answer is a sequence with a valuer. */
export const ANY_PLAN = {
  goals: ['nominal', 'worst', 'chance'] as GoalKind[],
  isGeneral: true,
  /** An operation without a machine is left to the diagnosis. */
  fits: (problem: Problem): boolean => problem.open.every((operation) => operation.machines.length > 0),
};

/** For those that only build and value sequences. Regret has a valuer too, but no nominal bound holds for it. */
export const ANY_VALUED_PLAN = { ...ANY_PLAN, goals: [...ANY_PLAN.goals, 'regret'] as GoalKind[] };

/** The nominal measure that goes with the goal: a chance of missing a deadline falls with the makespan. */
export function nominalMeasure({ goal }: Problem): NominalMeasure {
  return goal.measure === 'missChance' ? 'makespan' : goal.measure;
}

/** Whether no schedule's value lies below its nominal measure. Listed outcomes may be shorter than nominal. */
export function isBoundedByNominal({ goal }: Problem): boolean {
  return goal.kind === 'nominal' || (goal.kind === 'worst' && !goal.source.outcomes);
}
