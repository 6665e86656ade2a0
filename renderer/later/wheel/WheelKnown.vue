<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { adviseWheel } from '../../../solver/recourse/wheel/advice.ts';
import { formatLength } from '../../format/numbers.ts';
import { lengthCodec } from '../../grid/index.ts';
import { UiCard } from '../../ui/index.ts';
import type { Answered } from '../answered.ts';
import FigureStrip from '../parts/FigureStrip.vue';
import type { KnownValues } from '../parts/known-values.ts';
import KnownGrid from '../parts/KnownGrid.vue';
import KnownLayout from '../parts/KnownLayout.vue';
import { arcsAround, cellOf, keyOf, tableOf, useWorstCycle } from './cycle.ts';
import WheelRepair from './WheelRepair.vue';
import WheelRing from './WheelRing.vue';

const props = defineProps<Answered>();
const known = shallowRef<KnownValues>(new Map());
const table = computed(() => tableOf(props));
const wheel = computed(() => props.result.wheel!);
const worstCycle = useWorstCycle(props);

/** The wheel's own changeovers, and after them those that a repair might use. */
const rows = computed(() => {
  const every = wheel.value.flatMap((before) =>
    wheel.value.filter((after) => after !== before).map((after) => ({ before, after })),
  );
  return [...new Map([...arcsAround(wheel.value), ...every].map((arc) => [keyOf(arc), arc]))].flatMap(([key, arc]) => {
    const planned = cellOf(table.value, table.value.times, arc);
    const overrun = cellOf(table.value, table.value.overruns, arc);
    return planned === undefined
      ? []
      : [
          {
            key,
            arc,
            names: [arc.before, arc.after],
            planned,
            atWorst: overrun === undefined ? undefined : planned + overrun,
          },
        ];
  });
});
const worst = computed(
  () => worstCycle.value && new Map(worstCycle.value.map((changeover) => [keyOf(changeover), changeover.minutes])),
);
const changeovers = computed(() =>
  rows.value
    .filter(({ key }) => known.value.has(key))
    .map(({ key, arc }) => ({ ...arc, minutes: known.value.get(key)! })),
);
const advice = computed(() => adviseWheel(props.problem.plan, wheel.value, changeovers.value));
const figures = computed(() => [
  { label: 'On the standard wheel', value: formatLength(advice.value.before) },
  { label: 'After the repair', value: formatLength(advice.value.after) },
]);
</script>

<template>
  <KnownLayout>
    <template #facts>
      <KnownGrid
        v-model="known"
        title="This cycle’s changeovers"
        :rows
        :headings="['From', 'To']"
        :codec="lengthCodec"
        :worst
      />
    </template>
    <FigureStrip :figures />
    <UiCard title="The cycle to run">
      <WheelRepair :wheel :repaired="advice.repaired" />
      <WheelRing :table :wheel :repaired="advice.repaired" :known="changeovers" />
    </UiCard>
  </KnownLayout>
</template>
