<script setup lang="ts">
import { computed } from 'vue';
import { describeQuality } from '../../format/goal.ts';
import { UiCard } from '../../ui/index.ts';
import type { Answered } from '../answered.ts';
import FigureStrip from '../parts/FigureStrip.vue';
import { useAdvice } from './advice.ts';
import ChangeList from './ChangeList.vue';
import { changesOf, risenJobs } from './changes.ts';
import LoadBars from './LoadBars.vue';
import { formatMoney } from './money.ts';

const props = defineProps<Answered>();
const rises = computed(() => props.result.proof?.rises ?? []);
const calm = useAdvice(props, () => []);
const worst = useAdvice(props, () => rises.value);
const changes = computed(() => (worst.value ? changesOf(props.result, worst.value.kept) : []));
const leaving = computed(() => changes.value.filter(({ from }) => from !== undefined).map(({ job }) => job));
const arriving = computed(() => changes.value.filter(({ to }) => to !== undefined).map(({ job }) => job));

const figures = computed(() => {
  const { objective = 0, bound = 0, proof } = props.result;
  const range = [...new Set([Math.max(bound, proof?.atLeast ?? 0), objective].map((cost) => formatMoney(cost)))];
  return [
    { label: 'Cost at worst', value: range.join(' to '), note: describeQuality(props.result) },
    {
      label: 'If nothing rises',
      value: calm.value && formatMoney(calm.value.committed + calm.value.after),
      note: 'after the best revision',
    },
    {
      label: 'Without revising',
      value: worst.value && formatMoney(worst.value.committed + worst.value.before),
      note: 'under the same rises',
    },
    {
      label: 'Committed now',
      value: calm.value && formatMoney(calm.value.committed),
      note: 'paid even for what is dropped',
    },
  ];
});
</script>

<template>
  <div class="stack">
    <FigureStrip :figures />
    <UiCard title="What to book" hint="Marked as in the worst case found.">
      <LoadBars :problem :booking="result" label="Booking" :risen="risenJobs(result, rises)" :leaving />
    </UiCard>
    <UiCard
      v-if="worst"
      title="Revised, in the worst case found"
      hint="Other rises call for other revisions. None costs more than the figure above."
    >
      <LoadBars v-if="changes.length > 0" :problem :booking="worst.kept" label="Revised booking" :arriving />
      <ChangeList :changes />
    </UiCard>
  </div>
</template>
