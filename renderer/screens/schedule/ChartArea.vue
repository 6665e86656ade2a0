<script setup lang="ts">
import { computed, nextTick, useTemplateRef, watch } from 'vue';
import { formatPercent } from '../../format/numbers.ts';
import { GanttChart, GanttLegend } from '../../gantt/index.ts';
import type { Row } from '../../gantt/model.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { togglePins } from './editing.ts';
import LoadView from './LoadView.vue';
import MoveHint from './MoveHint.vue';
import { calloutsOf, jobsInvolved } from './reasons.ts';
import ScheduleToolbar from './ScheduleToolbar.vue';
import type { Move } from './useMove.ts';
import { useScheduleView } from './view.ts';

const { move } = defineProps<{ move: Move }>();
const workspace = useWorkspace();
const view = useScheduleView();
const chart = useTemplateRef('chart');
const toolbar = useTemplateRef('toolbar');

const moving = computed(() => move.moving.value);
const chain = computed(() =>
  view.showsChain && view.panel === 'details' && !moving.value ? view.explanation : undefined,
);
const highlight = computed(
  () => view.matches?.map(({ id }) => id) ?? (chain.value && jobsInvolved(chain.value)) ?? view.spotlight,
);
const callouts = computed(() => (chain.value ? calloutsOf(chain.value) : []));
/** The axis must hold still under the pointer, whatever a move does to the finish. */
const heldExtent = computed(() => (moving.value && !moving.value.byKeyboard ? view.placements!.extent : undefined));

function utilisationOf({ kind, resource }: Row): string | undefined {
  const load = kind === 'pool' ? undefined : view.figures![kind === 'machine' ? 'machines' : 'servers'][resource];
  return load ? formatPercent(load.utilisation) : `of ${workspace.problem!.workers}`;
}

function onPick(job: string | undefined): void {
  if (job !== undefined) view.panel = 'details';
  else if (view.panel === 'details') view.panel = 'summary';
}

function moveByKeyboard(): void {
  if (view.selection.length === 0) return;
  view.mode = 'chart';
  move.pickUp(view.selection.at(-1)!, true);
  void nextTick(() => chart.value?.focus());
}

function onKey(event: KeyboardEvent): void {
  const { key } = event;
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (moving.value?.byKeyboard && key.startsWith('Arrow')) move.step(key);
  else if (moving.value?.byKeyboard && (key === 'Enter' || key === 'Escape')) move.putDown(key === 'Enter');
  else if (moving.value) return;
  else if (key.toLowerCase() === 'm') moveByKeyboard();
  else if (key.toLowerCase() === 'p') togglePins(view.selected.map(({ operation }) => operation));
  else if (key === '/') toolbar.value?.focusSearch();
  else return;
  event.preventDefault();
}

function cancelKeyboardMove(): void {
  if (moving.value?.byKeyboard) move.putDown(false);
}

watch(
  () => view.revealed,
  (revealed) => revealed && chart.value?.reveal(revealed.operation),
  { flush: 'post' },
);
defineExpose({ moveByKeyboard });
</script>

<template>
  <div class="chart-area">
    <ScheduleToolbar
      ref="toolbar"
      @zoom-in="chart?.zoomIn()"
      @zoom-out="chart?.zoomOut()"
      @leave-search="chart?.focus()"
    />
    <slot />
    <LoadView v-if="view.mode === 'load'" />
    <template v-else>
      <GanttChart
        ref="chart"
        v-model:window="view.window"
        v-model:selection="view.selection"
        label="Schedule"
        :problem="workspace.problem!"
        :schedule="(moving?.result ?? workspace.result!).schedule!"
        :colour-by="view.colourBy"
        :extent="heldExtent"
        :drag="move.drag.value"
        :note-of="utilisationOf"
        :highlight
        :callouts
        editable
        @pick="onPick"
        @drag-start="move.pickUp"
        @drag-move="move.hover"
        @drag-end="move.putDown"
        @keydown.capture="onKey"
        @focusout="cancelKeyboardMove"
        @pointerdown.capture="cancelKeyboardMove"
      />
      <GanttLegend class="legend" :problem="workspace.problem!" :colour-by="view.colourBy" />
      <MoveHint v-if="moving" :moving />
    </template>
  </div>
</template>

<style scoped>
.chart-area {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
}

.legend {
  flex: none;
  padding: 8px 16px;
  border-top: 1px solid var(--border);
}
</style>
