import type { PlanCalendar, PlanPeriod, PlanWeeklyPeriod } from '../plan/schema.ts';
import { WEEKDAYS } from '../plan/terms.ts';
import type { Clock } from './clock.ts';
import { intersectSpans, mergeSpans, subtractSpans, type Span } from './spans.ts';
import { WorkingTime } from './working-time.ts';
import { DAY_MS } from './zone.ts';

/** One occurrence of a shift or break. */
export interface NamedSpan extends Span {
  name?: string;
}

/** `06:30` as milliseconds since midnight; `24:00` is the same reading as `00:00`. */
function timeOfDayMs(text: string): number {
  const [hours, minutes, seconds = 0] = text.split(':').map(Number);
  return (((hours % 24) * 60 + minutes) * 60 + seconds) * 1000;
}

/** Every occurrence of the weekly periods that overlaps a finite window, uncut, day by day. */
export function weeklySpans(periods: readonly PlanWeeklyPeriod[], clock: Clock, window: Span): NamedSpan[] {
  if (periods.length === 0) return [];
  const rows = periods.map((period) => {
    const [fromMs, toMs] = [timeOfDayMs(period.from), timeOfDayMs(period.to)];
    return { period, fromMs, toMs: toMs <= fromMs ? toMs + DAY_MS : toMs };
  });
  const spans: NamedSpan[] = [];
  const lastDay = Math.floor(clock.toWall(window.to) / DAY_MS) + 1;
  for (let day = Math.floor(clock.toWall(window.from) / DAY_MS) - 2; day <= lastDay; day++) {
    const weekday = WEEKDAYS[(new Date(day * DAY_MS).getUTCDay() + 6) % 7];
    for (const { period, fromMs, toMs } of rows) {
      if (period.days && !period.days.includes(weekday)) continue;
      const from = clock.fromWall(day * DAY_MS + fromMs);
      const to = clock.fromWall(day * DAY_MS + toMs);
      if (to > window.from && from < window.to) spans.push({ from, to, name: period.name });
    }
  }
  return spans;
}

export function periodSpans(periods: readonly PlanPeriod[] | undefined, clock: Clock): NamedSpan[] {
  return (periods ?? []).map(({ from, to, name }) => ({ from: clock.minutes(from), to: clock.minutes(to), name }));
}

/** (shifts − breaks + extra) − closed. */
export function workingTimeOf(calendar: PlanCalendar, clock: Clock): WorkingTime {
  const { shifts = [], breaks = [] } = calendar;
  const closed = periodSpans(calendar.closed, clock);
  if (shifts.length === 0 && breaks.length === 0) return WorkingTime.ALWAYS.without(closed);
  const extra = periodSpans(calendar.extra, clock);
  const regular = new WorkingTime((window) => {
    const onShift = shifts.length > 0 ? mergeSpans(weeklySpans(shifts, clock, window)) : [window];
    const working = subtractSpans(onShift, weeklySpans(breaks, clock, window));
    return intersectSpans(mergeSpans([...working, ...extra]), [window]);
  }, true);
  return regular.without(closed);
}
