<script setup lang="ts">
import { computed } from 'vue';
import type { Decision } from '../../../solver/plan/result.ts';
import type { Plan } from '../../../solver/plan/schema.ts';
import { bookingModelOf, bookingOf } from '../../../solver/recourse/booking/model.ts';
import { pullValue } from '../../../solver/recourse/booking/pull.ts';
import { runTask } from '../../host/api.ts';
import { useRuns } from '../../stores/runs.ts';
import { type Answered, useOutcome } from '../answered.ts';
import FigureStrip from '../parts/FigureStrip.vue';
import { formatMoney } from './money.ts';

const RIVAL_SECONDS = 6;
const { problem, result } = defineProps<Answered>();
const runs = useRuns();

const withoutPulls = computed<Plan>(() => ({ ...problem.plan, goal: { ...problem.goal.source, recourse: {} } }));
const rival = useOutcome((signal) =>
  runs.running
    ? undefined
    : runTask('solve', { plan: withoutPulls.value, options: { seconds: RIVAL_SECONDS } }, { signal }),
);

function worstCost(plan: Plan, decision: Decision): number {
  const model = bookingModelOf(plan);
  return pullValue(model, bookingOf(model, decision));
}

const figures = computed(() => {
  const other = rival.value?.objective === undefined ? undefined : rival.value;
  const about = other?.status === 'optimal' && result.status === 'optimal' ? '' : 'about ';
  const difference = (higher: number, lower: number): string => about + formatMoney(Math.max(0, higher - lower));
  return [
    {
      label: 'Worth of the option',
      value: other && difference(other.objective!, result.objective!),
      note: 'saved at worst, against having no contractor',
    },
    {
      label: 'Gain of planning for it',
      value: other && difference(worstCost(problem.plan, other), result.objective!),
      note: 'against booking without it, then handing out',
    },
    {
      label: 'Price if it falls through',
      value: other && difference(worstCost(withoutPulls.value, result), other.objective!),
      note: 'more at worst than booking without it',
    },
  ];
});
</script>

<template>
  <FigureStrip :figures />
</template>
