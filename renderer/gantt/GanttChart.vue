<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef, watchPostEffect } from 'vue';
import type { Problem } from '../../solver/plan/problem.ts';
import type { Schedule } from '../../solver/plan/result.ts';
import { dateFormats } from '../format/dates.ts';
import { useTheme } from '../stores/theme.ts';
import { buildChart } from './build.ts';
import { describeOperation } from './describe.ts';
import GanttAxis from './GanttAxis.vue';
import GanttRowLabels from './GanttRowLabels.vue';
import GanttScrollbar from './GanttScrollbar.vue';
import GanttTooltip from './GanttTooltip.vue';
import { fillingRowHeight, Geometry, labelWidthFor, layOut } from './layout.ts';
import type { Bar, Callout, ChartPoint, ColourBy, DragState, Overlay, Row } from './model.ts';
import { NAVIGATION_KEYS, operationAfterKey } from './navigation.ts';
import { paint } from './paint/index.ts';
import { forgetTextWidths } from './paint/pen.ts';
import { PAPER, screenPalette } from './palette.ts';
import { scaleOf } from './ticks.ts';
import { usePointer } from './usePointer.ts';
import { useSize } from './useSize.ts';
import { fitWindow, panWindow, revealInWindow, spanOf, zoomWindow, type TimeWindow } from './window.ts';

const props = withDefaults(
  defineProps<{
    problem: Problem;
    schedule: Schedule;
    label?: string;
    colourBy?: ColourBy;
    /** Job ids; all other jobs fade. */
    highlight?: readonly string[];
    overlay?: Overlay;
    callouts?: Callout[];
    /** What "fit" shows; by default the schedule. Charts that share a window should share this too. */
    extent?: TimeWindow;
    /** With it, the chart is as tall as its rows. Without, it fills its parent and scrolls. */
    rowHeight?: number;
    /** Charts above each other need the same, for their times to line up. */
    labelWidth?: number;
    hideServers?: boolean;
    /** A short text beside a row's name. */
    noteOf?: (row: Row) => string | undefined;
    /** Draws for print, at this width in CSS pixels, and only these rows. */
    paper?: { width: number; firstRow?: number; rowCount?: number };
    /** Lets bars be dragged and several be selected. */
    editable?: boolean;
    drag?: DragState;
  }>(),
  { label: 'Gantt chart', colourBy: 'family', callouts: () => [] },
);
const emit = defineEmits<{
  /** The planner chose a job's bar, or none. */
  pick: [job: string | undefined];
  dragStart: [operation: number];
  dragMove: [point: ChartPoint];
  dragEnd: [dropped: boolean];
}>();
/** Undefined fits the whole extent. */
const chosenWindow = defineModel<TimeWindow | undefined>('window');
/** Operation indexes. The last one has the keyboard's cursor. */
const selection = defineModel<number[]>('selection', { default: () => [] });

/** Chromium prints a canvas at a scale rounded to 64ths, so any but a power of two would not line up with the axis. */
const PAPER_DENSITY = 2;
const ZOOM_STEP = 1.5;

const theme = useTheme();
const body = useTemplateRef('body');
const canvas = useTemplateRef('canvas');
const size = useSize(body);
const scrollTop = ref(0);
const fontsLoaded = ref(false);

