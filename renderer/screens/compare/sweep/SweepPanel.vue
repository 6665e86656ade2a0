<script setup lang="ts">
import { ChartSpline, Play, Square } from 'lucide-vue-next';
import { computed, ref, watch } from 'vue';
import { decidesSchedule } from '../../../../solver/plan/defaults.ts';
import { formatCount } from '../../../format/numbers.ts';
import { serverNoun } from '../../../scenarios/differences/plant.ts';
import { useNavigation } from '../../../stores/navigation.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { UiButton, UiEmpty, UiField, UiNumber, UiProgress, UiSelect } from '../../../ui/index.ts';
import { countOf, type Resource } from './steps.ts';
import { useSweep } from './sweep.ts';
import SweepCurve from './SweepCurve.vue';

const MOST_STEPS = 30;
const LIMITS = [1, 3, 10, 30].map((value) => ({ value, label: formatCount(value, 'second') }));

const workspace = useWorkspace();
const navigation = useNavigation();
const sweep = useSweep();

const nouns = computed(() => ({ servers: serverNoun(workspace.plan), machines: 'machine', workers: 'worker' }));
const resources = computed(() =>
  (['servers', 'machines', 'workers'] as const)
    .filter((value) => countOf(workspace.plan, value) > 0)
    .map((value) => ({ value, label: `The number of ${nouns.value[value]}s` })),
);
const shown = computed(() => (sweep.latest?.plan === workspace.plan ? sweep.latest.request : undefined));

const resource = ref<Resource>(shown.value?.resource ?? resources.value[0]?.value ?? 'machines');
const [from, to] = [ref(shown.value?.from), ref(shown.value?.to)];
const model = ref(shown.value?.model ?? '');
const seconds = ref(shown.value?.seconds ?? 3);
const models = computed(() =>
  resource.value === 'workers'
    ? []
    : (workspace.plan[resource.value] ?? []).map(({ id }) => ({ value: id, label: id })),
);
const stepCount = computed(() => (to.value ?? NaN) - (from.value ?? NaN) + 1);

function suggest(): void {
  from.value = Math.max(1, countOf(workspace.plan, resource.value) - 2);
  to.value = from.value + 4;
  model.value = models.value[0]?.value ?? '';
}
watch(resource, suggest, { immediate: !shown.value });

function start(): Promise<void> {
  const like = models.value.find(({ value }) => value === model.value) ?? models.value[0];
  return sweep.start(workspace.plan, {
    resource: resource.value,
    from: from.value!,
    to: to.value!,
    model: like?.value ?? '',
    seconds: seconds.value,
  });
}
</script>

<template>
  <UiEmpty
    v-if="!decidesSchedule(workspace.plan) || !workspace.plan.jobs?.length || workspace.issues.length > 0"
    :icon="ChartSpline"
    title="A sweep needs jobs to schedule"
    :text="
      workspace.issues[0]?.message ?? 'It schedules the same jobs with more and fewer setters, machines or workers.'
    "
  >
    <UiButton @click="navigation.go('jobs')">Go to the jobs</UiButton>
  </UiEmpty>
  <template v-else>
    <div class="row settings no-print">
      <UiField label="Vary"><UiSelect v-model="resource" :options="resources" /></UiField>
      <UiField label="From"><UiNumber v-model="from" :min="1" :max="1000" :step="1" /></UiField>
      <UiField label="To"><UiNumber v-model="to" :min="from" :max="(from ?? 1) + MOST_STEPS - 1" :step="1" /></UiField>
      <UiField v-if="models.length > 0" label="Added ones are like"
        ><UiSelect v-model="model" :options="models"
      /></UiField>
      <UiField label="Time for each"><UiSelect v-model="seconds" :options="LIMITS" /></UiField>
      <UiButton v-if="sweep.running" :icon="Square" @click="sweep.stop()">Stop the sweep</UiButton>
      <UiButton v-else :icon="Play" :disabled="!(stepCount >= 2 && stepCount <= MOST_STEPS)" @click="start"
        >Run the sweep</UiButton
      >
    </div>
    <template v-if="shown">
      <UiProgress
        v-if="sweep.running"
        :value="(sweep.steps.length + 0.5) / (shown.to - shown.from + 1)"
        label="Steps solved"
      />
      <SweepCurve :steps="sweep.steps" :request="shown" :noun="nouns[shown.resource]" :is-complete="!sweep.running" />
    </template>
    <UiEmpty
      v-else
      :icon="ChartSpline"
      :title="`Where does one more ${nouns[resource]} stop paying?`"
      :text="`A sweep optimizes “${workspace.scenario?.name}” once for each number and plots the results. The scenario itself does not change.`"
    />
  </template>
</template>

<style scoped>
.settings {
  flex-wrap: wrap;
  align-items: end;
  gap: 12px;
}
</style>
