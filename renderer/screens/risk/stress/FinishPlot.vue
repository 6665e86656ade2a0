<script setup lang="ts">
import { computed } from 'vue';
import type { StressReport } from '../../../../solver/risk/stress.ts';
import { formatPercent } from '../../../format/numbers.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { type PlotAxis, type PlotMark, type PlotSeries, UiPlot } from '../../../ui/index.ts';

const { report, deadline } = defineProps<{ report: StressReport; deadline: number }>();
const workspace = useWorkspace();

/** Marks closer than this share of the axis share one label. */
const CROWDED = 0.045;

const range = computed(() => {
  const { from, width, shares } = report.finish;
  const to = from + width * shares.length;
  const isNear = (minutes: number): boolean => Math.abs(minutes - (from + to) / 2) <= 1.5 * (to - from);
  const shown = [from, to, ...[report.measures.makespan.nominal, deadline].filter(isNear)];
  return {
    min: (Math.floor(Math.min(...shown) / width) - 1) * width,
    max: (Math.ceil(Math.max(...shown) / width) + 1) * width,
  };
});
const x = computed<PlotAxis>(() => ({ ...range.value, format: workspace.dates.moment }));

const series = computed<PlotSeries[]>(() => {
  const { from, width, shares } = report.finish;
  return [
    {
      name: 'Days that finish then',
      type: 'bar',
      points: shares.map((share, bin) => [from + (bin + 0.5) * width, share]),
    },
  ];
});

const marks = computed(() => {
  const { nominal, p50, p90, p95 } = report.measures.makespan;
  const { min, max } = range.value;
  const wanted = Object.entries({ Planned: nominal, '50%': p50, '90%': p90, '95%': p95, Deadline: deadline });
  const placed: Required<Pick<PlotMark, 'x' | 'label'>>[] = [];
  for (const [label, at] of wanted
    .filter(([, minutes]) => minutes >= min && minutes <= max)
    .sort((one, other) => one[1] - other[1])) {
    const neighbour = placed.findLast((mark) => mark.label && at - mark.x < CROWDED * (max - min));
    if (neighbour) neighbour.label += `, ${label}`;
    placed.push({ x: at, label: neighbour ? '' : label });
  }
  return placed;
});
</script>

<template>
  <UiPlot
    label="The share of simulated days that finish at each time"
    :series
    :x
    :y="{ format: (share) => formatPercent(share, 1) }"
    :marks
    :height="180"
  />
</template>
