<script setup lang="ts">
import { Plus, Trash2 } from 'lucide-vue-next';
import { computed } from 'vue';
import type { PlanBudget } from '../../../solver/plan/schema.ts';
import { applyChanges, choiceCodec, DataGrid, fieldColumn, numberCodec } from '../../grid/index.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiButton, UiCard, UiMenu, UiNumber } from '../../ui/index.ts';
import { budgetField } from '../goal-fields.ts';

type Limit = NonNullable<PlanBudget['limits']>[number];
type Term = Limit['terms'][number];

const workspace = useWorkspace();
const stored = budgetField('limits');
const limits = computed({
  get: () => stored.value ?? [],
  set: (all: Limit[]) => (stored.value = all.length > 0 ? all : undefined),
});
const jobs = computed(() => workspace.plan.jobs ?? []);
const machineIds = computed(() =>
  workspace.plan.goal?.decide === 'quota' ? [] : (workspace.plan.machines ?? []).map(({ id }) => id),
);

const columns = computed(() => [
  fieldColumn<Term>(
    'job',
    'Job',
    choiceCodec(
      jobs.value.map(({ id }) => id),
      'job',
    ),
    { isRequired: true, width: 180 },
  ),
  ...(machineIds.value.length > 0
    ? [fieldColumn<Term>('machine', 'Machine', choiceCodec(machineIds.value, 'machine'), { width: 180 })]
    : []),
  fieldColumn<Term>('factor', 'Factor', numberCodec({ above: -Infinity }), { placeholder: '1', width: 120 }),
]);

const add = (terms: Term[]): unknown =>
  (limits.value = [...limits.value, { terms, atMost: workspace.plan.goal?.budget?.totalRise ?? 0 }]);
const update = (index: number, fields: Partial<Limit>): unknown =>
  (limits.value = limits.value.with(index, { ...limits.value[index], ...fields }));
const newTerm = (): Term => ({
  job: jobs.value[0]?.id ?? '',
  ...(machineIds.value.length > 0 && { machine: machineIds.value[0] }),
});

const choices = computed(() => [
  { label: 'On jobs that I list', run: () => add([]) },
  ...machineIds.value.map((machine) => ({
    label: `On everything on ${machine}`,
    run: () =>
      add(jobs.value.filter(({ cost = {} }) => Object.hasOwn(cost, machine)).map(({ id }) => ({ job: id, machine }))),
  })),
]);
</script>

<template>
  <div class="stack">
    <div class="row">
      <p class="muted spacer">
        A limit caps the rises of some jobs together, such as all that use one material. A negative factor ties one rise
        to another.
      </p>
      <UiMenu :items="choices"><UiButton :icon="Plus">Add a limit</UiButton></UiMenu>
    </div>
    <UiCard v-for="({ terms, atMost }, index) in limits" :key="index" :title="`Limit ${index + 1}`">
      <template #actions>
        <label class="row">
          These rise by at most
          <UiNumber
            :model-value="atMost"
            :min="0"
            style="width: 110px"
            @update:model-value="update(index, { atMost: $event ?? 0 })"
          />
        </label>
        <UiButton
          variant="ghost"
          :icon="Trash2"
          :label="`Remove limit ${index + 1}`"
          @click="limits = limits.toSpliced(index, 1)"
        />
      </template>
      <DataGrid
        :label="`Jobs of limit ${index + 1}`"
        :rows="terms"
        :columns
        add-label="Add a job"
        :change="(changes) => update(index, { terms: applyChanges(terms, changes, newTerm) })"
        :remove="(rows) => update(index, { terms: terms.filter((_, row) => !rows.includes(row)) })"
        :max-rows="7"
      />
    </UiCard>
  </div>
</template>
