import type { Machine, Problem, Server } from '../plan/problem.ts';
import type { PlanCalendar } from '../plan/schema.ts';
import { periodSpans, weeklySpans, type NamedSpan } from './calendar.ts';
import type { Clock } from './clock.ts';
import { subtractSpans, type Span } from './spans.ts';

/** A shift, or a stretch between shifts. */
export interface Period extends NamedSpan {
  isShift: boolean;
}

export function calendarOf({ plan }: Problem, { source }: Machine | Server): PlanCalendar | undefined {
  return plan.calendars?.find(({ id }) => id === source.calendar);
}

/** The calendar whose shifts stand for the plant's: of those that machines use, the one with most shifts. */
export function mainCalendar(problem: Problem): PlanCalendar | undefined {
  const used = problem.machines.flatMap((machine) => calendarOf(problem, machine) ?? []);
  return used.sort((a, b) => (b.shifts?.length ?? 0) - (a.shifts?.length ?? 0))[0];
}

/** The shifts that touch a window, in order. One that overlaps the next ends where that begins. */
export function shiftsIn(calendar: PlanCalendar | undefined, clock: Clock, window: Span): NamedSpan[] {
  const shifts = weeklySpans(calendar?.shifts ?? [], clock, window).sort((a, b) => a.from - b.from || a.to - b.to);
  const cut = shifts.map((shift, index) => ({ ...shift, to: Math.min(shift.to, shifts[index + 1]?.from ?? Infinity) }));
  return cut.filter(({ from, to }) => to > from);
}

/** Periods that cover a window without gaps: the calendar's shifts, or whole days if it has none. */
export function periodsIn(calendar: PlanCalendar | undefined, clock: Clock, window: Span): Period[] {
  const shifts = shiftsIn(calendar, clock, window);
  if (!calendar?.shifts?.length) {
    return weeklySpans([{ from: '00:00', to: '24:00' }], clock, window).map((day) => ({ ...day, isShift: false }));
  }
  const between = subtractSpans([window], shifts).map((span) => ({ ...span, isShift: false }));
  return [...shifts.map((shift) => ({ ...shift, isShift: true })), ...between].sort((a, b) => a.from - b.from);
}

/** The dated closures of a machine or server: its own and its calendar's. */
export function closuresOf(problem: Problem, resource: Machine | Server): NamedSpan[] {
  return periodSpans(
    [...(resource.source.closed ?? []), ...(calendarOf(problem, resource)?.closed ?? [])],
    problem.clock,
  );
}
