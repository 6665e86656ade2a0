<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { worstRises } from '../../../solver/recourse/booking/advice.ts';
import { bookingModelOf, bookingOf, idsOf, optionFinder } from '../../../solver/recourse/booking/model.ts';
import { amountCodec } from '../../grid/index.ts';
import { UiBanner, UiCard } from '../../ui/index.ts';
import type { Answered } from '../answered.ts';
import ApplyCommitment from '../ApplyCommitment.vue';
import FigureStrip from '../parts/FigureStrip.vue';
import type { KnownValues } from '../parts/known-values.ts';
import KnownGrid from '../parts/KnownGrid.vue';
import KnownLayout from '../parts/KnownLayout.vue';
import { useAdvice } from './advice.ts';
import ChangeList from './ChangeList.vue';
import { changesOf } from './changes.ts';
import { formatMoney } from './money.ts';

const props = defineProps<Answered>();
const known = shallowRef<KnownValues>(new Map());
const model = computed(() => bookingModelOf(props.problem.plan));
const isPull = computed(() => model.value.protection === 'pull');

/** The booked options, and after them those that a revision might turn to. */
const rows = computed(() => {
  const shown = new Set([...bookingOf(model.value, props.result), ...(isPull.value ? [] : model.value.options.keys())]);
  return [...shown].map((option) => {
    const ids = idsOf(model.value, option);
    const { run, rise } = model.value.options[option];
    return { key: JSON.stringify(ids), ids, names: Object.values(ids), planned: run, atWorst: run + rise };
  });
});
const worst = computed(() => {
  const find = optionFinder(model.value);
  const rises = worstRises(props.problem.plan, props.result).map(({ job, machine, rise }) => ({
    option: find(job, machine),
    rise,
  }));
  return new Map(
    rises.map(({ option, rise }) => [
      JSON.stringify(idsOf(model.value, option)),
      model.value.options[option].run + rise,
    ]),
  );
});
const advice = useAdvice(props, () =>
  rows.value
    .filter(({ key }) => known.value.has(key))
    .map(({ key, ids, planned }) => ({ ...ids, rise: known.value.get(key)! - planned })),
);
const figures = computed(() => [
  { label: 'Cost as booked', value: advice.value && formatMoney(advice.value.committed + advice.value.before) },
  { label: 'After the changes', value: advice.value && formatMoney(advice.value.committed + advice.value.after) },
]);
const isBeyondPlan = computed(
  () => advice.value && advice.value.committed + advice.value.after > props.result.objective! + 0.005,
);
</script>

<template>
  <KnownLayout>
    <template #facts>
      <KnownGrid
        v-model="known"
        title="Real running costs"
        :rows
        :headings="result.chosen ? ['Job'] : ['Job', 'Machine']"
        :codec="amountCodec"
        :worst
      />
    </template>
    <FigureStrip :figures />
    <UiBanner v-if="isBeyondPlan" tone="warning"
      >These costs rose by more than the booking was protected against.</UiBanner
    >
    <UiCard v-if="advice" title="Changes to make">
      <template #actions><ApplyCommitment :problem :result="advice.kept" /></template>
      <ChangeList :changes="changesOf(result, advice.kept)" :is-pull />
    </UiCard>
  </KnownLayout>
</template>
