<script setup lang="ts">
import { computed } from 'vue';
import { adviseWheel } from '../../../solver/recourse/wheel/advice.ts';
import { describeQuality } from '../../format/goal.ts';
import { formatCount, formatLength } from '../../format/numbers.ts';
import { UiCard } from '../../ui/index.ts';
import type { Answered } from '../answered.ts';
import FigureStrip from '../parts/FigureStrip.vue';
import NameChain from '../parts/NameChain.vue';
import { tableOf, useWorstCycle } from './cycle.ts';
import WheelRepair from './WheelRepair.vue';
import WheelRing from './WheelRing.vue';

const MOST_NAMED = 4;
const props = defineProps<Answered>();
const table = computed(() => tableOf(props));
const wheel = computed(() => props.result.wheel!);
const worst = useWorstCycle(props);
const advice = computed(() => worst.value && adviseWheel(props.problem.plan, wheel.value, worst.value));

const figures = computed(() => [
  { label: 'Changeovers at worst', value: formatLength(props.result.objective!), note: describeQuality(props.result) },
  {
    label: 'At usual times',
    value: formatLength(adviseWheel(props.problem.plan, wheel.value, []).before),
    note: 'one cycle of the standard wheel',
  },
  {
    label: 'Without repairing',
    value: advice.value && formatLength(advice.value.before),
    note: 'in the same slow cycle',
  },
]);
const slow = computed(() => {
  const changeovers = worst.value ?? [];
  if (changeovers.length === 0) return 'Every changeover takes its usual time.';
  if (changeovers.length > MOST_NAMED)
    return `${formatCount(changeovers.length, 'changeover')} differ from the table; ▲ marks the slow ones.`;
  return `▲ Slow: ${changeovers.map(({ before, after }) => `${before} to ${after}`).join('; ')}.`;
});
</script>

<template>
  <div class="stack">
    <FigureStrip :figures />
    <div class="rings">
      <UiCard title="The standard wheel" hint="Changeovers in minutes.">
        <WheelRing :table :wheel />
        <NameChain :names="wheel" label="Standard wheel" numbered />
      </UiCard>
      <UiCard v-if="advice" title="Its worst cycle, repaired" :hint="slow">
        <WheelRing :table :wheel :repaired="advice.repaired" :known="worst" />
        <WheelRepair :wheel :repaired="advice.repaired" />
      </UiCard>
    </div>
  </div>
</template>

<style scoped>
.rings {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 12px;
}
</style>
