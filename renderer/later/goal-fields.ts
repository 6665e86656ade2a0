import { computed, type WritableComputedRef } from 'vue';
import type { PlanBudget, PlanGoal, PlanRecourse } from '../../solver/plan/schema.ts';
import { withField } from '../grid/column.ts';
import { useWorkspace } from '../stores/workspace.ts';

export function editGoal(label: string, change: (goal: PlanGoal) => PlanGoal): void {
  const workspace = useWorkspace();
  const goal = change(workspace.plan.goal ?? {});
  workspace.edit(label, (draft) => (draft.plan.goal = goal));
}

/** A field of the open scenario's goal, for `v-model`. Undefined removes it, unless there is a `blank` to store. */
export function goalField<Key extends keyof PlanGoal>(
  key: Key,
  blank?: PlanGoal[Key],
): WritableComputedRef<PlanGoal[Key]> {
  const workspace = useWorkspace();
  return computed({
    get: () => workspace.plan.goal?.[key],
    set: (value) => editGoal('Change the goal', (goal) => withField(goal, key, value ?? blank)),
  });
}

export function budgetField<Key extends keyof PlanBudget>(
  key: Key,
  blank?: PlanBudget[Key],
): WritableComputedRef<PlanBudget[Key]> {
  const budget = goalField('budget');
  return computed({
    get: () => budget.value?.[key],
    set: (value) => (budget.value = withField(budget.value ?? {}, key, value ?? blank)),
  });
}

export function recourseField<Key extends keyof PlanRecourse>(
  key: Key,
  blank?: PlanRecourse[Key],
): WritableComputedRef<PlanRecourse[Key]> {
  const recourse = goalField('recourse');
  return computed({
    get: () => recourse.value?.[key],
    set: (value) => (recourse.value = withField(recourse.value ?? {}, key, value ?? blank)),
  });
}
