<script setup lang="ts">
import { GitBranch, Play, ShieldCheck, Square } from 'lucide-vue-next';
import { computed } from 'vue';
import { measureAtRisk } from '../../../../solver/risk/measure.ts';
import { MEASURE_NAMES } from '../../../format/goal.ts';
import { formatCount } from '../../../format/numbers.ts';
import { troubleWords } from '../../../goal/words.ts';
import { useNavigation } from '../../../stores/navigation.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import {
  type PlotSeries,
  toast,
  UiButton,
  UiCard,
  UiEmpty,
  UiPlot,
  UiProgress,
  UiScreen,
  UiSelect,
} from '../../../ui/index.ts';
import RiskGate from '../RiskGate.vue';
import { changeWords, valueWords } from '../words.ts';
import { type CurvePoint, levelsFor } from './curve.ts';
import { protectedName } from './protected-plan.ts';
import { useProtection } from './store.ts';

const TIMES = [1, 3, 10, 30].map((value) => ({ value, label: `${formatCount(value, 'second')} each` }));

const workspace = useWorkspace();
const navigation = useNavigation();
const protection = useProtection();
const measure = computed(() => measureAtRisk(workspace.plan));
const levels = computed(() => levelsFor(workspace.plan));
const write = (value: number): string => valueWords(measure.value, value, workspace.dates);
const writeWorst = ({ value, certainty }: CurvePoint['worst']): string =>
  `${certainty === 'exact' ? '' : 'at most '}${write(value)}`;

const hint = computed(() => {
  const { budget } = levels.value[0];
  const deliveries =
    budget.overruns === undefined ? '' : troubleWords(workspace.plan, { budget: { ...budget, overruns: 0 } });
  return `Pick a point to make it a scenario.${deliveries && ` On each worst day, ${deliveries} as well.`}`;
});

/** Long times are plotted in hours, so that the axis counts in round ones. */
const unit = computed(() =>
  measure.value !== 'lateJobs' && protection.points.some(({ unprotected }) => unprotected.value > 240) ? 60 : 1,
);

const series = computed<PlotSeries[]>(() => {
  const along = (valueOf: (point: CurvePoint) => number): number[][] =>
    protection.points.map((point, level) => [level, valueOf(point) / unit.value]);
  return [
    {
      name: 'Worst day, unprotected',
      type: 'line',
      color: '--series-5',
      dashed: true,
      points: along(({ unprotected }) => unprotected.value),
    },
    { name: 'Worst day, protected', type: 'line', color: '--series-3', points: along(({ worst }) => worst.value) },
    { name: 'Normal day, protected', type: 'line', color: '--series-1', points: along(({ normal }) => normal) },
    {
      name: 'Normal day, unprotected',
      type: 'line',
      color: '--text-muted',
      dashed: true,
      points: along(() => protection.points[0].normal),
    },
  ];
});

async function adopt({ plan, result }: CurvePoint): Promise<void> {
  const name = protectedName(plan);
  navigation.go('risk', { view: 'protection' });
  await workspace.createScenario({ name, plan, result });
  toast(`“${name}” is now a scenario.`, {
    tone: 'good',
    action: { label: 'Compare', run: () => navigation.go('compare') },
  });
}
</script>

<template>
  <RiskGate :needs="['worstCase']">
    <UiEmpty
      v-if="protection.points.length === 0 && !protection.isRunning"
      :icon="ShieldCheck"
      title="What does protection cost, and what does it buy?"
      :text="`Shiftwright optimizes ${formatCount(levels.length, 'schedule')}, for ever worse days, and shows how each fares on a normal day and on its worst.`"
    >
      <UiSelect v-model="protection.seconds" :options="TIMES" aria-label="Time for each schedule" />
      <UiButton variant="primary" :icon="Play" @click="protection.trace()">Find the price</UiButton>
    </UiEmpty>
    <UiScreen v-else>
      <UiCard :title="`${MEASURE_NAMES[measure]}, with and without protection`" :hint>
        <template #actions>
          <template v-if="protection.isRunning">
            <UiProgress
              class="progress"
              :value="protection.points.length / (levels.length + 1)"
              label="Schedules found"
            />
            <UiButton :icon="Square" @click="protection.stop()">Stop here</UiButton>
          </template>
          <template v-else>
            <UiSelect v-model="protection.seconds" :options="TIMES" aria-label="Time for each schedule" />
            <UiButton :icon="Play" @click="protection.trace()">Find again</UiButton>
          </template>
        </template>
        <UiPlot
          label="The normal day and the worst day at each degree of protection"
          :series
          :x="{ title: 'Protected against', categories: ['None', ...levels.map(({ name }) => name)] }"
          :y="{ format: (value) => write(value * unit) }"
          :height="270"
          @pick="adopt(protection.points[$event.index])"
        />
        <table class="table" aria-label="Price of protection">
          <thead>
            <tr>
              <th scope="col">Protected against</th>
              <th scope="col" class="numeric">Normal day</th>
              <th scope="col" class="numeric">It costs</th>
              <th scope="col" class="numeric">Worst day</th>
              <th scope="col" class="numeric">Worst day, unprotected</th>
              <th scope="col" class="numeric">It saves</th>
              <td />
            </tr>
          </thead>
          <tbody>
            <tr v-for="(point, level) in protection.points" :key="level">
              <th scope="row">{{ point.name }}</th>
              <td class="numeric">{{ write(point.normal) }}</td>
              <td class="numeric muted">{{ changeWords(measure, point.normal - protection.points[0].normal) }}</td>
              <td class="numeric">{{ level > 0 ? writeWorst(point.worst) : '–' }}</td>
              <td class="numeric">{{ level > 0 ? writeWorst(point.unprotected) : '–' }}</td>
              <td class="numeric">
                <strong v-if="point.unprotected.value > point.worst.value + 1e-6">{{
                  valueWords(measure, point.unprotected.value - point.worst.value)
                }}</strong>
                <template v-else>–</template>
              </td>
              <td class="numeric">
                <UiButton size="small" :icon="GitBranch" @click="adopt(point)">Make a scenario</UiButton>
              </td>
            </tr>
          </tbody>
        </table>
      </UiCard>
    </UiScreen>
  </RiskGate>
</template>

<style scoped>
.progress {
  width: 160px;
}
</style>
