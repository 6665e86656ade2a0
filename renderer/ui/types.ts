import type { Component } from 'vue';

export type Tone = 'neutral' | 'accent' | 'good' | 'warning' | 'danger';

export interface Option<Value> {
  value: Value;
  label: string;
  disabled?: boolean;
}

export interface MenuAction {
  label: string;
  icon?: Component;
  danger?: boolean;
  disabled?: boolean;
  checked?: boolean;
  hint?: string;
  run(): unknown;
}

export type MenuItem = MenuAction | { heading: string } | 'separator';

export interface PlotSeries {
  name: string;
  type: 'line' | 'step' | 'bar' | 'scatter';
  /** On an axis of categories, x is a category's index. */
  points: (readonly number[])[];
  /** A colour token, such as `--series-2`. */
  color?: string;
  dashed?: boolean;
  area?: boolean;
  /** Text beside each point. */
  labels?: (string | undefined)[];
}

export interface PlotAxis {
  title?: string;
  format?: (value: number) => string;
  categories?: string[];
  min?: number;
  max?: number;
  integer?: boolean;
  /** The values are minutes, so ticks fall on quarters, hours and days. Implied by `formatLength`. */
  minutes?: boolean;
}

/** A labelled line across the plot. */
export interface PlotMark {
  x?: number;
  y?: number;
  label: string;
}
