import type { ChartOperation, ColourBy } from './model.ts';

/** A bar's colours. The text keeps a contrast above 7 to 1 on the fill. */
export interface Swatch {
  fill: string;
  edge: string;
  soft: string;
  text: string;
}

export interface Palette {
  dark: boolean;
  surface: string;
  offTime: string;
  grid: string;
  strongGrid: string;
  text: string;
  muted: string;
  accent: string;
  accentSoft: string;
  danger: string;
  dangerSoft: string;
}

/** Neighbours in this list differ most. Red is kept for lateness. */
const HUES = [255, 70, 170, 300, 112, 350, 212, 45, 142, 278, 92, 325];
const CHROMAS = [1, 0.55];

function swatch(hue: number, chroma: number, dark: boolean): Swatch {
  const colour = (lightness: number, strength: number): string => `oklch(${lightness} ${strength * chroma} ${hue})`;
  return dark
    ? { fill: colour(0.42, 0.075), edge: colour(0.64, 0.11), soft: colour(0.28, 0.035), text: colour(0.97, 0.015) }
    : { fill: colour(0.87, 0.075), edge: colour(0.63, 0.12), soft: colour(0.97, 0.018), text: colour(0.28, 0.06) };
}

export const LATENESS_CLASSES = ['On time', 'Under an hour to spare', 'Late', 'No due date'] as const;
const TIGHT_MINUTES = 60;

function swatchSet(dark: boolean): { series: Swatch[]; lateness: Swatch[]; neutral: Swatch } {
  const neutral = swatch(260, 0.15, dark);
  return {
    series: CHROMAS.flatMap((chroma) => HUES.map((hue) => swatch(hue, chroma, dark))),
    lateness: [swatch(155, 0.9, dark), swatch(85, 1.3, dark), swatch(22, 1.4, dark), neutral],
    neutral,
  };
}

const LIGHT = swatchSet(false);
const DARK = swatchSet(true);

export function seriesSwatch(index: number, dark: boolean): Swatch {
  const { series } = dark ? DARK : LIGHT;
  return series[index % series.length];
}

export function latenessSwatch(latenessClass: number, dark: boolean): Swatch {
  return (dark ? DARK : LIGHT).lateness[latenessClass];
}

function latenessClass({ late, lateness }: ChartOperation): number {
  if (lateness === undefined) return 3;
  return late ? 2 : lateness > -TIGHT_MINUTES ? 1 : 0;
}

export function swatchOf(operation: ChartOperation, colourBy: ColourBy, dark: boolean): Swatch {
  if (operation.state === 'done') return (dark ? DARK : LIGHT).neutral;
  if (colourBy === 'lateness') return latenessSwatch(latenessClass(operation), dark);
  return seriesSwatch(colourBy === 'job' ? operation.jobIndex : operation.familyIndex, dark);
}

/** Paper is always light, whatever the screen shows. */
export const PAPER: Palette = {
  dark: false,
  surface: '#ffffff',
  offTime: '#1a1e2612',
  grid: '#e3e6eb',
  strongGrid: '#c9ced7',
  text: '#1a1e26',
  muted: '#5b6372',
  accent: '#3454d1',
  accentSoft: '#ebeffd',
  danger: '#bb2a2a',
  dangerSoft: '#fdecec',
};

export function screenPalette(dark: boolean, color: (token: string) => string): Palette {
  return {
    dark,
    surface: color('--surface'),
    offTime: dark ? '#00000052' : PAPER.offTime,
    grid: color('--border'),
    strongGrid: color('--border-strong'),
    text: color('--text'),
    muted: color('--text-muted'),
    accent: color('--accent'),
    accentSoft: color('--accent-soft'),
    danger: color('--danger'),
    dangerSoft: color('--danger-soft'),
  };
}
