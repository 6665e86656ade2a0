<script setup lang="ts">
import { computed } from 'vue';
import { type CellChange, type Codec, DataGrid, type GridColumn, textCodec } from '../../grid/index.ts';
import { UiButton, UiCard } from '../../ui/index.ts';
import type { KnownValues, Uncertain } from './known-values.ts';

const { rows, headings, codec } = defineProps<{
  title: string;
  rows: Uncertain[];
  headings: string[];
  codec: Codec<number>;
  /** The values of a worst case, to try the step out with. */
  worst?: KnownValues;
}>();
const known = defineModel<KnownValues>({ required: true });

const VALUE_WIDTH = 84;
const columns = computed<GridColumn<Uncertain>[]>(() => [
  ...headings.map((label, place) => ({
    key: label,
    label,
    codec: textCodec,
    width: 244 / headings.length,
    value: (row: Uncertain) => row.names[place],
  })),
  { key: 'planned', label: 'Planned', codec, width: VALUE_WIDTH, value: (row) => row.planned },
  { key: 'atWorst', label: 'At worst', codec, width: VALUE_WIDTH, value: (row) => row.atWorst },
  {
    key: 'real',
    label: 'Real',
    codec,
    width: VALUE_WIDTH,
    value: (row) => known.value.get(row.key),
    withValue: (row) => row,
    placeholder: (row) => codec.show(row.planned),
    tint: (row) => (known.value.has(row.key) ? 'var(--accent-soft)' : undefined),
  },
]);

function change(changes: CellChange<Uncertain>[]): void {
  const values = new Map(known.value);
  for (const { row, value } of changes) {
    if (value === undefined) values.delete(rows[row].key);
    else values.set(rows[row].key, value as number);
  }
  known.value = values;
}
</script>

<template>
  <UiCard :title hint="Type or paste what differs from the plan.">
    <template #actions>
      <UiButton v-if="known.size > 0" variant="ghost" size="small" @click="known = new Map()">Clear</UiButton>
      <UiButton size="small" :disabled="!worst" @click="known = worst!">Try the worst case</UiButton>
    </template>
    <DataGrid :label="title" :rows :columns :change :max-rows="13" />
  </UiCard>
</template>
