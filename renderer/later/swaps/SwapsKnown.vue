<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { adviseSwaps } from '../../../solver/methods/swaps/advice.ts';
import { runOverrun, runTime } from '../../../solver/plan/lengths.ts';
import { formatLength } from '../../format/numbers.ts';
import { lengthCodec } from '../../grid/index.ts';
import { UiCard } from '../../ui/index.ts';
import type { Answered } from '../answered.ts';
import FigureStrip from '../parts/FigureStrip.vue';
import type { KnownValues } from '../parts/known-values.ts';
import KnownGrid from '../parts/KnownGrid.vue';
import KnownLayout from '../parts/KnownLayout.vue';
import NameChain from '../parts/NameChain.vue';
import SwapList from './SwapList.vue';
import { useWorstDay } from './worst-day.ts';

const props = defineProps<Answered>();
const { order, worst } = useWorstDay(props);
const known = shallowRef<KnownValues>(new Map());

const rows = computed(() =>
  order.value.map((job) => {
    const [operation] = props.problem.jobById.get(job)!.operations;
    const planned = runTime(operation, operation.machines[0]);
    return { key: job, names: [job], planned, atWorst: planned + runOverrun(operation, operation.machines[0]) };
  }),
);
const worstValues = computed(() => {
  const durations = worst.value?.durations;
  return (
    durations &&
    new Map(
      rows.value.filter(({ key, planned }) => durations[key] > planned + 1e-6).map(({ key }) => [key, durations[key]]),
    )
  );
});
const advice = computed(() => adviseSwaps(props.problem, order.value, Object.fromEntries(known.value)));
const figures = computed(() => [
  { label: 'As published', value: formatLength(advice.value.before), note: 'total time to finish' },
  { label: 'After the swaps', value: formatLength(advice.value.after) },
]);
</script>

<template>
  <KnownLayout>
    <template #facts>
      <KnownGrid
        v-model="known"
        title="Real run times"
        :rows
        :headings="['Job']"
        :codec="lengthCodec"
        :worst="worstValues"
      />
    </template>
    <FigureStrip :figures />
    <UiCard title="Swaps to make"><SwapList :advice /></UiCard>
    <UiCard title="The order to run">
      <NameChain
        :names="advice.order"
        label="Order to run"
        :marked="advice.swaps.flatMap(({ jobs }) => jobs)"
        numbered
      />
    </UiCard>
  </KnownLayout>
</template>
