<script setup lang="ts">
import { figuresOf } from '../../solver/schedule/reports/key-figures.ts';
import type { Placements } from '../../solver/schedule/reports/placements.ts';
import { periodsIn } from '../../solver/time/periods.ts';
import { mergeSpans, type Span } from '../../solver/time/spans.ts';
import { GanttChart, GanttLegend, type ColourBy } from '../gantt/index.ts';
import { figureTiles } from '../screens/schedule/figure-tiles.ts';
import { useWorkspace } from '../stores/workspace.ts';
import type { Paper } from './options.ts';
import PrintedHeader from './PrintedHeader.vue';

const { placements, range, paper, pagePerDay } = defineProps<{
  placements: Placements;
  range: Span;
  paper: Paper;
  pagePerDay: boolean;
  colourBy?: ColourBy;
}>();
const { dates, result } = useWorkspace();
const { problem } = placements;

/** In CSS pixels, inside the margins of a landscape page. */
const WIDTHS: Record<Paper, number> = { A4: 1028, Letter: 962 };
const HEIGHT_FOR_ROWS = 448;
const MOST_ROWS = 16;
const TALLEST_ROW = 60;

const rowTotal = problem.machines.length + problem.servers.length + (problem.workers > 0 ? 1 : 0);
const rowCount = Math.ceil(rowTotal / Math.ceil(rowTotal / MOST_ROWS));
const rowHeight = Math.min(TALLEST_ROW, Math.floor(HEIGHT_FOR_ROWS / rowCount));
const windows = pagePerDay && dates.dated ? periodsIn(undefined, problem.clock, range).flatMap(workedPartOf) : [range];
const pages = windows.flatMap((window) =>
  Array.from({ length: Math.ceil(rowTotal / rowCount) }, (_, page) => ({ window, firstRow: page * rowCount })),
);
const tiles = figureTiles(problem, dates, figuresOf(placements));

/** From the day's first working moment to its last; nothing for a day off. */
function workedPartOf(day: Span): Span[] {
  const [from, to] = [Math.max(day.from, range.from), Math.min(day.to, range.to)];
  const worked = mergeSpans(problem.machines.flatMap(({ working }) => working.spansBetween(from, to)));
  return worked.length > 0 ? [{ from: worked[0].from, to: worked[worked.length - 1].to }] : [];
}
</script>

<template>
  <section v-for="({ window, firstRow }, page) in pages" :key="page">
    <PrintedHeader title="Schedule" :subtitle="`${dates.dateTime(window.from)} – ${dates.dateTime(window.to)}`" />
    <dl v-if="page === 0">
      <div v-for="{ name, value } in tiles" :key="name">
        <dt class="small muted">{{ name }}</dt>
        <dd>
          <strong>{{ value }}</strong>
        </dd>
      </div>
    </dl>
    <GanttChart
      :problem
      :schedule="result!.schedule!"
      :window
      :colour-by
      :row-height
      :paper="{ width: WIDTHS[paper], firstRow, rowCount }"
    />
    <GanttLegend class="legend" :problem :colour-by paper />
  </section>
</template>

<style scoped>
dl {
  display: flex;
  gap: 32px;
  margin-bottom: 8px;
}

.legend {
  margin-top: 8px;
}
</style>
