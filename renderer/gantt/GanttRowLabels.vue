<script setup lang="ts">
import { HEADING_HEIGHT, type Layout } from './layout.ts';
import type { DragState, Row } from './model.ts';

defineProps<{ layout: Layout; drag?: DragState; noteOf?: (row: Row) => string | undefined }>();
</script>

<template>
  <div class="gantt-row-labels">
    <template v-for="{ row, height, heading } in layout.boxes" :key="row.kind + row.id">
      <div v-if="heading" class="heading muted" :style="{ height: `${HEADING_HEIGHT}px` }">{{ heading }}</div>
      <div
        class="label"
        :class="{
          eligible: row.kind === 'machine' && drag?.eligible.has(row.id),
          muted: drag && !drag.eligible.has(row.id),
        }"
        :style="{ height: `${height}px` }"
        :title="row.id"
      >
        <span class="truncate">{{ row.id }}</span>
        <small v-if="row.kind === 'machine' && drag" class="muted">{{
          drag.eligible.has(row.id) ? 'can run it' : ''
        }}</small>
        <small v-else-if="noteOf" class="muted numeric">{{ noteOf(row) }}</small>
      </div>
    </template>
  </div>
</template>

<style scoped>
.gantt-row-labels {
  flex: none;
  width: var(--label-width);
  border-right: 1px solid var(--border);

  > div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 6px;
    padding: 0 10px 0 16px;
    border-bottom: 1px solid var(--border);
  }
}

.heading {
  font-size: 10px;
  font-weight: 600;
  letter-spacing: 0.05em;
  text-transform: uppercase;
}

.label {
  font-size: var(--text-small);
  font-weight: 600;
}

.eligible {
  background: var(--accent-soft);
}

small {
  flex: none;
  font-size: 10.5px;
  font-weight: 400;
}
</style>
