<script setup lang="ts">
import { CalendarCheck } from 'lucide-vue-next';
import { computed } from 'vue';
import { applyBooking, applyWheel } from '../../solver/recourse/apply.ts';
import type { Problem } from '../../solver/plan/problem.ts';
import type { Decision } from '../../solver/plan/result.ts';
import { formatCount } from '../format/numbers.ts';
import { UiButton, UiMenu } from '../ui/index.ts';
import { scheduleUnder } from './apply.ts';

const { problem, result } = defineProps<{ problem: Problem; result: Decision }>();

const wheelMachines = computed(() =>
  problem.machines
    .filter(({ source }) => source.changeovers === problem.goal.source.table)
    .map(({ id }) => ({
      label: `Run the wheel on ${id}`,
      run: () =>
        scheduleUnder(
          applyWheel(problem.plan, result.wheel!, id),
          `${id} runs its families in the order of the wheel.`,
        ),
    })),
);

function applyBooked(): Promise<void> {
  const what = result.chosen
    ? `${formatCount(result.chosen.length, 'job fills', 'jobs fill')} the quota; the others are left out.`
    : `${formatCount(Object.keys(result.loading!).length, 'job is', 'jobs are')} pinned to the booked machines.`;
  return scheduleUnder(applyBooking(problem.plan, result), what);
}
</script>

<template>
  <UiButton v-if="result.loading || result.chosen" :icon="CalendarCheck" @click="applyBooked"
    >Apply to a schedule</UiButton
  >
  <template v-else-if="result.wheel">
    <UiMenu v-if="wheelMachines.length > 1" :items="wheelMachines">
      <UiButton :icon="CalendarCheck">Apply to a schedule</UiButton>
    </UiMenu>
    <UiButton v-else-if="wheelMachines.length === 1" :icon="CalendarCheck" @click="wheelMachines[0].run()"
      >Apply to a schedule</UiButton
    >
    <span v-else class="small muted">To schedule by the wheel, give a machine this changeover table.</span>
  </template>
</template>
