<script setup lang="ts">
import { UiCheckbox, UiField, UiNumber } from '../../ui/index.ts';
import { budgetField, editGoal } from '../goal-fields.ts';

/** `blank` says what an empty field means. */
defineProps<{ label: string; blank: string }>();
const overruns = budgetField('overruns');
const partial = budgetField('partial');

function setPartial(isPartial: boolean): void {
  editGoal('Change the goal', (goal) => {
    const whole = !isPartial && overruns.value !== undefined && { overruns: Math.ceil(overruns.value) };
    return { ...goal, budget: { ...goal.budget, ...whole, partial: isPartial } };
  });
}
</script>

<template>
  <div class="stack">
    <UiField :label
      ><UiNumber v-model="overruns" :min="0" :step="partial ? undefined : 1" :placeholder="blank"
    /></UiField>
    <UiCheckbox
      :model-value="partial ?? false"
      label="Or more of them, each in part"
      @update:model-value="setPartial"
    />
  </div>
</template>
