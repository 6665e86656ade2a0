<script setup lang="ts">
import { FileDown, Printer } from 'lucide-vue-next';
import { computed, onBeforeUnmount, ref, watchEffect } from 'vue';
import type { Machine, Server } from '../../solver/plan/problem.ts';
import { printPage, savePdf } from '../host/files.ts';
import { useWorkspace } from '../stores/workspace.ts';
import { UiButton, UiCheckbox, UiDialog, UiField, UiSegmented, UiSelect } from '../ui/index.ts';
import type { PrintChoice } from './options.ts';
import { printChoice, usePaper } from './printing.ts';

/** For the floor, the dialog opens on the dispatch lists: the `station`'s, or everyone's. */
const { forFloor, station } = defineProps<{ forFloor?: boolean; station?: Machine | Server }>();
const emit = defineEmits<{ close: [] }>();
const workspace = useWorkspace();
const paper = usePaper();

const PAGES = [
  { value: 'chart', label: 'The chart' },
  { value: 'lists', label: 'Dispatch lists' },
] as const;
const PAPERS = [
  { value: 'A4', label: 'A4' },
  { value: 'Letter', label: 'Letter' },
] as const;
const RANGES = [
  { value: 'all', label: 'The whole schedule' },
  { value: 'shift', label: 'This shift' },
  { value: 'day', label: 'The next 24 hours' },
  { value: 'view', label: 'The time on screen' },
] as const;
const EVERYONE = -1;

const resources = computed(() => [...workspace.problem!.machines, ...workspace.problem!.servers]);
const owners = computed(() => [
  { value: EVERYONE, label: 'Every machine and server' },
  ...resources.value.map(({ id }, value) => ({ value, label: id })),
]);
const pages = ref<PrintChoice['pages']>(forFloor ? 'lists' : 'chart');
const range = ref<PrintChoice['range']>('all');
const pagePerDay = ref(false);
const owner = ref(station ? resources.value.indexOf(station) : EVERYONE);

watchEffect(
  () =>
    (printChoice.value = {
      pages: pages.value,
      range: range.value,
      pagePerDay: pagePerDay.value,
      only: resources.value[owner.value],
    }),
);
onBeforeUnmount(() => (printChoice.value = undefined));

function save(): Promise<void> {
  return savePdf(`${workspace.plant?.name} - ${pages.value === 'chart' ? 'schedule' : 'dispatch lists'}`);
}
</script>

<template>
  <UiDialog title="Print" @close="emit('close')">
    <div class="stack">
      <div class="row">
        <UiSegmented v-model="pages" :options="PAGES" label="What to print" />
        <span class="spacer" />
        <UiSegmented v-model="paper" :options="PAPERS" label="Paper" />
      </div>
      <UiField label="Time"><UiSelect v-model="range" :options="forFloor ? RANGES.slice(0, -1) : RANGES" /></UiField>
      <UiField v-if="pages === 'lists'" label="For" hint="Each list starts on a new page, and is divided by shift."
        ><UiSelect v-model="owner" :options="owners"
      /></UiField>
      <UiCheckbox v-else-if="workspace.dates.dated" v-model="pagePerDay" label="A page for each day" />
    </div>
    <template #footer>
      <UiButton :icon="FileDown" @click="save">Save as PDF</UiButton>
      <UiButton variant="primary" :icon="Printer" @click="printPage">Print</UiButton>
    </template>
  </UiDialog>
</template>
