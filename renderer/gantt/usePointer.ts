import { onScopeDispose, shallowRef, type Ref } from 'vue';
import type { Geometry, Rectangle } from './layout.ts';
import { barsInWindow, type Bar, type ChartPoint } from './model.ts';

/** What the pointer needs of the chart. */
export interface PointerTarget {
  geometry(): Geometry;
  /** The pointer's place in the geometry's pixels. */
  locate(event: MouseEvent): Point;
  /** The stretch of the rows that is scrolled into view. */
  view(): { top: number; height: number };
  editable(): boolean;
  pan(minutes: number): void;
  scroll(pixels: number): void;
  click(bar: Bar | undefined, adding: boolean): void;
  selectAll(operations: number[]): void;
  dragStart(operation: number): void;
  /** `point.time` is where the dragged run would start. */
  dragMove(point: ChartPoint): void;
  dragEnd(dropped: boolean): void;
}

interface Point {
  x: number;
  y: number;
}

interface Gesture {
  kind: 'pending' | 'pan' | 'drag' | 'marquee';
  origin: Point;
  /** The pointer's time when it was pressed. */
  time: number;
  last: PointerEvent;
  bar?: Bar;
}

export interface Pointer {
  hovered: Ref<{ bar: Bar; clientX: number; clientY: number } | undefined>;
  /** The outline that follows the pointer: of the dragged bar, or of the area being selected. */
  ghost: Ref<(Rectangle & { label?: string }) | undefined>;
  cancel(): void;
  listeners: Record<string, (event: PointerEvent) => void>;
}

const CLICK_SLACK = 4;
const EDGE = 24;
const EDGE_PAN_PIXELS = 12;

/** A press is a click; or, once it moves, a drag of its bar, a selection with Shift, or else a pan. */
export function usePointer(target: PointerTarget): Pointer {
  const hovered: Pointer['hovered'] = shallowRef();
  const ghost: Pointer['ghost'] = shallowRef();
  let gesture: Gesture | undefined;
  let edgeTimer: ReturnType<typeof setInterval> | undefined;

  function press(event: PointerEvent): void {
    if (event.button !== 0) return;
    const origin = target.locate(event);
    const geometry = target.geometry();
    gesture = {
      kind: 'pending',
      origin,
      time: geometry.time(origin.x),
      last: event,
      bar: geometry.barAt(origin.x, origin.y),
    };
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
  }

  function move(event: PointerEvent): void {
    const point = target.locate(event);
    if (!gesture) {
      const bar = target.geometry().barAt(point.x, point.y);
      hovered.value = bar && { bar, clientX: event.clientX, clientY: event.clientY };
      return;
    }
    if (gesture.kind === 'pending') {
      if (Math.hypot(point.x - gesture.origin.x, point.y - gesture.origin.y) < CLICK_SLACK) return;
      begin(gesture, event);
    }
    if (gesture.kind === 'pan') {
      target.pan((gesture.last.clientX - event.clientX) / target.geometry().pixelsPerMinute);
      target.scroll(gesture.last.clientY - event.clientY);
    } else if (gesture.kind === 'drag') follow(gesture, point);
    else ghost.value = between(gesture.origin, point);
    gesture.last = event;
  }

  function begin(current: Gesture, event: PointerEvent): void {
    hovered.value = undefined;
    const { bar } = current;
    const onMachine = bar && target.geometry().model.rows[bar.row].kind === 'machine';
    current.kind = !target.editable() ? 'pan' : event.shiftKey ? 'marquee' : onMachine ? 'drag' : 'pan';
    if (current.kind !== 'drag') return;
    target.dragStart(bar!.operation.index);
    edgeTimer = setInterval(() => travelAtEdge(current), 30);
  }

  function follow({ bar, time }: Gesture, point: Point): void {
    const geometry = target.geometry();
    const [run] = bar!.operation.bars;
    const start = run.from + geometry.time(point.x) - time;
    const { width, height } = geometry.rectangle(run);
    ghost.value = { x: geometry.x(start), y: point.y - height / 2, width, height, label: run.label };
    target.dragMove({ row: geometry.rowAt(point.y), time: start });
  }

  function travelAtEdge(current: Gesture): void {
    const point = target.locate(current.last);
    const { width, pixelsPerMinute } = target.geometry();
    const direction = point.x < 0 ? -1 : point.x > width - EDGE ? 1 : 0;
    const { top, height } = target.view();
    const vertical = point.y < top ? -1 : point.y > top + height ? 1 : 0;
    if (direction !== 0) target.pan((direction * EDGE_PAN_PIXELS) / pixelsPerMinute);
    if (vertical !== 0) target.scroll(vertical * EDGE_PAN_PIXELS);
    if (direction !== 0 || vertical !== 0) follow(current, point);
  }

  function release(event: PointerEvent): void {
    if (gesture?.kind === 'pending') target.click(gesture.bar, event.shiftKey || event.ctrlKey || event.metaKey);
    if (gesture?.kind === 'marquee') target.selectAll(operationsIn(target.geometry(), ghost.value!));
    finish(true);
  }

  function finish(dropped: boolean): void {
    clearInterval(edgeTimer);
    if (gesture?.kind === 'drag') target.dragEnd(dropped);
    gesture = ghost.value = undefined;
  }

  onScopeDispose(() => clearInterval(edgeTimer));
  return {
    hovered,
    ghost,
    cancel: () => finish(false),
    listeners: {
      pointerdown: press,
      pointermove: move,
      pointerup: release,
      pointercancel: () => finish(false),
      pointerleave: () => (hovered.value = undefined),
    },
  };
}

function between(one: Point, other: Point): Rectangle {
  const [x, y] = [Math.min(one.x, other.x), Math.min(one.y, other.y)];
  return { x, y, width: Math.abs(one.x - other.x), height: Math.abs(one.y - other.y) };
}

function operationsIn(geometry: Geometry, area: Rectangle): number[] {
  const window = { from: geometry.time(area.x), to: geometry.time(area.x + area.width) };
  const rows = geometry.layout.boxes.filter(({ top, height }) => top < area.y + area.height && top + height > area.y);
  return [...new Set(rows.flatMap(({ row }) => barsInWindow(row, window).map((bar) => bar.operation.index)))];
}
