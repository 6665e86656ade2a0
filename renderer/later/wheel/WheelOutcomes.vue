<script setup lang="ts">
import { Plus, Trash2 } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import {
  applyChanges,
  type CellChange,
  DataGrid,
  type GridColumn,
  lengthCodec,
  refuse,
  textCodec,
} from '../../grid/index.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiButton, UiCard, UiSelect } from '../../ui/index.ts';
import { goalField } from '../goal-fields.ts';

interface Row {
  before: number;
  times: (number | null)[];
}

const workspace = useWorkspace();
const stored = goalField('outcomes');
const chosen = ref(0);
const table = computed(() => workspace.plan.changeovers?.find(({ id }) => id === workspace.plan.goal?.table));
const outcomes = computed(() => stored.value ?? []);
const shown = computed(() => Math.min(chosen.value, outcomes.value.length - 1));

/** Where the table has gained a family since, the outcome takes the table's times. */
const rows = computed<Row[]>(() => {
  const matrix = outcomes.value[shown.value] as Row['times'][];
  return (table.value?.times ?? []).map((usual, before) => ({
    before,
    times: usual.map((time, after) => matrix[before]?.[after] ?? time),
  }));
});
const columns = computed<GridColumn<Row>[]>(() => {
  const { families = [], times: usual = [] } = table.value ?? {};
  const isClosed = (before: number, after: number): boolean => before === after || usual[before][after] === null;
  return [
    { key: 'before', label: 'From, to', codec: textCodec, width: 140, value: ({ before }) => families[before] },
    ...families.map((label, after): GridColumn<Row> => ({
      key: String(after),
      label,
      codec: lengthCodec,
      width: 100,
      value: ({ before, times }) => (isClosed(before, after) ? undefined : times[after]),
      withValue: (row, minutes) => ({
        ...row,
        times: row.times.with(after, (minutes as number | undefined) ?? usual[row.before][after]),
      }),
      isLocked: ({ before }) => isClosed(before, after),
      tint: ({ before, times }) => (times[after] === usual[before][after] ? undefined : 'var(--warning-soft)'),
    })),
  ];
});

function change(changes: CellChange<Row>[]): void {
  const changed = applyChanges(rows.value, changes, () => refuse('Add families in the changeover table.'));
  stored.value = outcomes.value.with(
    shown.value,
    changed.map(({ times }) => times),
  );
}

function add(): void {
  chosen.value = outcomes.value.length;
  stored.value = [...outcomes.value, table.value?.times ?? []];
}
</script>

<template>
  <UiCard
    title="Changeover times in each outcome"
    hint="Times that differ from the table are tinted. The usual cycle counts only if it is listed."
  >
    <template #actions>
      <UiSelect
        :model-value="shown"
        aria-label="Outcome"
        :options="outcomes.map((_, value) => ({ value, label: `Outcome ${value + 1}` }))"
        @update:model-value="chosen = $event"
      />
      <UiButton :icon="Plus" @click="add">Add</UiButton>
      <UiButton
        variant="ghost"
        :icon="Trash2"
        label="Remove this outcome"
        :disabled="outcomes.length < 2"
        @click="stored = outcomes.toSpliced(shown, 1)"
      />
    </template>
    <DataGrid label="Changeover times" :rows :columns :change :max-rows="13" unsorted />
  </UiCard>
</template>
