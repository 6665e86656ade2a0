import { intersectSpans, subtractSpans, type Span } from './spans.ts';
import { EPSILON } from './tolerance.ts';

const DAY = 1440;

/** Weekly shifts are followed this many years past the plan's start; work that needs longer never fits. */
export const HORIZON_YEARS = 12;
const HORIZON = HORIZON_YEARS * 366 * DAY;
const FIRST_REACH = 64 * DAY;
const SLICES_PER_SPAN = 8;

/** The merged working spans within a window. */
type SpanSource = (window: Span) => Span[];

/**
 * When a machine, a server or the two together work. Weekly shifts never end, so their spans are unrolled on demand.
 * `startAt` and `endOf` are the solver's hottest functions: they allocate nothing and find a span without searching.
 */
export class WorkingTime {
  static readonly ALWAYS = new WorkingTime((window) => [{ ...window }], false, true);

  readonly isAlways: boolean;
  private readonly source: SpanSource;
  private readonly repeats: boolean;
  private readonly shared = new Map<WorkingTime, WorkingTime>();
  private starts = new Float64Array(0);
  private ends = new Float64Array(0);
  /** The unrolled window. Spans are cut off at its edges. */
  private knownFrom = 0;
  private knownTo = 0;
  /** For equal slices of time: the first span that has not ended when the slice begins. */
  private spanOfSlice = new Int32Array(1);
  private slicesFrom = 0;
  private slicesPerMinute = 0;

  constructor(source: SpanSource, repeats: boolean, isAlways = false) {
    this.source = source;
    this.repeats = repeats;
    this.isAlways = isAlways;
  }

  without(closed: readonly Span[]): WorkingTime {
    if (closed.length === 0) return this;
    return new WorkingTime((window) => subtractSpans(this.source(window), closed), this.repeats);
  }

  sharedWith(other: WorkingTime): WorkingTime {
    if (other === this || other.isAlways) return this;
    if (this.isAlways) return other;
    let shared = this.shared.get(other);
    if (!shared) {
      const source: SpanSource = (window) => intersectSpans(this.source(window), other.source(window));
      this.shared.set(other, (shared = new WorkingTime(source, this.repeats || other.repeats)));
    }
    return shared;
  }

  /** The earliest start, at or after `ready`, of `length` working minutes; Infinity if there is none. */
  startAt(ready: number, length: number, pausable: boolean): number {
    if (this.isAlways || length <= 0) return ready;
    do {
      const first = this.spanEndingAfter(ready + EPSILON);
      const { starts, ends } = this;
      for (let span = first; span < ends.length; span++) {
        const start = starts[span] > ready ? starts[span] : ready;
        if (pausable || ends[span] - start >= length - EPSILON) return start;
      }
    } while (this.unrollFurther());
    return Infinity;
  }

  /** When `length` working minutes from `start` are done; Infinity if never. */
  endOf(start: number, length: number): number {
    if (this.isAlways || length <= 0) return start + length;
    do {
      const first = this.spanEndingAfter(start + EPSILON);
      const { starts, ends } = this;
      let left = length;
      for (let span = first; span < ends.length; span++) {
        const from = starts[span] > start ? starts[span] : start;
        if (ends[span] - from >= left - EPSILON) return from + left;
        left -= ends[span] - from;
      }
    } while (this.unrollFurther());
    return Infinity;
  }

  /** The earliest end of `length` working minutes that may start at `ready`. */
  earliestEnd(ready: number, length: number, pausable = true): number {
    return this.endOf(pausable ? ready : this.startAt(ready, length, false), length);
  }

  /** The working minutes between two moments. */
  worked(from: number, to: number): number {
    if (this.isAlways) return Math.max(0, to - from);
    while (to > this.knownTo && this.unrollFurther());
    let total = 0;
    for (let span = this.spanEndingAfter(from); span < this.ends.length && this.starts[span] < to; span++) {
      total += Math.min(this.ends[span], to) - Math.max(this.starts[span], from);
    }
    return Math.max(0, total);
  }

  /** The working spans between two moments, cut off at both. */
  spansBetween(from: number, to: number): Span[] {
    return this.source({ from, to });
  }

  private spanEndingAfter(time: number): number {
    if (time < this.knownFrom && this.knownFrom > -HORIZON) this.unroll(time - 7 * DAY, this.knownTo);
    const { ends, spanOfSlice } = this;
    const slice = (time - this.slicesFrom) * this.slicesPerMinute;
    let span = slice > 0 ? spanOfSlice[slice < spanOfSlice.length ? slice | 0 : spanOfSlice.length - 1] : 0;
    while (span < ends.length && ends[span] <= time) span++;
    return span;
  }

  private unrollFurther(): boolean {
    if (this.knownTo >= HORIZON) return false;
    this.unroll(this.knownFrom, Math.max(FIRST_REACH, 4 * this.knownTo));
    return true;
  }

  private unroll(from: number, to: number): void {
    this.knownFrom = this.repeats ? Math.max(from, -HORIZON) : -Infinity;
    this.knownTo = this.repeats ? Math.min(to, HORIZON) : Infinity;
    const spans = this.source({ from: this.knownFrom, to: this.knownTo });
    this.starts = Float64Array.from(spans, (span) => span.from);
    this.ends = Float64Array.from(spans, (span) => span.to);
    const edges = this.ends.filter(Number.isFinite);
    this.spanOfSlice = new Int32Array(1 + SLICES_PER_SPAN * edges.length);
    this.slicesFrom = edges[0] ?? 0;
    this.slicesPerMinute = this.spanOfSlice.length / Math.max(1, (edges.at(-1) ?? 0) - this.slicesFrom);
    for (let slice = 1, span = 0; slice < this.spanOfSlice.length; slice++) {
      while (this.ends[span] < this.slicesFrom + slice / this.slicesPerMinute - EPSILON) span++;
      this.spanOfSlice[slice] = span;
    }
  }
}
