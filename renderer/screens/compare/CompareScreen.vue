<script setup lang="ts">
import './side-table.css';
import { FileDown, FileSpreadsheet, GitBranch, GitCompareArrows, Plus, Printer } from 'lucide-vue-next';
import { computed, onUnmounted, ref } from 'vue';
import { api } from '../../host/api.ts';
import { printPage, saveFile, savePdf } from '../../host/files.ts';
import { useNavigation } from '../../stores/navigation.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { type MenuItem, UiButton, UiEmpty, UiMenu, UiScreen, UiTabs } from '../../ui/index.ts';
import CompareCharts from './CompareCharts.vue';
import { MOST_COMPARED, useCompared } from './compared.ts';
import CompareJobs from './CompareJobs.vue';
import CompareOverview from './CompareOverview.vue';
import CompareReport from './CompareReport.vue';
import { jobRows } from './job-changes.ts';
import SweepPanel from './sweep/SweepPanel.vue';
import { useSides } from './useSides.ts';
import { comparisonSheets } from './workbook.ts';

const TABS = [
  { value: 'overview', label: 'Side by side' },
  { value: 'charts', label: 'Charts' },
  { value: 'jobs', label: 'Jobs' },
  { value: 'sweep', label: 'Sweep' },
] as const;

const workspace = useWorkspace();
const navigation = useNavigation();
const compared = useCompared();
const sides = useSides();
const tab = ref<(typeof TABS)[number]['value']>('overview');
const highlighted = ref('');
const isComparing = computed(() => tab.value !== 'sweep' && compared.ids.length >= 2);
const jobs = computed(() => jobRows(sides.value ?? []));
const fileName = computed(() => `${workspace.plant?.name} - comparison`);

const leftOut = computed(() => {
  const id = workspace.scenario?.id;
  return id && !compared.ids.includes(id) && compared.ids.length < MOST_COMPARED ? id : undefined;
});

const additions = computed<MenuItem[]>(() => [
  ...workspace.scenarios
    .filter(({ id }) => !compared.ids.includes(id))
    .map(({ id, name }) => ({
      label: name,
      disabled: compared.ids.length >= MOST_COMPARED,
      run: () => (compared.ids = [...compared.ids, id]),
    })),
  { label: 'Choose from the list…', icon: GitCompareArrows, run: () => (navigation.dialog = 'scenarios') },
]);

// The report exists only while the page is being printed, by whichever way that was asked for.
const isPrinting = ref(false);
const listening = new AbortController();
window.addEventListener('beforeprint', () => (isPrinting.value = true), { signal: listening.signal });
window.addEventListener('afterprint', () => (isPrinting.value = false), { signal: listening.signal });
onUnmounted(() => listening.abort());

async function saveWorkbook(): Promise<void> {
  saveFile(`${fileName.value}.xlsx`, await api.reports.workbook({ sheets: comparisonSheets(sides.value!) }));
}

function showJob(job: string): void {
  highlighted.value = job;
  tab.value = 'charts';
}
</script>

<template>
  <h1 class="visually-hidden">Compare</h1>
  <UiTabs v-model="tab" :tabs="TABS" label="Comparison">
    <template v-if="isComparing" #actions>
      <UiButton v-if="leftOut" variant="ghost" :icon="Plus" @click="compared.ids = [...compared.ids, leftOut]"
        >Add the open scenario</UiButton
      >
      <UiMenu :items="additions" align="end"><UiButton :icon="Plus">Add scenario</UiButton></UiMenu>
      <UiButton variant="ghost" :icon="Printer" @click="printPage()">Print</UiButton>
      <UiButton variant="ghost" :icon="FileDown" @click="savePdf(fileName)">PDF</UiButton>
      <UiButton variant="ghost" :icon="FileSpreadsheet" :disabled="!sides" @click="saveWorkbook">Workbook</UiButton>
    </template>
    <UiScreen>
      <SweepPanel v-if="tab === 'sweep'" />
      <UiEmpty
        v-else-if="!isComparing"
        :icon="GitCompareArrows"
        title="Nothing to compare yet"
        text="Branch this scenario, change something, and see both side by side. Or let a sweep try more and fewer setters or machines for you."
      >
        <UiButton variant="primary" :icon="GitBranch" @click="navigation.dialog = 'newScenario'">New what-if…</UiButton>
        <UiButton @click="tab = 'sweep'">Set up a sweep</UiButton>
      </UiEmpty>
      <template v-else-if="sides">
        <CompareOverview v-if="tab === 'overview'" :sides :jobs @pick="showJob" />
        <CompareCharts v-else-if="tab === 'charts'" v-model:job="highlighted" :sides />
        <CompareJobs v-else :sides :jobs @pick="showJob" />
        <CompareReport v-if="isPrinting" :sides :jobs />
      </template>
    </UiScreen>
  </UiTabs>
</template>
