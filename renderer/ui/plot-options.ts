import type { EChartsCoreOption } from 'echarts/core';
import { formatLength, formatNumber } from '../format/numbers.ts';
import type { PlotAxis, PlotMark, PlotSeries } from './types.ts';

export interface Plot {
  series: PlotSeries[];
  x: PlotAxis;
  y: PlotAxis;
  marks: PlotMark[];
}

type Color = (token: string) => string;

const SERIES_COLORS = 6;
const MOST_POINTS_MARKED = 16;
const MOST_TICKS = 5;
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 240, 360, 720, 1440, 2880, 6000, 12_000, 30_000];
const FONT_SIZE = 11;

const write = (axis: PlotAxis, value: number): string =>
  axis.categories?.[value] ?? (axis.format ?? formatNumber)(value);

export function plotOptions(plot: Plot, color: Color): EChartsCoreOption {
  const { series, x, y } = plot;
  const hasLegend = series.length > 1;
  const muted = { color: color('--text-muted'), fontSize: FONT_SIZE };
  return {
    animation: false,
    textStyle: { fontFamily: 'Inter Variable, sans-serif' },
    grid: {
      left: 4,
      right: 16,
      top: hasLegend ? 40 : 20,
      bottom: 4,
      outerBoundsMode: 'same',
      outerBoundsContain: 'all',
    },
    legend: { show: hasLegend, top: 0, right: 8, itemWidth: 14, itemHeight: 8, selectedMode: false, textStyle: muted },
    tooltip: {
      // Drawn as text and never as HTML, since names are the planner's.
      renderMode: 'richText',
      confine: true,
      backgroundColor: color('--surface-raised'),
      borderColor: color('--border-strong'),
      textStyle: { color: color('--text'), fontSize: 12 },
      formatter: ({ seriesName, value }: { seriesName: string; value: number[] }) =>
        `${seriesName}\n${write(x, value[0])}: ${write(y, value[1])}`,
    },
    xAxis: { ...axisOptions(x, color), ...clockTicks(plot, 'x'), nameGap: 26, splitLine: { show: false }, scale: true },
    yAxis: {
      ...axisOptions(y, color),
      ...clockTicks(plot, 'y'),
      axisLine: { show: false },
      scale: series.every(({ type }) => type !== 'bar'),
    },
    series: series.map((one, index) => seriesOptions(one, index, index === 0 ? plot.marks : [], color)),
  };
}

function clockTicks(plot: Plot, name: 'x' | 'y'): object {
  const axis = plot[name];
  if (!axis.minutes && axis.format !== formatLength) return {};
  const values = [
    ...plot.series.flatMap(({ points }) => points.map((point) => point[name === 'x' ? 0 : 1])),
    ...plot.marks.flatMap((mark) => mark[name] ?? []),
    ...(name === 'y' && plot.series.some(({ type }) => type === 'bar') ? [0] : []),
  ];
  const low = axis.min ?? values.reduce((least, value) => Math.min(least, value), Infinity);
  const high = axis.max ?? values.reduce((most, value) => Math.max(most, value), -Infinity);
  const interval = high > low ? CLOCK_STEPS.find((step) => (high - low) / step <= MOST_TICKS) : undefined;
  if (!interval) return {};
  return {
    interval,
    min: axis.min ?? Math.floor(low / interval) * interval,
    max: axis.max ?? Math.ceil(high / interval) * interval,
  };
}

function axisOptions(axis: PlotAxis, color: Color): object {
  const muted = { color: color('--text-muted'), fontSize: FONT_SIZE };
  return {
    type: axis.categories ? 'category' : 'value',
    data: axis.categories,
    name: axis.title,
    nameLocation: 'middle',
    nameTextStyle: muted,
    min: axis.min,
    max: axis.max,
    minInterval: axis.integer ? 1 : undefined,
    splitNumber: 4,
    axisTick: { show: false },
    axisLine: { onZero: false, lineStyle: { color: color('--border-strong') } },
    splitLine: { lineStyle: { color: color('--border') } },
    axisLabel: {
      ...muted,
      hideOverlap: true,
      formatter: axis.categories ? undefined : (value: number) => write(axis, value),
    },
  };
}

function seriesOptions(series: PlotSeries, index: number, marks: PlotMark[], color: Color): object {
  const { name, type, points, labels } = series;
  const text = { color: color('--text'), fontSize: FONT_SIZE };
  return {
    name,
    data: points.map((point) => [...point]),
    type: type === 'step' ? 'line' : type,
    step: type === 'step' && 'end',
    color: color(series.color ?? `--series-${(index % SERIES_COLORS) + 1}`),
    symbol: 'circle',
    symbolSize: type === 'scatter' ? 11 : 7,
    showSymbol: points.length === 1 || (type !== 'step' && points.length <= MOST_POINTS_MARKED),
    lineStyle: { width: 2, type: series.dashed ? 'dashed' : 'solid' },
    areaStyle: series.area ? { opacity: 0.14 } : undefined,
    itemStyle: { borderRadius: [2, 2, 0, 0], opacity: 1 },
    barMaxWidth: 48,
    barCategoryGap: '12%',
    label: {
      ...text,
      show: !!labels,
      position: 'top',
      formatter: ({ dataIndex }: { dataIndex: number }) => labels?.[dataIndex] ?? '',
    },
    labelLayout: { hideOverlap: true },
    markLine: {
      silent: true,
      symbol: 'none',
      precision: -1,
      lineStyle: { color: color('--text-muted'), type: 'dashed' },
      data: marks.map((mark) => ({
        ...(mark.x === undefined ? { yAxis: mark.y } : { xAxis: mark.x }),
        label: { ...text, formatter: () => mark.label, position: mark.x === undefined ? 'insideEndTop' : 'end' },
      })),
    },
  };
}
