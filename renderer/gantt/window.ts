import type { Span } from '../../solver/time/spans.ts';

/** The stretch of time on screen, in minutes since the plan's start. */
export type TimeWindow = Span;

const NARROWEST = 2;
/** How much of the window may lie outside the schedule. */
const OVERHANG = 0.8;
const WIDEST_FACTOR = 4;

export function spanOf(window: TimeWindow): number {
  return window.to - window.from;
}

/** The extent with a little air on both sides. */
export function fitWindow(extent: TimeWindow): TimeWindow {
  const span = Math.max(spanOf(extent), NARROWEST);
  return { from: extent.from - span * 0.01, to: extent.from + span * 1.02 };
}

/** Moves the window, but never so far that the schedule is out of sight. */
export function panWindow(window: TimeWindow, minutes: number, extent: TimeWindow): TimeWindow {
  const span = spanOf(window);
  const earliest = extent.from - span * OVERHANG;
  const latest = extent.to - span * (1 - OVERHANG);
  const from = Math.min(Math.max(window.from + minutes, earliest), latest);
  return { from, to: from + span };
}

/** Zooms in by `factor`, keeping `anchor` at its place on screen. */
export function zoomWindow(window: TimeWindow, factor: number, anchor: number, extent: TimeWindow): TimeWindow {
  const widest = Math.max(spanOf(extent) * WIDEST_FACTOR, spanOf(window));
  const span = Math.min(Math.max(spanOf(window) / factor, NARROWEST), widest);
  const from = anchor - ((anchor - window.from) / spanOf(window)) * span;
  return panWindow({ from, to: from + span }, 0, extent);
}

/** The same window if it shows the start of the stretch and as much of it as fits; otherwise one that does. */
export function revealInWindow(window: TimeWindow, start: number, end: number): TimeWindow {
  const span = spanOf(window);
  const shown = Math.min(end - start, span * 0.8);
  if (start >= window.from && start + shown <= window.to) return window;
  const from = start - (span - shown) / 2;
  return { from, to: from + span };
}
