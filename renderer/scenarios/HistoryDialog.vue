<script setup lang="ts">
import { History } from 'lucide-vue-next';
import { shallowRef, watchEffect } from 'vue';
import { isEqual } from '../../service/model/patch.ts';
import type { Run } from '../../service/model/records.ts';
import { formatTimestamp } from '../format/dates.ts';
import { formatObjective, objectiveName } from '../format/goal.ts';
import { formatNumber } from '../format/numbers.ts';
import { api } from '../host/api.ts';
import { useRuns } from '../stores/runs.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { toast, UiBadge, UiButton, UiDialog, UiEmpty } from '../ui/index.ts';
import DifferenceList from './DifferenceList.vue';
import { describeDifferences } from './differences/index.ts';

type WholeRun = Awaited<ReturnType<typeof api.runs.read>>;

const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();
const runs = useRuns();
const history = shallowRef<Run[]>();
/** A run of other data than the scenario now has. */
const older = shallowRef<WholeRun>();

watchEffect(async () => {
  const scenarioId = workspace.scenario!.id;
  // Reading this makes the list follow the end of a run.
  void runs.running;
  history.value = (await api.runs.history({ scenarioId })).toReversed();
});

async function choose({ id }: Run): Promise<void> {
  const whole = await api.runs.read({ id });
  if (isEqual(whole.plan, workspace.plan)) restore({ ...whole, plan: workspace.plan });
  else older.value = whole;
}

function restore({ plan, result }: WholeRun): void {
  workspace.replace('Restore run', { plan, catalog: workspace.catalog, result });
  toast('That run is restored.', { tone: 'good' });
  emit('close');
}

async function branch({ plan, result }: WholeRun): Promise<void> {
  await workspace.createScenario({ name: `${workspace.scenario!.name}, earlier run`, plan, result });
  emit('close');
}

const valueOf = (run: Run, value: number | undefined): string =>
  value === undefined ? '–' : formatObjective(run.goal, value);
</script>

<template>
  <UiDialog
    v-if="older"
    title="That run had other data"
    description="Restoring it brings that data back as well:"
    :width="520"
    @close="older = undefined"
  >
    <DifferenceList
      :differences="describeDifferences(workspace.content, { plan: older.plan, catalog: workspace.catalog })"
    />
    <template #footer>
      <UiButton @click="branch(older)">Open as a new scenario</UiButton>
      <UiButton variant="primary" @click="restore(older)">Restore with its data</UiButton>
    </template>
  </UiDialog>
  <UiDialog v-else :title="`Runs of ${workspace.scenario?.name}`" :width="920" @close="emit('close')">
    <table v-if="history?.length" class="table">
      <thead>
        <tr>
          <th>Finished</th>
          <th>Goal</th>
          <th class="numeric">Value</th>
          <th class="numeric" title="Proved: no answer is better than this">Bound</th>
          <th class="numeric">Took</th>
          <th class="numeric">Seed</th>
          <th>Method</th>
          <th><span class="visually-hidden">Restore</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="run in history" :key="run.id">
          <td>{{ formatTimestamp(run.finishedAt) }}</td>
          <td>
            {{ objectiveName(run.goal) }}
            <UiBadge v-if="run.status === 'optimal'" tone="good">Best possible</UiBadge>
            <UiBadge v-else-if="run.status !== 'feasible'" tone="danger">No schedule</UiBadge>
          </td>
          <td class="numeric">
            <strong>{{ valueOf(run, run.objective) }}</strong>
          </td>
          <td class="numeric">{{ valueOf(run, run.bound) }}</td>
          <td class="numeric">{{ formatNumber(run.seconds, 1) }} s</td>
          <td class="numeric">{{ run.seed }}</td>
          <td class="muted">{{ run.method }}</td>
          <td class="numeric"><UiButton size="small" @click="choose(run)">Restore</UiButton></td>
        </tr>
      </tbody>
    </table>
    <UiEmpty
      v-else-if="history"
      :icon="History"
      title="No runs yet"
      text="Each time you optimize, the answer is kept here with the data that it answers."
    >
      <UiButton variant="primary" :busy="runs.running" @click="runs.optimize()">Optimize now</UiButton>
    </UiEmpty>
  </UiDialog>
</template>
