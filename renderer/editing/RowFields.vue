<script setup lang="ts" generic="Row">
import { type GridColumn, TypedInput } from '../grid/index.ts';
import { UiField } from '../ui/index.ts';

/** One row of a grid as a form, so that its hidden columns are in reach. */
defineProps<{
  row: Row;
  columns: GridColumn<Row>[];
  issues?: Map<string, string>;
  change: (column: GridColumn<Row>, value: unknown) => void;
}>();

const WIDE = 150;
</script>

<template>
  <div class="fields">
    <UiField
      v-for="column in columns"
      :key="column.key"
      :class="{ wide: (column.width ?? 0) >= WIDE }"
      :label="column.label"
      :error="issues?.get(column.key)"
      :title="column.hint"
    >
      <TypedInput
        :codec="column.codec"
        :model-value="column.value(row)"
        :placeholder="column.placeholder?.(row)"
        :accept="(value) => change(column, value)"
      />
    </UiField>
  </div>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px;
}

.wide {
  grid-column: 1 / -1;
}
</style>
