<script setup lang="ts" generic="Row">
import { computed } from 'vue';
import { type GridColumn, shownText } from './column.ts';
import { ROW_HEIGHT } from './layout.ts';

const props = defineProps<{
  gridId: string;
  line: number;
  /** None for the empty last row. */
  row?: Row;
  addLabel?: string;
  columns: readonly GridColumn<Row>[];
  shown: number[];
  edges: number[];
  issues?: Map<string, string>;
  /** The selected columns of this row, or -1. */
  left: number;
  right: number;
  active: number;
}>();

const cells = computed(() =>
  props.shown.map((index) => {
    const { row, edges } = props;
    const column = props.columns[index];
    const text = row === undefined ? '' : shownText(column, row);
    const hint = row === undefined ? (index === 0 ? `+ ${props.addLabel}` : '') : text ? '' : column.placeholder?.(row);
    const issue = props.issues?.get(column.key);
    return {
      index,
      text: text || hint,
      issue,
      classes: {
        faint: !text || column.isFaint?.(row!),
        numeric: row !== undefined && column.codec.isNumeric,
        listed: column.withValue && column.codec.choices?.length,
      },
      style: {
        left: `${edges[index]}px`,
        width: `${edges[index + 1] - edges[index]}px`,
        '--tint': row === undefined ? undefined : column.tint?.(row),
      },
    };
  }),
);
</script>

<template>
  <div class="grid-row" role="row" :aria-rowindex="line + 2" :style="{ top: `${line * ROW_HEIGHT}px` }">
    <div class="grid-gutter" :class="{ chosen: left >= 0, faulty: issues }" aria-hidden="true">
      {{ row === undefined ? '' : line + 1 }}
    </div>
    <div
      v-for="cell in cells"
      :id="`${gridId}-${line}-${cell.index}`"
      :key="cell.index"
      class="grid-cell"
      role="gridcell"
      :class="[cell.classes, { frozen: cell.index === 0, active: cell.index === active }]"
      :style="cell.style"
      :aria-colindex="cell.index + 1"
      :aria-selected="cell.index >= left && cell.index <= right"
      :aria-invalid="cell.issue ? true : undefined"
      :title="cell.issue ?? (cell.text && cell.text.length > 14 ? cell.text : undefined)"
      v-text="cell.text"
    />
  </div>
</template>
