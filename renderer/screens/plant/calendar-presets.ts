import type { PlanCalendar, PlanWeeklyPeriod, Weekday } from '../../../solver/plan/schema.ts';
import { parseTimeOfDay, timeOfDayText } from '../../../solver/time/typed-date.ts';

const days: Weekday[] = ['mon', 'tue', 'wed', 'thu', 'fri'];
const early = { name: 'Early', days, from: '06:00', to: '14:00' };
const late = { name: 'Late', days, from: '14:00', to: '22:00' };
const night = { name: 'Night', days, from: '22:00', to: '06:00' };

export const CALENDAR_PRESETS: (PlanCalendar & { hint: string })[] = [
  { id: 'One shift', hint: 'Mon-Fri, 6 to 14', shifts: [{ ...early, name: 'Day' }] },
  { id: 'Two shifts', hint: 'Mon-Fri, 6 to 22', shifts: [early, late] },
  { id: 'Three shifts', hint: 'Mon-Fri, day and night', shifts: [early, late, night] },
  { id: 'Round the clock', hint: 'every day' },
];

/** A new shift follows the last one for eight hours, and a new break comes eight hours after the last. */
export function nextWeekly(noun: 'shift' | 'break', last: PlanWeeklyPeriod | undefined): PlanWeeklyPeriod {
  const later = (time: string): string => timeOfDayText(((parseTimeOfDay(time) ?? 0) + 8 * 3600) % 86_400);
  if (!last) return noun === 'shift' ? { days, from: early.from, to: early.to } : { from: '10:00', to: '10:30' };
  return {
    ...(last.days && { days: last.days }),
    from: noun === 'shift' ? last.to : later(last.from),
    to: later(last.to),
  };
}
