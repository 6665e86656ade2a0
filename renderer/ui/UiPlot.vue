<script setup lang="ts">
import type { EChartsType } from 'echarts/core';
import { onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watchEffect } from 'vue';
import { useTheme } from '../stores/theme.ts';
import { plotOptions } from './plot-options.ts';
import type { PlotAxis, PlotMark, PlotSeries } from './types.ts';

const {
  series,
  x = {},
  y = {},
  marks = [],
  height = 220,
} = defineProps<{
  /** What the plot shows, for those who cannot see it. */
  label: string;
  series: PlotSeries[];
  x?: PlotAxis;
  y?: PlotAxis;
  marks?: PlotMark[];
  height?: number;
}>();
const emit = defineEmits<{ pick: [point: { series: number; index: number }] }>();

const theme = useTheme();
const element = useTemplateRef('element');
const chart = shallowRef<EChartsType>();
const resizes = new ResizeObserver(() => chart.value?.resize());

onMounted(async () => {
  const { init } = await import('./plot-library.ts');
  if (!element.value) return;
  chart.value = init(element.value, undefined, { renderer: 'svg' });
  chart.value.on('click', ({ seriesIndex = 0, dataIndex }) => emit('pick', { series: seriesIndex, index: dataIndex }));
  resizes.observe(element.value);
});

watchEffect(() => chart.value?.setOption(plotOptions({ series, x, y, marks }, theme.color), { notMerge: true }));

onBeforeUnmount(() => {
  resizes.disconnect();
  chart.value?.dispose();
});
</script>

<template>
  <div ref="element" class="ui-plot" role="img" :aria-label="label" :style="{ height: `${height}px` }" />
</template>

<style>
.ui-plot {
  flex: none;
  width: 100%;
  contain: inline-size;
}
</style>