const dates = computed(() => dateFormats(props.problem.plan));
const model = computed(() => buildChart(props.problem, props.schedule, !props.hideServers));
const overlay = computed(
  () =>
    props.overlay && {
      model: buildChart(props.problem, props.overlay.schedule, !props.hideServers),
      overruns: props.overlay.overruns ?? [],
    },
);
const extent = computed(() => {
  const { from, to } = model.value.extent;
  return props.extent ?? { from, to: Math.max(to, overlay.value?.model.extent.to ?? to, model.value.deadline ?? to) };
});
const shown = computed(() => chosenWindow.value ?? fitWindow(extent.value));
const labelWidth = computed(() => props.labelWidth ?? labelWidthFor(model.value.rows, props.noteOf !== undefined));
const rowHeight = computed(() => props.rowHeight ?? fillingRowHeight(model.value.rows, size.height.value));
const layout = computed(() => layOut(model.value.rows, rowHeight.value));
const width = computed(() => Math.max((props.paper?.width ?? size.width.value) - labelWidth.value, 1));
const geometry = computed(() => new Geometry(model.value, layout.value, shown.value, width.value, !!props.overlay));
const scale = computed(() => scaleOf(props.problem.clock, shown.value, width.value, dates.value.time));
/** The stretch of the rows that the canvas covers. */
const view = computed(() => {
  const { boxes, height } = layout.value;
  const { firstRow = 0, rowCount = boxes.length } = props.paper ?? {};
  const bottomOf = (row: number): number => (boxes[row] ? boxes[row].top + boxes[row].height : row < 0 ? 0 : height);
  if (props.rowHeight)
    return { top: bottomOf(firstRow - 1), height: bottomOf(firstRow + rowCount - 1) - bottomOf(firstRow - 1) };
  return { top: scrollTop.value, height: Math.min(size.height.value, height) };
});
const cursor = computed(() => model.value.operations[selection.value.at(-1) ?? -1]);
const cursorBox = computed(() => cursor.value && geometry.value.rectangle(cursor.value.bars[0]));
const selected = computed(() => new Set(selection.value));
const highlighted = computed(() => props.highlight && new Set(props.highlight));

function pan(minutes: number): void {
  chosenWindow.value = panWindow(shown.value, minutes, extent.value);
}

/** Without an anchor, zooms around the cursor if that is on screen, and else around the middle. */
function zoom(factor: number, anchor?: number): void {
  const { from, to } = shown.value;
  const start = cursor.value?.entry.start ?? NaN;
  chosenWindow.value = zoomWindow(
    shown.value,
    factor,
    anchor ?? (start >= from && start <= to ? start : (from + to) / 2),
    extent.value,
  );
}

function reveal(operation: number): void {
  const run = model.value.operations[operation]?.bars[0];
  if (!run || !body.value) return;
  const window = revealInWindow(shown.value, run.from, run.to);
  if (window !== shown.value) chosenWindow.value = window;
  const { top, height } = layout.value.boxes[run.row];
  body.value.scrollTop = Math.min(top, Math.max(body.value.scrollTop, top + height - size.height.value));
}

function select(operations: number[]): void {
  selection.value = operations;
  emit('pick', model.value.operations[operations.at(-1) ?? -1]?.entry.job);
}

function click(bar: Bar | undefined, adding: boolean): void {
  const index = bar?.operation.index;
  const others = adding && props.editable ? selection.value.filter((other) => other !== index) : [];
  select(index === undefined || (adding && selected.value.has(index)) ? others : [...others, index]);
}

function locate({ clientX, clientY }: MouseEvent): { x: number; y: number } {
  const { left, top } = canvas.value!.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top + view.value.top };
}

const { hovered, ghost, cancel, listeners } = usePointer({
  geometry: () => geometry.value,
  view: () => view.value,
  editable: () => props.editable,
  scroll: (pixels) => body.value?.scrollBy(0, pixels),
  selectAll: select,
  dragStart: (operation) => emit('dragStart', operation),
  dragMove: (point) => emit('dragMove', point),
  dragEnd: (dropped) => emit('dragEnd', dropped),
  locate,
  pan,
  click,
});
const followed = computed(() => (props.drag ? undefined : (hovered.value?.bar.operation ?? cursor.value)));

/** The wheel scrolls rows where there are rows to scroll, and zooms where there are none, or with Ctrl. */
function onWheel(event: WheelEvent): void {
  const sideways = event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY);
  const hasRowsToScroll = props.rowHeight !== undefined || layout.value.height > size.height.value;
  hovered.value = undefined;
  if (sideways) pan((event.deltaX || event.deltaY) / geometry.value.pixelsPerMinute);
  else if (event.ctrlKey || event.metaKey || !hasRowsToScroll)
    zoom(2 ** (-event.deltaY / 300), geometry.value.time(locate(event).x));
  else return;
  event.preventDefault();
}

