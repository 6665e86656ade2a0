import type { PlanCalendar } from '../../../solver/plan/schema.ts';
import { type NamedSpan, periodSpans, weeklySpans } from '../../../solver/time/calendar.ts';
import type { Clock } from '../../../solver/time/clock.ts';
import { intersectSpans, mergeSpans, subtractSpans } from '../../../solver/time/spans.ts';
import { DAY_MS } from '../../../solver/time/zone.ts';

export interface Block {
  kind: 'shift' | 'break' | 'overtime' | 'closed';
  name: string;
  /** Shares of the day. */
  from: number;
  to: number;
}

export interface Day {
  wall: number;
  /** In the order in which they override each other. */
  blocks: Block[];
  workingMinutes: number;
}

/** The Monday on or before a wall time. */
export function mondayOf(wall: number): number {
  return (Math.floor(wall / DAY_MS) - ((new Date(wall).getUTCDay() + 6) % 7)) * DAY_MS;
}

export function dayOf({ shifts = [], breaks = [], extra, closed }: PlanCalendar, clock: Clock, wall: number): Day {
  const window = { from: clock.fromWall(wall), to: clock.fromWall(wall + DAY_MS) };
  const onShift = shifts.length > 0 ? weeklySpans(shifts, clock, window) : [{ ...window, name: 'Round the clock' }];
  const layers: Record<Block['kind'], NamedSpan[]> = {
    shift: onShift,
    break: weeklySpans(breaks, clock, window).filter(({ from, to }) =>
      onShift.some((shift) => shift.from < to && from < shift.to),
    ),
    overtime: periodSpans(extra, clock),
    closed: periodSpans(closed, clock),
  };
  const share = (minutes: number): number => Math.max(0, Math.min(1, (clock.toWall(minutes) - wall) / DAY_MS));
  const blocks = (Object.keys(layers) as Block['kind'][]).flatMap((kind) =>
    layers[kind]
      .filter(({ from, to }) => to > window.from && from < window.to && from < to)
      .map(({ from, to, name }) => ({
        kind,
        name: name ?? kind[0].toUpperCase() + kind.slice(1),
        from: share(from),
        to: share(to),
      })),
  );
  const open = mergeSpans([...subtractSpans(mergeSpans(layers.shift), layers.break), ...layers.overtime]);
  const working = intersectSpans(subtractSpans(open, layers.closed), [window]);
  return { wall, blocks, workingMinutes: working.reduce((sum, { from, to }) => sum + to - from, 0) };
}
