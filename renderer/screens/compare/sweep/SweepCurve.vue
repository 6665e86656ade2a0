<script setup lang="ts">
import { computed } from 'vue';
import { describeQuality, formatObjective, MEASURE_NAMES, objectiveName } from '../../../format/goal.ts';
import { formatCount, formatSigned } from '../../../format/numbers.ts';
import { useNavigation } from '../../../stores/navigation.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { type PlotSeries, UiBadge, UiButton, UiCard, UiPlot } from '../../../ui/index.ts';
import { countOf, kneeOf } from './steps.ts';
import type { SweepRequest, SweepStep } from './sweep.ts';

const { steps, request, noun } = defineProps<{
  steps: SweepStep[];
  request: SweepRequest;
  noun: string;
  isComplete: boolean;
}>();
const workspace = useWorkspace();
const navigation = useNavigation();

const goal = computed(() => workspace.plan.goal);
const alongside = computed(() =>
  (['makespan', 'setupTime'] as const).filter(
    (measure) => goal.value?.risk || measure !== (goal.value?.minimize ?? 'makespan'),
  ),
);
const present = computed(() => countOf(workspace.plan, request.resource));
const points = computed(() =>
  steps.flatMap(({ count, result }) =>
    result?.objective === undefined ? [] : { count, value: result.objective, bound: result.bound },
  ),
);
const series = computed<PlotSeries[]>(() => [
  { name: 'Best found', type: 'line', points: points.value.map(({ count, value }) => [count, value]) },
  {
    name: 'Proved limit',
    type: 'line',
    dashed: true,
    color: '--text-muted',
    points: points.value.flatMap(({ count, bound }) => (bound === undefined ? [] : [[count, bound]])),
  },
]);

const conclusion = computed(() => {
  const knee = kneeOf(points.value, present.value);
  if (knee === undefined || points.value.length < 2) return undefined;
  if (knee === points.value.at(-1)!.count)
    return { title: `Each ${noun} still pays, up to ${knee}`, hint: 'Sweep further to find where that ends.' };
  if (knee === points.value[0].count) return { title: `More than ${formatCount(knee, noun)} brought no gain` };
  const values = points.value.filter(({ count }) => count >= knee).map(({ value }) => value);
  const rest = values[0] - Math.min(...values);
  return {
    title: `One more stops paying after ${formatCount(knee, noun)}`,
    hint: `All further ones together gained ${rest > 0 ? formatObjective(goal.value, rest) : 'nothing'}.`,
  };
});

const write = (value: number): string => formatObjective(goal.value, value, workspace.dates);

function gainAt(index: number): string {
  const change = (steps[index].result?.objective ?? NaN) - (steps[index - 1]?.result?.objective ?? NaN);
  if (Number.isNaN(change)) return '';
  return Math.abs(change) < 1e-6 ? 'none' : formatSigned(change, (size) => formatObjective(goal.value, size));
}

async function open({ count, plan, result }: SweepStep): Promise<void> {
  await workspace.createScenario({ name: `With ${formatCount(count, noun)}`, plan, result });
  navigation.go('schedule');
}
</script>

<template>
  <UiCard
    :title="(isComplete && conclusion?.title) || `${objectiveName(goal)} by the number of ${noun}s`"
    :hint="isComplete ? conclusion?.hint : undefined"
  >
    <UiPlot
      :label="`${objectiveName(goal)} by the number of ${noun}s`"
      :series
      :x="{ title: `Number of ${noun}s`, integer: true, min: request.from, max: request.to }"
      :y="{
        title: objectiveName(goal),
        format: write,
        minutes: goal?.minimize !== 'lateJobs' && goal?.minimize !== 'missChance',
      }"
      :marks="[{ x: present, label: 'Today' }]"
      :height="260"
    />
    <p v-if="steps.some(({ result }) => result?.status === 'feasible')" class="small muted">
      Not every step is proved the best possible, so some of a difference may be the search’s luck. Allow more time for
      each to be surer.
    </p>
  </UiCard>
  <table v-if="steps.length > 0" class="table" aria-label="Steps of the sweep">
    <thead>
      <tr>
        <th>With</th>
        <th class="numeric">{{ objectiveName(goal) }}</th>
        <th class="numeric">Change from one fewer</th>
        <th v-for="measure in alongside" :key="measure" class="numeric">{{ MEASURE_NAMES[measure] }}</th>
        <th class="quality">Quality</th>
        <th><span class="visually-hidden">Open</span></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(step, index) in steps" :key="step.count">
        <th scope="row">{{ formatCount(step.count, noun) }} <UiBadge v-if="step.count === present">Today</UiBadge></th>
        <template v-if="step.result?.objective !== undefined">
          <td class="numeric">
            <strong>{{ write(step.result.objective) }}</strong>
          </td>
          <td class="numeric">{{ gainAt(index) }}</td>
          <td v-for="measure in alongside" :key="measure" class="numeric">
            {{
              step.result.measures &&
              formatObjective({ minimize: measure }, step.result.measures[measure], workspace.dates)
            }}
          </td>
          <td class="muted quality">{{ describeQuality(step.result) }}</td>
          <td class="numeric">
            <UiButton class="no-print" size="small" @click="open(step)">Open as a scenario</UiButton>
          </td>
        </template>
        <td v-else class="muted" :colspan="4 + alongside.length">{{ step.obstacle }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
.quality {
  padding-left: 48px;
}
</style>
