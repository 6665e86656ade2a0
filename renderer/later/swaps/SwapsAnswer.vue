<script setup lang="ts">
import { computed } from 'vue';
import { describeQuality } from '../../format/goal.ts';
import { formatLength } from '../../format/numbers.ts';
import { UiCard } from '../../ui/index.ts';
import type { Answered } from '../answered.ts';
import FigureStrip from '../parts/FigureStrip.vue';
import NameChain from '../parts/NameChain.vue';
import SwapCharts from './SwapCharts.vue';
import SwapList from './SwapList.vue';
import { useWorstDay } from './worst-day.ts';

const props = defineProps<Answered>();
const { order, worst } = useWorstDay(props);

const figures = computed(() => [
  {
    label: 'Total time to finish, at worst',
    value: formatLength(props.result.objective!),
    note: describeQuality(props.result),
  },
  {
    label: 'At planned times',
    value: formatLength(props.result.measures?.completion ?? 0),
    note: 'all jobs’ finish times added up',
  },
  {
    label: 'Saved by swapping',
    value: worst.value && formatLength(worst.value.before - worst.value.after),
    note: 'on the worst day',
  },
]);
const overruns = computed(() =>
  props.problem.operations.flatMap(({ job, duration, machines }) => {
    const extra = (worst.value?.durations[job.id] ?? 0) - duration / machines[0].speed;
    return extra > 0.05 ? [`${job.id} by ${formatLength(extra)}`] : [];
  }),
);
</script>

<template>
  <div class="stack">
    <FigureStrip :figures />
    <UiCard title="The order to publish"><NameChain :names="order" label="Published order" numbered /></UiCard>
    <UiCard
      v-if="worst"
      title="Its worst day"
      :hint="overruns.length > 0 ? `Overruns: ${overruns.join(', ')}.` : 'Nothing overruns.'"
    >
      <SwapCharts :problem :published="result.schedule!" :advice="worst" />
      <SwapList :advice="worst" />
    </UiCard>
  </div>
</template>
