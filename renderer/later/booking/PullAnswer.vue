<script setup lang="ts">
import { computed } from 'vue';
import { advisePulls, worstRises } from '../../../solver/recourse/booking/advice.ts';
import { describeQuality } from '../../format/goal.ts';
import { UiCard } from '../../ui/index.ts';
import type { Answered } from '../answered.ts';
import FigureStrip from '../parts/FigureStrip.vue';
import ChangeList from './ChangeList.vue';
import { changesOf, risenJobs } from './changes.ts';
import LoadBars from './LoadBars.vue';
import PullWorth from './PullWorth.vue';
import { formatMoney } from './money.ts';

const { problem, result } = defineProps<Answered>();
const rises = computed(() => worstRises(problem.plan, result));
const pulls = computed(() => changesOf(result, advisePulls(problem.plan, result, rises.value).kept));
const figures = computed(() => {
  const { committed, after } = advisePulls(problem.plan, result, []);
  return [
    { label: 'Cost at worst', value: formatMoney(result.objective!), note: describeQuality(result) },
    {
      label: 'If nothing runs dearer',
      value: formatMoney(committed + after),
      note: problem.goal.recourse.pull ? 'still handing out the dearest' : '',
    },
    { label: 'Committed now', value: formatMoney(committed), note: 'opening and preparing' },
  ];
});
</script>

<template>
  <div class="stack">
    <FigureStrip :figures />
    <UiCard
      :title="result.chosen ? 'The jobs that fill the quota' : 'Load against capacity'"
      hint="Marked as in the worst case."
    >
      <LoadBars
        :problem
        :booking="result"
        label="Booking"
        :risen="risenJobs(result, rises)"
        :leaving="pulls.map(({ job }) => job)"
      />
      <ChangeList v-if="pulls.length > 0" :changes="pulls" is-pull />
    </UiCard>
    <PullWorth v-if="problem.goal.recourse.pull" :problem :result />
  </div>
</template>
