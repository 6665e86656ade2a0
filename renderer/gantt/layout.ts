import { barsInWindow, type Bar, type ChartModel, type Row } from './model.ts';
import { spanOf, type TimeWindow } from './window.ts';

export interface RowBox {
  row: Row;
  top: number;
  height: number;
  /** The first row of the servers or of the pool has a heading above it. */
  heading?: string;
}

export interface Layout {
  boxes: RowBox[];
  height: number;
}

export const HEADING_HEIGHT = 22;
const LOWEST_ROW = 28;
const TALLEST_ROW = 68;
const TALLEST_LONE_ROW = 104;
const SERVER_SHARE = 0.8;
const HEADINGS = { machine: undefined, server: 'Servers', pool: 'Worker pool' };

function relativeHeight(row: Row): number {
  return row.kind === 'server' ? SERVER_SHARE : row.kind === 'pool' ? 1.4 : 1;
}

function headingOf(rows: Row[], index: number): string | undefined {
  return rows[index].kind === rows[index - 1]?.kind ? undefined : HEADINGS[rows[index].kind];
}

/** The row height that fills `available` pixels, within what stays readable. */
export function fillingRowHeight(rows: Row[], available: number): number {
  const headings = rows.filter((_, index) => headingOf(rows, index)).length * HEADING_HEIGHT;
  const shares = rows.reduce((sum, row) => sum + relativeHeight(row), 0);
  const tallest = rows.length <= 2 ? TALLEST_LONE_ROW : TALLEST_ROW;
  return Math.min(Math.max(Math.floor((available - headings) / shares), LOWEST_ROW), tallest);
}

/** Room for the longest name, estimated from its letters so that print needs no measuring. */
export function labelWidthFor(rows: Row[], withNotes: boolean): number {
  const letters = rows.reduce((most, { id }) => Math.max(most, id.length), 9);
  return Math.min(letters * 7, 150) + 28 + (withNotes ? 32 : 0);
}

export function layOut(rows: Row[], rowHeight: number): Layout {
  let height = 0;
  const boxes = rows.map((row, index) => {
    const heading = headingOf(rows, index);
    const top = height + (heading ? HEADING_HEIGHT : 0);
    height = top + Math.floor(rowHeight * relativeHeight(row));
    return { row, top, height: height - top, heading };
  });
  return { boxes, height };
}

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Maps times and rows to pixels. `y` counts from the top of the first row, whatever is scrolled. */
export class Geometry {
  readonly model: ChartModel;
  readonly layout: Layout;
  readonly window: TimeWindow;
  readonly width: number;
  readonly pixelsPerMinute: number;
  /** The share of a row's height that is left to an overlay. */
  private readonly overlayShare: number;

  constructor(model: ChartModel, layout: Layout, window: TimeWindow, width: number, hasOverlay: boolean) {
    this.model = model;
    this.layout = layout;
    this.window = window;
    this.width = width;
    this.pixelsPerMinute = width / spanOf(window);
    this.overlayShare = hasOverlay ? 0.34 : 0;
  }

  x(time: number): number {
    return (time - this.window.from) * this.pixelsPerMinute;
  }

  time(x: number): number {
    return this.window.from + x / this.pixelsPerMinute;
  }

  /** Where a row's bars lie vertically. */
  lane(row: number): { y: number; height: number } {
    const { top, height } = this.layout.boxes[row];
    const margin = Math.round(height * (this.overlayShare ? 0.12 : 0.16));
    return { y: top + margin, height: height - 2 * margin - Math.round(height * this.overlayShare) };
  }

  overlayLane(row: number): { y: number; height: number } {
    const lane = this.lane(row);
    return { y: lane.y + lane.height + 2, height: Math.round(this.layout.boxes[row].height * this.overlayShare) - 1 };
  }

  rectangle(bar: Bar): Rectangle {
    const lane = this.lane(bar.row);
    const share = this.model.levels > 1 && bar.kind === 'run' ? (bar.levels?.length ?? 1) / this.model.levels : 1;
    const x = this.x(bar.from);
    const width = Math.max(this.x(bar.to) - x, 1);
    return { x, y: lane.y + lane.height * (1 - share), width, height: lane.height * share };
  }

  rowAt(y: number): Row | undefined {
    return this.layout.boxes.find((box) => y >= box.top && y < box.top + box.height)?.row;
  }

  /** The bar under a point. Thin bars get a little slack, and a later bar lies above an earlier one. */
  barAt(x: number, y: number): Bar | undefined {
    const row = this.rowAt(y);
    if (!row) return undefined;
    const near = barsInWindow(row, { from: this.time(x - 3), to: this.time(x + 3) }).filter((bar) => {
      const box = this.rectangle(bar);
      return y >= box.y - 2 && y <= box.y + box.height + 2;
    });
    const time = this.time(x);
    return near.findLast((bar) => bar.from <= time && time <= bar.to) ?? near[0];
  }
}