const VIEW_KEYS = new Map<string, () => void>([
  ['+', () => zoom(ZOOM_STEP)],
  ['=', () => zoom(ZOOM_STEP)],
  ['-', () => zoom(1 / ZOOM_STEP)],
  ['0', () => (chosenWindow.value = undefined)],
  ['PageUp', () => pan(-spanOf(shown.value) * 0.8)],
  ['PageDown', () => pan(spanOf(shown.value) * 0.8)],
  ['Escape', () => (ghost.value ? cancel() : select([]))],
]);

function onKey(event: KeyboardEvent): void {
  // Some keyboards type brackets with AltGr, which reads as Ctrl and Alt together.
  if (event.defaultPrevented || event.metaKey || event.ctrlKey !== event.altKey) return;
  if (NAVIGATION_KEYS.has(event.key)) {
    const next = operationAfterKey(model.value, cursor.value, event.key)?.index;
    if (next !== undefined) {
      select([...(event.shiftKey && props.editable ? selection.value.filter((other) => other !== next) : []), next]);
      reveal(next);
    }
  } else if (VIEW_KEYS.has(event.key)) VIEW_KEYS.get(event.key)!();
  else return;
  event.preventDefault();
}

onMounted(async () => {
  await document.fonts.ready;
  forgetTextWidths();
  fontsLoaded.value = true;
});

watchPostEffect(() => {
  void fontsLoaded.value;
  if (!canvas.value || width.value <= 1 || view.value.height === 0) return;
  const { colourBy, callouts, drag, paper } = props;
  paint(
    canvas.value,
    {
      ...view.value,
      geometry: geometry.value,
      palette: paper ? PAPER : screenPalette(theme.dark, theme.color),
      ticks: scale.value.ticks,
      selection: selected.value,
      followed: followed.value,
      highlight: highlighted.value,
      overlay: overlay.value,
      colourBy,
      callouts,
      drag,
    },
    paper ? PAPER_DENSITY : devicePixelRatio,
  );
});

function boxStyle(box: { x: number; y: number; width: number; height: number }): Record<string, string> {
  return { left: `${box.x}px`, top: `${box.y - view.value.top}px`, width: `${box.width}px`, height: `${box.height}px` };
}

defineExpose({
  reveal,
  zoomIn: () => zoom(ZOOM_STEP),
  zoomOut: () => zoom(1 / ZOOM_STEP),
  focus: () => body.value?.focus(),
});
</script>

<template>
  <div
    class="gantt"
    :class="{ filling: !props.rowHeight, paper }"
    :style="{ '--label-width': `${labelWidth}px`, width: paper && `${paper.width}px` }"
  >
    <div class="gantt-head"><GanttAxis :problem :geometry :scale /></div>
    <div
      ref="body"
      class="gantt-body"
      role="application"
      aria-roledescription="Gantt chart"
      aria-description="Arrow keys go from operation to operation. Plus and minus zoom."
      :aria-label="label"
      :style="props.rowHeight ? { height: `${view.height}px` } : undefined"
      tabindex="0"
      @scroll.passive="scrollTop = body!.scrollTop"
      @keydown="onKey"
    >
      <div class="gantt-rows" :style="paper && { marginTop: `${-view.top}px` }">
        <GanttRowLabels :layout :drag :note-of />
        <div class="gantt-plot" :style="{ height: `${view.height}px`, marginTop: paper && `${view.top}px` }">
          <canvas
            ref="canvas"
            :class="{ pointing: hovered, dragging: ghost?.label }"
            :style="{ width: `${width}px`, height: `${view.height}px` }"
            v-on="listeners"
            @wheel="onWheel"
          />
          <div v-if="cursorBox" class="gantt-cursor" :style="boxStyle(cursorBox)" />
          <div v-if="ghost" class="gantt-ghost truncate" :class="{ refused: drag?.refused }" :style="boxStyle(ghost)">
            {{ drag?.refused ? ghost.label : '' }}
          </div>
        </div>
      </div>
    </div>
    <GanttScrollbar v-if="!paper" :window="shown" :whole="fitWindow(extent)" @pan="pan" />
    <GanttTooltip v-if="hovered" v-bind="hovered" :problem :dates />
    <div class="visually-hidden" aria-live="polite">{{ cursor && describeOperation(cursor, dates) }}</div>
  </div>
</template>

<style scoped src="./gantt-chart.css"></style>
