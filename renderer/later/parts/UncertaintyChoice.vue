<script setup lang="ts">
import { computed } from 'vue';
import type { PlanGoal } from '../../../solver/plan/schema.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiField, UiSelect } from '../../ui/index.ts';
import { editGoal } from '../goal-fields.ts';

const KINDS = [
  { value: false, label: 'A few overrun' },
  { value: true, label: 'One of my listed outcomes' },
];

const { firstOutcome, partial } = defineProps<{
  firstOutcome: NonNullable<PlanGoal['outcomes']>[number];
  partial?: boolean;
}>();
const workspace = useWorkspace();
const isListed = computed({
  get: () => Boolean(workspace.plan.goal?.outcomes?.length),
  set: (listed) =>
    editGoal('Change what may go wrong', ({ budget: _, outcomes: __, ...goal }) =>
      listed
        ? { ...goal, outcomes: [firstOutcome] }
        : { ...goal, budget: { overruns: 1, ...(partial && { partial }) } },
    ),
});
</script>

<template>
  <UiField label="What may go wrong"><UiSelect v-model="isListed" :options="KINDS" /></UiField>
</template>
