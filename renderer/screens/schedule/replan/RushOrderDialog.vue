<script setup lang="ts">
import { computed, ref } from 'vue';
import { jobFromProduct } from '../../../../solver/plan/catalog.ts';
import type { PlanJob } from '../../../../solver/plan/schema.ts';
import { findIssues } from '../../../../solver/plan/validation/validate.ts';
import { nextName } from '../../../../solver/plan/editing/what-if.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { UiField, UiInput, UiNumber, UiSelect } from '../../../ui/index.ts';
import { changePlan } from '../editing.ts';
import FormDialog from '../FormDialog.vue';
import MomentInput from '../MomentInput.vue';
import { repeatOf } from './rush-order.ts';

const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();
const { plan, catalog } = workspace;
const problem = workspace.problem!;

const SHIFT = 480;
/** How many times a rush order counts, against the weightiest job so far. */
const URGENCY = 2;
const hasCatalog = catalog.length > 0;
const options = (hasCatalog ? catalog : plan.jobs!).map(({ id, name }, value) => ({
  value,
  label: name ? `${id} · ${name}` : id,
}));
const heaviest = problem.jobs.reduce((most, { weight }) => Math.max(most, weight), 1);

const id = ref(nextName('RUSH-0', problem.jobById.keys()));
const choice = ref(0);
const typedQuantity = ref<number>();
const due = ref(problem.now + SHIFT);
const weight = ref<number | undefined>(URGENCY * heaviest);
const error = ref<string>();

const quantity = computed(
  () => typedQuantity.value ?? plan.jobs!.find(({ product }) => product === catalog[choice.value]?.id)?.quantity ?? 1,
);
const goalHeedsDues = [problem.goal.measure, ...problem.goal.then].some(
  (measure) => measure === 'tardiness' || measure === 'lateJobs',
);

function submit(): void {
  const name = id.value.trim();
  const work = hasCatalog
    ? jobFromProduct(catalog[choice.value], { id: name, quantity: quantity.value })
    : repeatOf(plan.jobs![choice.value], name);
  const job: PlanJob = { ...work, due: problem.clock.toInstant(due.value), weight: weight.value ?? 1 };
  const changed = { ...plan, jobs: [...plan.jobs!, job] };
  error.value = findIssues(changed)[0]?.message;
  if (error.value) return;
  changePlan('Add a rush order', changed);
  emit('close');
}
</script>

<template>
  <FormDialog title="Add a rush order" action="Add" :error @submit="submit" @close="emit('close')">
    <UiField :label="hasCatalog ? 'Product' : 'The same work as'"><UiSelect v-model="choice" :options /></UiField>
    <div class="row">
      <UiField class="spacer" label="Order"><UiInput v-model="id" live /></UiField>
      <UiField v-if="hasCatalog" class="spacer" label="Quantity"
        ><UiNumber :model-value="quantity" :min="0" @update:model-value="typedQuantity = $event"
      /></UiField>
    </div>
    <UiField
      label="Due"
      :hint="
        goalHeedsDues
          ? undefined
          : 'The present goal pays no heed to due times. Change it in the top bar, or pin the order.'
      "
    >
      <MomentInput v-model="due" />
    </UiField>
    <UiField label="Weight" hint="An hour of its lateness counts as this many hours of an ordinary job’s."
      ><UiNumber v-model="weight" :min="0"
    /></UiField>
  </FormDialog>
</template>
