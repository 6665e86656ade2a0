<script setup lang="ts">
import { Download, FileJson, FileSpreadsheet, FileText } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import type { Result } from '../../solver/plan/result.ts';
import { runTask } from '../host/api.ts';
import { saveFile } from '../host/files.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { toast, UiButton, UiMenu } from '../ui/index.ts';

const workspace = useWorkspace();
const isBusy = ref(false);
const stem = computed(() => `${workspace.plant?.name} - ${workspace.scenario?.name}`);
/** A schedule that the plan has outrun would contradict the sheets beside it. */
const result = computed(() =>
  workspace.outOfDate || workspace.result?.objective === undefined ? undefined : workspace.result,
);

async function save(format: 'xlsx' | 'csv', suffix: string, answer?: Result): Promise<void> {
  isBusy.value = true;
  try {
    saveFile(
      `${stem.value}${suffix}.${format}`,
      await runTask('exportSheets', { plan: workspace.plan, result: answer, format }),
    );
  } finally {
    isBusy.value = false;
  }
}

async function saveWorkbook(): Promise<void> {
  await save('xlsx', '', result.value);
  if (workspace.outOfDate)
    toast('The schedule is out of date, so the workbook has the plan alone. Optimize to include it.');
}

const items = computed(() => [
  {
    label: result.value ? 'Workbook: schedule and plan' : 'Workbook: the plan',
    hint: '.xlsx',
    icon: FileSpreadsheet,
    run: saveWorkbook,
  },
  {
    label: 'Schedule',
    hint: '.csv',
    icon: FileText,
    disabled: !result.value,
    run: () => save('csv', ' - schedule', result.value),
  },
  {
    label: 'Jobs',
    hint: '.csv',
    icon: FileText,
    disabled: !workspace.plan.jobs?.length,
    run: () => save('csv', ' - jobs'),
  },
  {
    label: 'Plan file',
    hint: '.json',
    icon: FileJson,
    run: () => saveFile(`${stem.value}.json`, `${JSON.stringify(workspace.plan, null, 2)}\n`),
  },
]);
</script>

<template>
  <UiMenu :items align="end"><UiButton :icon="Download" :busy="isBusy">Export</UiButton></UiMenu>
</template>
