<script setup lang="ts" generic="Row">
import { ArrowDown, ArrowUp } from 'lucide-vue-next';
import type { GridColumn } from './column.ts';
import type { Sort } from './row-order.ts';

const NARROWEST = 48;

const { edges, sort } = defineProps<{
  columns: readonly GridColumn<Row>[];
  shown: number[];
  edges: number[];
  active: number;
  sort?: Sort;
}>();
const emit = defineEmits<{ pick: [column: number]; selectAll: []; resize: [column: number, width: number] }>();

let grip: { x: number; width: number } | undefined;

function startResize(event: PointerEvent, index: number): void {
  (event.target as HTMLElement).setPointerCapture(event.pointerId);
  grip = { x: event.clientX, width: edges[index + 1] - edges[index] };
}

function resize(event: PointerEvent, index: number): void {
  if (grip && event.buttons) emit('resize', index, Math.max(NARROWEST, grip.width + event.clientX - grip.x));
}

const directionOf = (key: string): 'ascending' | 'descending' | undefined =>
  sort?.key === key ? (sort.isDescending ? 'descending' : 'ascending') : undefined;
</script>

<template>
  <div class="grid-header" role="row" aria-rowindex="1">
    <div class="grid-gutter" aria-hidden="true" @click="emit('selectAll')" />
    <div
      v-for="index in shown"
      :key="index"
      class="grid-cell"
      role="columnheader"
      :class="{ frozen: index === 0, numeric: columns[index].codec.isNumeric, chosen: index === active }"
      :style="{ left: `${edges[index]}px`, width: `${edges[index + 1] - edges[index]}px` }"
      :aria-colindex="index + 1"
      :aria-sort="directionOf(columns[index].key)"
      :title="columns[index].hint ?? columns[index].label"
      @click="emit('pick', index)"
    >
      <span class="truncate">{{ columns[index].label }}</span>
      <component
        :is="sort.isDescending ? ArrowDown : ArrowUp"
        v-if="sort?.key === columns[index].key"
        :size="13"
        aria-hidden="true"
      />
      <span
        class="grid-grip"
        @click.stop
        @pointerdown="startResize($event, index)"
        @pointermove="resize($event, index)"
        @pointerup="grip = undefined"
      />
    </div>
  </div>
</template>
