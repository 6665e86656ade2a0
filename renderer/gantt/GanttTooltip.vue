<script setup lang="ts">
import { computed } from 'vue';
import { nameOf } from '../../solver/plan/names.ts';
import type { Problem } from '../../solver/plan/problem.ts';
import type { DateFormats } from '../format/dates.ts';
import { formatLength, formatNumber } from '../format/numbers.ts';
import { describeLateness, describeSpan } from './describe.ts';
import type { Bar } from './model.ts';

const { problem, bar, clientX, clientY, dates } = defineProps<{
  problem: Problem;
  bar: Bar;
  clientX: number;
  clientY: number;
  dates: DateFormats;
}>();

const ROOM = { width: 300, height: 150 };
const KINDS = { run: '', setup: 'Changeover for ', load: 'Load for ', transfer: 'On the way to ' };

const job = computed(() => bar.operation.placement.operation.job.source);
const subject = computed(() => {
  if (bar.activity.kind === 'load') return problem.families[bar.activity.family];
  const { name, product, quantity } = job.value;
  const made = name ?? product;
  return made && quantity !== undefined ? `${formatNumber(quantity)} × ${made}` : made;
});
const minutes = computed(() => (bar.pieces ?? [bar]).reduce((sum, { from, to }) => sum + to - from, 0));
const place = computed(() => ({
  ...(clientX + ROOM.width > innerWidth ? { right: `${innerWidth - clientX + 12}px` } : { left: `${clientX + 12}px` }),
  ...(clientY + ROOM.height > innerHeight
    ? { bottom: `${innerHeight - clientY + 12}px` }
    : { top: `${clientY + 18}px` }),
}));
</script>

<template>
  <Teleport to="body">
    <div class="floating-panel gantt-tooltip small" :style="place" aria-hidden="true">
      <strong>{{ KINDS[bar.kind] }}{{ nameOf(bar.operation.placement.operation) }}</strong>
      <span v-if="subject">{{ subject }}</span>
      <span class="muted"
        >{{ [bar.operation.entry.machine, bar.activity.server?.id].filter(Boolean).join(' with ') }} ·
        {{ formatLength(minutes) }}</span
      >
      <span class="muted">{{ describeSpan(bar, dates) }}</span>
      <span v-if="bar.levels && bar.levels.length > 1" class="muted">Criticality {{ bar.levels.length }}</span>
      <span v-if="bar.kind === 'run' && bar.operation.due !== undefined" :class="bar.operation.late ? 'late' : 'muted'">
        Due {{ dates.moment(bar.operation.due) }} · {{ describeLateness(bar.operation) }}
      </span>
    </div>
  </Teleport>
</template>

<style scoped>
.gantt-tooltip {
  position: fixed;
  display: grid;
  max-width: 280px;
  padding: 8px 10px;
  overflow-wrap: anywhere;
  pointer-events: none;
}

.late {
  font-weight: 600;
  color: var(--danger);
}
</style>
