<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, shallowRef } from 'vue';
import { compile } from '../../../../solver/plan/compile.ts';
import type { Result } from '../../../../solver/plan/result.ts';
import { keyFigures, type KeyFigures } from '../../../../solver/schedule/reports/key-figures.ts';
import { remediesFor, type Remedy } from '../../../../solver/schedule/reports/remedies.ts';
import { valueTolerance } from '../../../../solver/time/tolerance.ts';
import { formatObjective, objectiveName } from '../../../format/goal.ts';
import { formatCount, formatNumber } from '../../../format/numbers.ts';
import { isCancelled } from '../../../host/api.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { UiButton, UiDialog, UiProgress } from '../../../ui/index.ts';
import { useScheduleView } from '../view.ts';
import { sideSolve, sideSolveSeconds } from './side-solve.ts';

interface Trial extends Remedy {
  result?: Result;
  figures?: KeyFigures;
  error?: string;
}

const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();
const { plan, dates, result: current } = workspace;
const solving = new AbortController();

// The plant as it is gets the same extra search as each remedy, or that search's own gain would be credited to them.
const unchanged: Remedy = { title: 'No change', detail: 'The plant as it is', plan };
const trials = shallowRef<Trial[]>([unchanged, ...remediesFor(useScheduleView().placements!)]);

const baseline = computed(() => trials.value[0]);
const doneCount = computed(() => trials.value.filter(({ result, error }) => result ?? error).length);
const ranked = computed(() => trials.value.slice(1).sort((a, b) => gainOf(b) - gainOf(a) || finishOf(a) - finishOf(b)));
const hasDues = computed(() => workspace.problem?.jobs.some(({ due }) => due < Infinity));
const showsFinish = (plan.goal?.minimize ?? 'makespan') !== 'makespan' || plan.goal?.risk !== undefined;

function finishOf({ figures }: Trial): number {
  return figures?.finish ?? Number.MAX_VALUE;
}

function gainOf({ result }: Trial): number {
  const [before, after] = [baseline.value.result?.objective, result?.objective];
  if (before === undefined || after === undefined) return -1;
  return before - after > valueTolerance(before) ? before - after : 0;
}

async function attempt(remedy: Remedy): Promise<Trial> {
  try {
    const result = await sideSolve(remedy.plan, current?.schedule, solving.signal);
    return { ...remedy, result, figures: result.schedule && keyFigures(compile(remedy.plan), result.schedule) };
  } catch (error) {
    return { ...remedy, error: isCancelled(error) ? 'Stopped' : (error as Error).message };
  }
}

async function open({ title, plan, result }: Trial): Promise<void> {
  emit('close');
  await workspace.createScenario({ name: title, plan, result });
}

onMounted(async () => {
  for (const [index, remedy] of trials.value.entries()) {
    if (solving.signal.aborted) return;
    const trial = await attempt(remedy);
    trials.value = trials.value.with(index, trial);
  }
});
onBeforeUnmount(() => solving.abort());
</script>

<template>
  <UiDialog
    title="What would help?"
    :description="`Each remedy is solved for up to ${formatCount(sideSolveSeconds(), 'second')}, starting from this schedule. The most helpful comes first.`"
    :width="820"
    @close="emit('close')"
  >
    <div class="stack">
      <table class="table" :aria-busy="doneCount < trials.length">
        <thead>
          <tr>
            <th>Remedy</th>
            <th class="numeric">Gain</th>
            <th class="numeric">{{ objectiveName(plan.goal) }}</th>
            <th v-if="hasDues" class="numeric">Late jobs</th>
            <th v-if="showsFinish" class="numeric">Finishes</th>
            <th><span class="visually-hidden">Action</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="trial in [...ranked, baseline]" :key="trial.title" :class="{ muted: trial === baseline }">
            <th scope="row">
              <strong>{{ trial.title }}</strong><span class="small muted detail">{{ trial.detail }}</span>
            </th>
            <template v-if="trial.result?.objective !== undefined && trial.figures">
              <td class="numeric" :class="gainOf(trial) > 0 ? 'gain' : 'muted'">
                {{ trial === baseline ? '' : gainOf(trial) > 0 ? formatObjective(plan.goal, gainOf(trial)) : 'none' }}
              </td>
              <td class="numeric">{{ formatObjective(plan.goal, trial.result.objective, dates) }}</td>
              <td v-if="hasDues" class="numeric">{{ formatNumber(trial.figures.lateJobs) }}</td>
              <td v-if="showsFinish" class="numeric">{{ dates.moment(trial.figures.finish) }}</td>
              <td class="numeric">
                <UiButton v-if="trial !== baseline" size="small" @click="open(trial)">Open as a scenario</UiButton>
              </td>
            </template>
            <td v-else class="muted" :colspan="3 + Number(hasDues) + Number(showsFinish)">
              {{ trial.error ?? trial.result?.reasons?.[0] ?? (trial === trials[doneCount] ? 'Solving…' : 'Waiting') }}
            </td>
          </tr>
        </tbody>
      </table>
      <UiProgress v-if="doneCount < trials.length" :value="doneCount / trials.length" label="Remedies solved" />
    </div>
  </UiDialog>
</template>

<style scoped>
td {
  white-space: nowrap;

  &[colspan] {
    white-space: normal;
  }
}

.detail {
  display: block;
}

.gain {
  font-weight: 600;
  color: var(--good);
}
</style>
