<script setup lang="ts">
import { Keyboard, Maximize, Printer, Search, ZoomIn, ZoomOut } from 'lucide-vue-next';
import { computed, ref, useTemplateRef } from 'vue';
import { formatCount } from '../../format/numbers.ts';
import ExportMenu from '../../import/ExportMenu.vue';
import PrintDialog from '../../print/PrintDialog.vue';
import { UiButton, UiPopover, UiSegmented, UiSelect } from '../../ui/index.ts';
import FreezeButton from './FreezeButton.vue';
import KeyboardHelp from './KeyboardHelp.vue';
import { useScheduleView } from './view.ts';

const emit = defineEmits<{ zoomIn: []; zoomOut: []; leaveSearch: [] }>();
const view = useScheduleView();
const field = useTemplateRef('field');
const printing = ref(false);

const MODES = [
  { value: 'chart', label: 'Chart' },
  { value: 'load', label: 'Load' },
] as const;
const COLOURS = [
  { value: 'family', label: 'Colour by family' },
  { value: 'lateness', label: 'Colour by lateness' },
  { value: 'job', label: 'Colour by job' },
] as const;

const found = computed(
  () => view.matches && (view.matches.length > 0 ? formatCount(view.matches.length, 'job') : 'none'),
);

function selectNextMatch({ shiftKey }: KeyboardEvent): void {
  const matches = view.matches ?? [];
  const current = matches.indexOf(view.selected[0]?.operation.job);
  const next = matches.at(shiftKey ? Math.max(current, 0) - 1 : (current + 1) % matches.length);
  if (next) view.selectJob(next);
}

function leaveSearch(): void {
  view.search = '';
  emit('leaveSearch');
}

defineExpose({ focusSearch: () => field.value?.select() });
</script>

<template>
  <div class="schedule-toolbar row no-print">
    <UiSegmented v-model="view.mode" :options="MODES" label="View" />
    <template v-if="view.mode === 'chart'">
      <label class="control search row">
        <Search class="muted" :size="14" aria-hidden="true" />
        <input
          ref="field"
          v-model="view.search"
          type="search"
          aria-label="Find a job"
          placeholder="Find a job or product"
          @keydown.enter="selectNextMatch"
          @keydown.esc.prevent="leaveSearch"
        />
        <span class="small muted" role="status">{{ found }}</span>
      </label>
      <UiSelect v-model="view.colourBy" :options="COLOURS" aria-label="Colours" />
    </template>
    <span class="spacer" />
    <div v-if="view.mode === 'chart'" class="zoom">
      <UiButton variant="ghost" :icon="ZoomOut" label="Zoom out" @click="emit('zoomOut')" />
      <UiButton variant="ghost" :icon="ZoomIn" label="Zoom in" @click="emit('zoomIn')" />
      <UiButton variant="ghost" :icon="Maximize" label="Show the whole schedule" @click="view.window = undefined" />
      <UiPopover label="Mouse and keyboard" align="end">
        <template #trigger><UiButton variant="ghost" :icon="Keyboard" label="Mouse and keyboard" /></template>
        <KeyboardHelp />
      </UiPopover>
    </div>
    <FreezeButton />
    <UiButton :icon="Printer" @click="printing = true">Print</UiButton>
    <ExportMenu />
    <PrintDialog v-if="printing" @close="printing = false" />
  </div>
</template>

<style scoped>
.schedule-toolbar {
  flex: none;
  flex-wrap: wrap;
  min-height: 43px;
  padding: 6px 12px 6px 16px;
  border-bottom: 1px solid var(--border);
}

.search {
  width: 200px;
  gap: 6px;
  white-space: nowrap;

  > input {
    flex: 1;
    min-width: 0;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;

    &::placeholder {
      color: var(--text-muted);
    }
  }
}

.zoom {
  display: flex;
}
</style>
