import type { Geometry } from '../layout.ts';
import type { Callout, ChartModel, ChartOperation, ColourBy, DragState, Overlay } from '../model.ts';
import type { Palette } from '../palette.ts';
import type { Tick } from '../ticks.ts';

/** Everything that one frame shows. */
export interface Scene {
  geometry: Geometry;
  palette: Palette;
  colourBy: ColourBy;
  ticks: Tick[];
  /** The part of the rows that is scrolled into view. */
  top: number;
  height: number;
  selection: ReadonlySet<number>;
  /** The operation whose job is followed across the rows. */
  followed?: ChartOperation;
  /** When set, the other jobs fade. */
  highlight?: ReadonlySet<string>;
  callouts: Callout[];
  overlay?: { model: ChartModel; overruns: NonNullable<Overlay['overruns']> };
  drag?: DragState;
}

export const FADED = 0.22;

export function visibleRows({ geometry, top, height }: Scene): number[] {
  return geometry.layout.boxes.flatMap((box, row) => (box.top < top + height && box.top + box.height > top ? row : []));
}

export function isFaded({ highlight }: Scene, operation: ChartOperation): boolean {
  return highlight !== undefined && !highlight.has(operation.entry.job);
}
