<script setup lang="ts">
import { ChevronDown, ShieldCheck } from 'lucide-vue-next';
import { computed, ref, shallowRef, watch } from 'vue';
import { isEqual } from '../../../../service/model/patch.ts';
import { NOMINAL_MEASURES } from '../../../../solver/plan/terms.ts';
import { measureAtRisk } from '../../../../solver/risk/measure.ts';
import { MEASURE_NAMES } from '../../../format/goal.ts';
import { formatLength } from '../../../format/numbers.ts';
import { GanttChart, GanttLegend } from '../../../gantt/index.ts';
import BudgetFields from '../../../goal/BudgetFields.vue';
import { budgetFor } from '../../../goal/exposure.ts';
import { troubleWords } from '../../../goal/words.ts';
import { runTask } from '../../../host/api.ts';
import { useRuns } from '../../../stores/runs.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { UiButton, UiEmpty, UiPopover, UiScreen, UiSelect } from '../../../ui/index.ts';
import FigureStrip, { type StripFigure } from '../FigureStrip.vue';
import { protectedPlan, protectedName } from '../protection/protected-plan.ts';
import RiskGate from '../RiskGate.vue';
import { useAnalysis } from '../useAnalysis.ts';
import { changeWords, valueWords } from '../words.ts';
import WorstDay from './WorstDay.vue';

const MEASURES = NOMINAL_MEASURES.map((value) => ({ value, label: MEASURE_NAMES[value] }));

const workspace = useWorkspace();
const runs = useRuns();
const measure = ref(measureAtRisk(workspace.plan));
const budget = shallowRef(budgetFor(workspace.plan));
const highlighted = ref<string>();
watch(
  () => workspace.plan.goal,
  () => ([measure.value, budget.value] = [measureAtRisk(workspace.plan), budgetFor(workspace.plan)]),
);

const state = useAnalysis(
  () => ({ measure: measure.value, budget: budget.value }),
  (input, signal) => runTask('worstCase', input, { signal }),
);
const trouble = computed(
  () => troubleWords(workspace.plan, { ...workspace.plan.goal, budget: budget.value }) || 'nothing goes wrong',
);
const isTheGoal = computed(() => {
  const { plan } = workspace;
  return plan.goal?.risk === 'worst' && measureAtRisk(plan) === measure.value && isEqual(budgetFor(plan), budget.value);
});

const figures = computed<StripFigure[]>(() => {
  const { measure: judged, nominal, value, certainty, measures, regret } = state.value.analysis!.report;
  const write = (amount: number): string => valueWords(judged, amount, workspace.dates);
  const attained = measures[judged];
  const list: StripFigure[] = [
    { name: 'Normal day', value: write(nominal) },
    {
      name: certainty === 'exact' ? 'Worst day' : 'Worst day found',
      value: write(attained),
      note: changeWords(judged, attained - nominal),
    },
  ];
  if (certainty !== 'exact') list.push({ name: 'Proved: no day is worse than', value: write(value) });
  if (judged !== 'makespan')
    list.push({ name: 'That day finishes', value: valueWords('makespan', measures.makespan, workspace.dates) });
  if (regret)
    list.push({
      name: 'Most lost against hindsight',
      value: formatLength(regret.value),
      note: regret.value > 0 ? `if ${regret.job} is late` : undefined,
    });
  return list;
});

/** Branches the scenario, so that the unprotected schedule stays to compare with. */
async function protect(): Promise<void> {
  const from = workspace.result?.schedule;
  const plan = protectedPlan(workspace.plan, measure.value, budget.value);
  await workspace.createScenario({ name: protectedName(plan), plan });
  await runs.optimize({ from });
}
</script>

<template>
  <RiskGate :needs="['schedule', 'worstCase']" :error="state.error">
    <UiScreen flush :aria-busy="state.isBusy">
      <template #toolbar>
        <label class="row">Worst <UiSelect v-model="measure" :options="MEASURES" /></label>
        if
        <UiPopover label="What may go wrong">
          <template #trigger>
            <UiButton>{{ trouble }} <ChevronDown :size="14" aria-hidden="true" /></UiButton>
          </template>
          <BudgetFields v-model="budget" class="limits" :plan="workspace.plan" />
        </UiPopover>
      </template>
      <template v-if="!isTheGoal" #actions>
        <UiButton :icon="ShieldCheck" title="Optimizes a new scenario for this worst case" @click="protect"
          >Protect against this</UiButton
        >
      </template>
      <template v-if="state.analysis">
        <FigureStrip class="strip" :figures />
        <div class="chart">
          <GanttChart
            v-if="Number.isFinite(state.analysis.report.measures.makespan)"
            label="The worst day under the normal day"
            :problem="state.analysis.problem"
            :schedule="state.analysis.schedule"
            :overlay="{
              schedule: state.analysis.report.schedule,
              overruns: state.analysis.report.mishaps.filter(({ minutes }) => minutes > 0),
            }"
            :highlight="highlighted ? [highlighted] : undefined"
            @pick="highlighted = $event"
          />
          <UiEmpty v-else title="This day never ends" text="With its overrun, some work no longer fits any shift." />
        </div>
        <div class="key">
          <p class="small muted">
            Wide bars are the normal day. The thin bars under them are the worst day, with what goes wrong in red.
          </p>
          <GanttLegend :problem="state.analysis.problem" />
        </div>
      </template>
      <UiEmpty v-else title="Looking for the worst day…" role="status" />
      <template #aside>
        <WorstDay v-if="state.analysis" v-model:job="highlighted" :analysis="state.analysis" />
      </template>
    </UiScreen>
  </RiskGate>
</template>

<style scoped>
.limits {
  width: 340px;
}

.strip,
.key {
  padding: 10px 16px;
}

.chart {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  border-block: 1px solid var(--border);
}

.key {
  display: grid;
  gap: 4px;
}
</style>
