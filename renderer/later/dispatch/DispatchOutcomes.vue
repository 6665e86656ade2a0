<script setup lang="ts">
import { computed } from 'vue';
import { applyChanges, type CellChange, DataGrid, type GridColumn, lengthCodec } from '../../grid/index.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiCard } from '../../ui/index.ts';
import { goalField } from '../goal-fields.ts';

type Outcome = Record<string, number>;

const workspace = useWorkspace();
const stored = goalField('outcomes');
const outcomes = computed(() => (stored.value ?? []) as Outcome[]);

const columns = computed(() =>
  (workspace.plan.jobs ?? []).map(({ id, duration }): GridColumn<Outcome> => ({
    key: id,
    label: id,
    codec: lengthCodec,
    width: 104,
    value: (outcome) => (Object.hasOwn(outcome, id) ? outcome[id] : undefined),
    withValue(outcome, minutes) {
      const others = Object.entries(outcome).filter(([job]) => job !== id);
      return Object.fromEntries(minutes === undefined ? others : [...others, [id, minutes as number]]);
    },
    placeholder: () => (typeof duration === 'number' ? lengthCodec.show(duration) : undefined),
  })),
);

function change(changes: CellChange<Outcome>[]): void {
  stored.value = applyChanges(outcomes.value, changes, () => ({}));
}

function remove(rows: number[]): void {
  const left = outcomes.value.filter((_, row) => !rows.includes(row));
  stored.value = left.length > 0 ? left : [{}];
}
</script>

<template>
  <UiCard title="The ways the day may go" hint="One outcome to a row. A job left blank takes its planned time.">
    <DataGrid
      label="Outcomes"
      :rows="outcomes"
      :columns
      :change
      :remove
      add-label="Add an outcome"
      :max-rows="14"
      unsorted
    />
  </UiCard>
</template>
