import type { ScheduleEntry } from '../../solver/plan/result.ts';
import type { Activity, Placement } from '../../solver/schedule/reports/placements.ts';
import type { NamedSpan } from '../../solver/time/calendar.ts';
import type { Span } from '../../solver/time/spans.ts';
import type { TimeWindow } from './window.ts';

// Times are minutes since the plan's start. An operation is known by its index in the compiled problem.

export type BarKind = 'run' | 'setup' | 'load' | 'transfer';

export interface Bar extends Span {
  kind: BarKind;
  operation: ChartOperation;
  row: number;
  activity: Activity;
  /** The stretches in which it advances, where it pauses in between. */
  pieces?: Span[];
  label: string;
  /** A run's second line, for rows that are tall enough; a visit's longer label, for bars that are wide enough. */
  detail?: string;
  /** A run's end at each criticality level. */
  levels?: number[];
}

export interface ChartOperation {
  index: number;
  placement: Placement;
  entry: ScheduleEntry;
  jobIndex: number;
  family: string;
  familyIndex: number;
  /** Whether the job ends with this operation. */
  isLast: boolean;
  due?: number;
  /** The job's end minus its due time; negative when it is early. */
  lateness?: number;
  late: boolean;
  state: 'planned' | 'running' | 'done';
  pinned: boolean;
  /** On its machine's row and its servers' rows. The run comes first. */
  bars: Bar[];
}

export interface Row {
  kind: 'machine' | 'server' | 'pool';
  id: string;
  /** Its index among the machines or the servers. */
  resource: number;
  /** In order of start. */
  bars: Bar[];
  /** For each bar, the latest end so far: criticality bars overlap, so the ends alone are not sorted. */
  reach: number[];
  offTime(window: TimeWindow): Span[];
  closures: NamedSpan[];
}

export interface ChartModel {
  rows: Row[];
  /** By operation index, with holes for those that the schedule lacks. */
  operations: (ChartOperation | undefined)[];
  /** Each job's operations in routing order. */
  routes: Map<string, ChartOperation[]>;
  extent: TimeWindow;
  now: number;
  deadline?: number;
  /** The highest criticality; 1 for an ordinary schedule. */
  levels: number;
  pool?: { size: number; usage: (Span & { workers: number })[] };
}

export type ColourBy = 'family' | 'lateness' | 'job';

/** A second schedule, drawn as thin bars under the first: a worst case, or the schedule before a change. */
export interface Overlay {
  schedule: ScheduleEntry[];
  /** What went wrong in it. Each is marked on its bar. */
  overruns?: { job: string; operation?: string; part: 'run' | 'setup' | 'release'; minutes: number }[];
}

/** A stretch of a row to call out, such as one link of an explanation. */
export interface Callout extends Span {
  kind: 'machine' | 'server';
  id: string;
  label?: string;
}

/** A place under the pointer. */
export interface ChartPoint {
  row?: Row;
  time: number;
}

/** How an operation that is being moved is shown. */
export interface DragState {
  operation: number;
  /** The machines that may take it. */
  eligible: ReadonlySet<string>;
  refused: boolean;
}

/** The index of the first bar that reaches past `time`. */
export function firstBarAfter(row: Row, time: number): number {
  let low = 0;
  let high = row.reach.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (row.reach[middle] < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function barsInWindow(row: Row, window: TimeWindow): Bar[] {
  const first = firstBarAfter(row, window.from);
  let last = first;
  while (last < row.bars.length && row.bars[last].from <= window.to) last++;
  return row.bars.slice(first, last);
}
