<script setup lang="ts">
import { ListPlus, PanelRight, Plus } from 'lucide-vue-next';
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import { useColumnChoice } from '../../editing/column-choice.ts';
import ColumnPicker from '../../editing/ColumnPicker.vue';
import { usePlanNames } from '../../editing/names.ts';
import { isLaterStep } from '../../editing/routing.ts';
import SearchBox from '../../editing/SearchBox.vue';
import { formatCount } from '../../format/numbers.ts';
import { DataGrid } from '../../grid/index.ts';
import ExportMenu from '../../import/ExportMenu.vue';
import ImportMenu from '../../import/ImportMenu.vue';
import { importIfHeaded } from '../../import/start-import.ts';
import { cellIssues, onTarget, useProblems } from '../../problems/problems.ts';
import ProblemsList from '../../problems/ProblemsList.vue';
import { useSetting } from '../../stores/settings.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiButton, UiScreen } from '../../ui/index.ts';
import { everydayColumns, jobColumns } from './job-columns.ts';
import { changeJobs, duplicateJobs, jobGrid, jobLocator, type JobRow, removeJobRows, saveJob } from './job-routing.ts';
import JobDetails from './JobDetails.vue';
import JobsNextStep from './JobsNextStep.vue';

const workspace = useWorkspace();
const names = usePlanNames();
const problems = useProblems();
const grid = useTemplateRef('grid');
const search = ref('');
const active = ref<number>();
const showsDetails = useSetting('jobs.details', false);

const jobs = computed(() => workspace.plan.jobs ?? []);
const rows = computed(() => jobGrid.rowsOf(jobs.value));
const activeRow = computed(() => (active.value === undefined ? undefined : rows.value[active.value]));
const groups = computed(() => jobColumns(names.value));
const everyday = computed(() => everydayColumns(workspace.plan));
const choice = useColumnChoice(
  'jobs',
  groups,
  () => rows.value,
  () => everyday.value,
);
const locate = computed(() => jobLocator(rows.value));
const issues = computed(() => cellIssues(problems.value, (path) => locate.value(path)));

const rowsAt = (indices: number[]): JobRow[] => indices.map((index) => rows.value[index]);

async function show(row: number, key: string): Promise<void> {
  search.value = '';
  choice.reveal(key);
  await nextTick();
  await grid.value?.show(row, key);
}

function addStep({ owner, index, position }: JobRow): void {
  const row = active.value! + 1;
  saveJob('Add step', index, jobGrid.withNewStep(owner, position));
  void show(row, 'step');
}

onTarget(({ path, job }) => {
  const place = locate.value(job === undefined ? path : ['jobs', jobs.value.findIndex(({ id }) => id === job)]);
  if (place && place.row >= 0) void show(place.row, place.key);
});
</script>

<template>
  <UiScreen title="Jobs" flush class="jobs-screen">
    <template #toolbar>
      <span class="muted numeric count">{{ formatCount(jobs.length, 'job') }}</span>
      <SearchBox v-model="search" label="Filter jobs" />
      <UiButton :icon="Plus" @click="show(rows.length, 'id')">Add job</UiButton>
      <UiButton
        variant="ghost"
        :icon="ListPlus"
        :disabled="!activeRow"
        title="Add a step after the selected one"
        @click="addStep(activeRow!)"
        >Add step</UiButton
      >
    </template>
    <template #actions>
      <ColumnPicker :choice />
      <UiButton variant="ghost" :icon="PanelRight" :aria-pressed="showsDetails" @click="showsDetails = !showsDetails"
        >Details</UiButton
      >
      <ImportMenu />
      <ExportMenu />
    </template>

    <DataGrid
      ref="grid"
      label="Jobs"
      add-label="Add a job"
      :rows
      :columns="choice.shown.value"
      :issues
      :search
      :is-continuation="isLaterStep"
      :change="(changes) => changeJobs(rows, changes)"
      :remove="(indices) => removeJobRows(rowsAt(indices))"
      :duplicate="(indices) => duplicateJobs(rowsAt(indices))"
      :intercept-paste="importIfHeaded"
      @activate="active = $event"
    />
    <JobsNextStep v-if="jobs.length === 0" />
    <ProblemsList />

    <template v-if="showsDetails" #aside>
      <JobDetails
        v-if="activeRow"
        :row="activeRow"
        :groups
        :family="names.family"
        :issues="issues.get(active!)"
        :change="(column, value) => changeJobs(rows, [{ row: active!, column, value }])"
      />
      <p v-else class="muted nothing">Select a job to see all its fields.</p>
    </template>
  </UiScreen>
</template>

<style scoped>
.jobs-screen {
  --aside-width: 360px;
}

.count {
  margin-right: 8px;
  white-space: nowrap;
}

.nothing {
  padding: 16px;
}
</style>
