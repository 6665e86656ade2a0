<script setup lang="ts">
import { computed } from 'vue';
import type { SwapAdvice } from '../../../solver/methods/swaps/advice.ts';
import type { Problem } from '../../../solver/plan/problem.ts';
import type { Schedule } from '../../../solver/plan/result.ts';
import { GanttChart } from '../../gantt/index.ts';

const { problem, published, advice } = defineProps<{ problem: Problem; published: Schedule; advice: SwapAdvice }>();

function backToBack(order: string[]): Schedule {
  let end = published[0]?.start ?? 0;
  const entryOf = new Map(published.map((entry) => [entry.job, entry]));
  return order.map((job) => ({ ...entryOf.get(job)!, start: end, end: (end += advice.durations[job]) }));
}

const charts = computed(() => [
  { label: 'As published', schedule: backToBack(published.map(({ job }) => job)) },
  ...(advice.swaps.length > 0 ? [{ label: 'After the swaps', schedule: backToBack(advice.order) }] : []),
]);
const swapped = computed(() => (advice.swaps.length > 0 ? advice.swaps.flatMap(({ jobs }) => jobs) : undefined));
</script>

<template>
  <figure v-for="{ label, schedule } in charts" :key="label">
    <figcaption class="small muted">{{ label }}</figcaption>
    <GanttChart :problem :schedule :label :highlight="swapped" :row-height="36" colour-by="job" />
  </figure>
</template>
