<script setup lang="ts">
import { computed } from 'vue';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiField, UiNumber, UiSelect } from '../../ui/index.ts';
import { editGoal, goalField, recourseField } from '../goal-fields.ts';
import EditLinks from '../parts/EditLinks.vue';
import OverrunFields from '../parts/OverrunFields.vue';
import UncertaintyChoice from '../parts/UncertaintyChoice.vue';

const REPAIRS = [
  { value: 'replace', label: 'Replace changeovers' },
  { value: 'skip', label: 'Skip families' },
  { value: 'none', label: 'Change nothing' },
] as const;

const workspace = useWorkspace();
const anchor = goalField('anchor');
const outcomes = goalField('outcomes');
const replace = recourseField('replace', 3);
const skip = recourseField('skip', 1);
const tables = computed(() => workspace.plan.changeovers ?? []);
const table = computed(() => tables.value.find(({ id }) => id === workspace.plan.goal?.table));
const optionsOf = (ids: string[]): { value: string | undefined; label: string }[] =>
  ids.map((id) => ({ value: id, label: id }));

/** The anchor and the outcomes belong to one table, so they go with it. */
function chooseTable(id: string | undefined): void {
  const first = tables.value.find((other) => other.id === id)?.families[0];
  editGoal('Change the wheel’s table', ({ outcomes: _, anchor: had, ...goal }) => ({
    ...goal,
    table: id,
    ...(had && first && { anchor: first }),
  }));
}

const repair = computed({
  get: () => (skip.value !== undefined ? 'skip' : replace.value !== undefined ? 'replace' : 'none'),
  set: (kind: (typeof REPAIRS)[number]['value']) =>
    editGoal('Change the repair', (goal) =>
      kind === 'skip'
        ? { ...goal, recourse: { skip: 1 }, anchor: goal.anchor ?? table.value?.families[0] }
        : { ...goal, recourse: kind === 'replace' ? { replace: 3 } : {} },
    ),
});
</script>

<template>
  <div class="stack">
    <UiField label="Changeover table">
      <UiSelect
        :model-value="table?.id"
        :options="optionsOf(tables.map(({ id }) => id))"
        @update:model-value="chooseTable"
      />
    </UiField>
    <UncertaintyChoice :first-outcome="table?.times ?? []" />
    <OverrunFields v-if="!outcomes?.length" label="Changeovers that may be slow" blank="None" />
    <UiField label="Once I know, I may"><UiSelect v-model="repair" :options="REPAIRS" /></UiField>
    <UiField
      v-if="repair === 'replace'"
      label="Changeovers to replace"
      hint="Three move one block of families elsewhere."
    >
      <UiNumber v-model="replace" :min="3" :step="1" />
    </UiField>
    <template v-if="repair === 'skip'">
      <UiField label="Families to skip"
        ><UiNumber v-model="skip" :min="1" :max="Math.max(1, (table?.families.length ?? 0) - 2)" :step="1"
      /></UiField>
      <UiField label="Never skip"><UiSelect v-model="anchor" :options="optionsOf(table?.families ?? [])" /></UiField>
    </template>
    <EditLinks :links="[{ label: 'Changeover times', screen: 'plant', target: { view: 'changeovers' } }]" />
  </div>
</template>
