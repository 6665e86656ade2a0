export { default as GanttChart } from './GanttChart.vue';
export { default as GanttLegend } from './GanttLegend.vue';
export type { Callout, ColourBy, Overlay } from './model.ts';
export type { TimeWindow } from './window.ts';
