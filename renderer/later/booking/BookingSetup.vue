<script setup lang="ts">
import { Calculator } from 'lucide-vue-next';
import { computed } from 'vue';
import { DEFAULT_HOURLY_RATE } from '../../../solver/recourse/booking/suggest.ts';
import { formatNumber } from '../../format/numbers.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { toast, UiButton, UiField, UiNumber, UiSelect } from '../../ui/index.ts';
import { asBooking, withCosts } from '../ask.ts';
import { budgetField, goalField, recourseField } from '../goal-fields.ts';
import EditLinks from '../parts/EditLinks.vue';
import { laterQuestionOf } from '../questions.ts';

const KINDS = [
  { value: 'loading', label: 'A machine for each job' },
  { value: 'quota', label: 'Jobs that fill a quota' },
] as const;

const workspace = useWorkspace();
const quota = goalField('quota', 0);
const overruns = budgetField('overruns', 0);
const totalRise = budgetField('totalRise', 0);
const pull = recourseField('pull', 0);
const revise = recourseField('revise', 0);

const kind = computed({
  get: () => (workspace.plan.goal?.decide === 'quota' ? 'quota' : 'loading'),
  set(decide: 'loading' | 'quota') {
    const plan = asBooking(workspace.plan, decide);
    workspace.edit('Change what is booked', (draft) => (draft.plan = plan));
    toast('Costs were worked out again from times and hourly rates. Undo brings the old ones back.');
  },
});
const revisedPercent = computed({
  get: () => Math.round((revise.value ?? 0) * 1e4) / 100,
  set: (percent: number | undefined) => (revise.value = (percent ?? 0) / 100),
});
const onOffer = computed(() => (workspace.plan.jobs ?? []).reduce((total, { quantity = 1 }) => total + quantity, 0));

function priceFromTimes(): void {
  const { jobs } = withCosts(workspace.plan, kind.value, true);
  workspace.edit('Work out costs', (draft) => (draft.plan.jobs = jobs));
  const unrated = workspace.plan.machines?.some(({ hourlyRate }) => hourlyRate === undefined);
  toast(
    `Costs now follow setup, run and overrun times.${unrated ? ` A machine without an hourly rate counts ${DEFAULT_HOURLY_RATE}.` : ''}`,
  );
}
</script>

<template>
  <div class="stack">
    <UiField label="What to book"><UiSelect v-model="kind" :options="KINDS" /></UiField>
    <UiField v-if="kind === 'quota'" label="Quota" :hint="`All jobs together give ${formatNumber(onOffer)}.`">
      <UiNumber v-model="quota" :min="0" />
    </UiField>
    <template v-if="laterQuestionOf(workspace.plan) === 'pull'">
      <UiField label="Orders that may run dearer"><UiNumber v-model="overruns" :min="0" :step="1" /></UiField>
      <UiField label="Orders I may hand out" hint="Their running cost is saved; what was committed is lost.">
        <UiNumber v-model="pull" :min="0" :step="1" />
      </UiField>
    </template>
    <template v-else>
      <UiField label="Costs may rise by" hint="In money, over all jobs together."
        ><UiNumber v-model="totalRise" :min="0"
      /></UiField>
      <UiField label="Bookings I may revise" hint="Once I know where costs rose.">
        <UiNumber v-model="revisedPercent" :min="0" :max="100" unit="%" />
      </UiField>
    </template>
    <EditLinks
      :links="[
        {
          label: kind === 'quota' ? 'Costs and quantities' : 'Costs and loads',
          screen: 'jobs',
          target: { path: ['jobs', 0, 'cost'] },
        },
        {
          label: kind === 'quota' ? 'Hourly rates' : 'Capacities and rates',
          screen: 'plant',
          target: { view: 'machines' },
        },
      ]"
    >
      <UiButton variant="ghost" size="small" :icon="Calculator" @click="priceFromTimes"
        >Work out costs from times</UiButton
      >
    </EditLinks>
  </div>
</template>
