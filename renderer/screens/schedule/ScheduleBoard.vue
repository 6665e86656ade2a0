<script setup lang="ts">
import { onMounted, useTemplateRef, watch } from 'vue';
import { usePrintedSchedule } from '../../print/printing.ts';
import { useNavigation } from '../../stores/navigation.ts';
import { useRuns } from '../../stores/runs.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiBanner, UiButton, UiTabs } from '../../ui/index.ts';
import ChartArea from './ChartArea.vue';
import DetailsPanel from './details/DetailsPanel.vue';
import { decidesOrders, retimeInPlace } from './editing.ts';
import KeyFigureStrip from './KeyFigureStrip.vue';
import ReplanPanel from './replan/ReplanPanel.vue';
import SummaryPanel from './summary/SummaryPanel.vue';
import { useMove } from './useMove.ts';
import { useScheduleView } from './view.ts';

const PANELS = [
  { value: 'summary', label: 'Summary' },
  { value: 'details', label: 'Details' },
  { value: 'replan', label: 'Replan' },
] as const;

const workspace = useWorkspace();
const navigation = useNavigation();
const runs = useRuns();
const view = useScheduleView();
const move = useMove();
const area = useTemplateRef('area');
usePrintedSchedule(() => ({ window: view.window, colourBy: view.colourBy }));

function followNavigation(): void {
  const { job, view: panel } = navigation.target ?? {};
  const wanted = job === undefined ? undefined : workspace.problem!.jobById.get(job);
  if (wanted) view.selectJob(wanted);
  if (panel === 'replan') view.panel = panel;
}

onMounted(followNavigation);
watch(() => navigation.target, followNavigation);
watch(
  () => runs.running,
  (running) => {
    if (running && view.panel === 'details') view.panel = 'summary';
  },
);
</script>

<template>
  <KeyFigureStrip :preview="move.moving.value?.result" />
  <div class="columns">
    <ChartArea ref="area" :move>
      <UiBanner v-if="workspace.outOfDate" class="banner" tone="warning">
        <strong>Out of date.</strong> The data has changed since this schedule was made.
        <template #actions>
          <UiButton v-if="decidesOrders(workspace.problem!)" size="small" @click="retimeInPlace"
            >Retime in the same order</UiButton
          >
          <UiButton v-if="view.panel !== 'replan'" size="small" @click="view.panel = 'replan'">Replan…</UiButton>
        </template>
      </UiBanner>
    </ChartArea>
    <aside aria-label="About the schedule">
      <UiTabs v-model="view.panel" :tabs="PANELS" label="Side panel">
        <div class="schedule-panel">
          <SummaryPanel v-if="view.panel === 'summary'"><slot /></SummaryPanel>
          <DetailsPanel v-else-if="view.panel === 'details'" @move="area?.moveByKeyboard()" />
          <ReplanPanel v-else />
        </div>
      </UiTabs>
    </aside>
  </div>
</template>

<style scoped>
.columns {
  display: flex;
  flex: 1;
  min-height: 0;
}

.banner {
  border-radius: 0;
  padding-left: 16px;
}

aside {
  display: flex;
  flex: none;
  width: clamp(280px, 22vw, 360px);
  border-left: 1px solid var(--border);
}
</style>

<style src="./panel.css"></style>
