<script setup lang="ts">
import { computed } from 'vue';
import type { Distribution } from '../../../../solver/risk/distributions.ts';
import { MEASURE_NAMES } from '../../../format/goal.ts';
import { formatNumber } from '../../../format/numbers.ts';
import { runTask } from '../../../host/api.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { UiCard, UiEmpty, UiNumber, UiScreen, UiSelect } from '../../../ui/index.ts';
import FigureStrip, { type StripFigure } from '../FigureStrip.vue';
import RiskGate from '../RiskGate.vue';
import { useAnalysis } from '../useAnalysis.ts';
import { chanceWords, valueWords } from '../words.ts';
import FinishPlot from './FinishPlot.vue';
import HazardTable from './HazardTable.vue';
import OnTimeTable from './OnTimeTable.vue';
import { DISTRIBUTION_NAMES, drawsFor, useDraws } from './settings.ts';

const DISTRIBUTIONS = Object.entries(DISTRIBUTION_NAMES).map(([value, label]) => ({
  value: value as Distribution,
  label,
}));

const workspace = useWorkspace();
const chosen = useDraws();
const draws = computed(() => drawsFor(workspace.plan, chosen.value));
const state = useAnalysis(
  () => draws.value,
  (input, signal) => runTask('stress', input, { signal }),
);

const figures = computed<StripFigure[]>(() => {
  const { measures, measure, byDeadline, allOnTime, jobs } = state.value.analysis!.report;
  const finish = (minutes: number): string => valueWords('makespan', minutes, workspace.dates);
  const list: StripFigure[] = [
    { name: 'Planned finish', value: finish(measures.makespan.nominal) },
    { name: '50% finish by', value: finish(measures.makespan.p50) },
    { name: '90% finish by', value: finish(measures.makespan.p90) },
    { name: '95% finish by', value: finish(measures.makespan.p95) },
  ];
  if (byDeadline !== undefined) list.push({ name: 'Deadline met', value: chanceWords(byDeadline) });
  if (jobs.some(({ due }) => due !== undefined))
    list.push({ name: 'Every job on time', value: chanceWords(allOnTime) });
  if (measure === 'makespan') return list;
  const { mean, nominal } = measures[measure];
  return [
    ...list,
    {
      name: `${MEASURE_NAMES[measure]} on average`,
      value: valueWords(measure, mean),
      note: `planned ${valueWords(measure, nominal)}`,
    },
  ];
});
</script>

<template>
  <RiskGate :needs="['schedule']" :error="state.error">
    <UiEmpty v-if="!state.analysis" title="Replaying the schedule…" role="status" />
    <UiScreen v-else :aria-busy="state.isBusy">
      <UiCard
        title="When the work is done"
        :hint="`Estimated from ${formatNumber(state.analysis.report.samples)} simulated days, on which every uncertain time varies and every order is kept.`"
      >
        <template #actions>
          <label class="row muted">
            Times vary
            <UiSelect
              class="setting"
              :model-value="draws.distribution"
              :options="DISTRIBUTIONS"
              @update:model-value="chosen = { ...chosen, distribution: $event }"
            />
          </label>
          <label class="row muted" title="The same seed gives the same days">
            Seed
            <UiNumber
              class="setting"
              :model-value="draws.seed"
              :min="0"
              :max="1e9"
              :step="1"
              @update:model-value="chosen = { ...chosen, seed: $event ?? 1 }"
            />
          </label>
        </template>
        <FigureStrip :figures />
        <FinishPlot :report="state.analysis.report" :deadline="state.analysis.problem.goal.deadline" />
      </UiCard>
      <div class="tables">
        <OnTimeTable :jobs="state.analysis.report.jobs" />
        <HazardTable :problem="state.analysis.problem" :report="state.analysis.report" />
      </div>
    </UiScreen>
  </RiskGate>
</template>

<style scoped>
.setting {
  color: var(--text);
}

.tables {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(460px, 1fr));
  align-items: start;
  gap: 16px;

  :deep(.table :is(th, td)) {
    padding-block: 5px;
  }
}
</style>
