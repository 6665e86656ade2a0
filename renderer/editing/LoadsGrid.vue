<script setup lang="ts">
import { computed } from 'vue';
import { applyChanges, type CellChange, type Codec, DataGrid, fieldColumn, lengthCodec } from '../grid/index.ts';
import { withoutRows } from './edits.ts';

interface Load {
  item?: string;
  duration: number;
}

const { loads = [], item } = defineProps<{ loads?: Load[]; item: Codec<string> }>();
const emit = defineEmits<{ save: [loads: Load[] | undefined] }>();

const columns = computed(() => [
  fieldColumn<Load>('item', 'Load', item, { width: 188 }),
  fieldColumn<Load>('duration', 'Takes', lengthCodec, { width: 92, isRequired: true }),
]);

const save = (changed: Load[]): void => emit('save', changed.length > 0 ? changed : undefined);
const change = (changes: CellChange<Load>[]): void => save(applyChanges(loads, changes, () => ({ duration: 0 })));
</script>

<template>
  <DataGrid
    label="Loads"
    add-label="Add a load"
    :rows="loads"
    :columns
    :change
    :remove="(rows) => save(withoutRows(loads, rows))"
    :max-rows="6"
    unsorted
  />
</template>
