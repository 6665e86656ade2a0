import { clockOf } from '../../service/model/clock.ts';
import type { Plan } from '../../solver/plan/schema.ts';
import { formatLength } from './numbers.ts';

/** Each takes minutes since the plan's start, and writes in the plant's zone and the PC's format. */
export interface DateFormats {
  /** False for a plan without a start, whose instants are written as lengths. */
  dated: boolean;
  /** "Thu 14:20" in the first week, where a weekday is unambiguous, and with its date otherwise. */
  moment(minutes: number): string;
  dateTime(minutes: number): string;
  date(minutes: number): string;
  time(minutes: number): string;
}

const FARTHEST = 1e10;
const SIX_DAYS = 6 * 24 * 60;
const IS_TWELVE_HOUR = new Intl.DateTimeFormat(undefined, { hour: 'numeric' }).resolvedOptions().hour12;
const TIME = { hour: IS_TWELVE_HOUR ? 'numeric' : '2-digit', minute: '2-digit' } as const;
const DATE = { weekday: 'short', day: 'numeric', month: 'short' } as const;

const LOCAL_TIME = new Intl.DateTimeFormat(undefined, TIME);
const LOCAL_DATE_TIME = new Intl.DateTimeFormat(undefined, {
  day: 'numeric',
  month: 'short',
  year: 'numeric',
  ...TIME,
});

const UNDATED: DateFormats = {
  dated: false,
  moment: formatLength,
  dateTime: formatLength,
  date: formatLength,
  time: formatLength,
};

export function dateFormats(plan: Pick<Plan, 'start' | 'timeZone'>): DateFormats {
  const clock = clockOf(plan);
  if (!clock.hasStart) return UNDATED;
  const writer = (options: Intl.DateTimeFormatOptions): ((minutes: number) => string) => {
    // Making a format is slow, and most callers use only one.
    let made: Intl.DateTimeFormat | undefined;
    const format = (): Intl.DateTimeFormat =>
      (made ??= new Intl.DateTimeFormat(undefined, { ...options, timeZone: clock.timeZone }));
    return (minutes) => (Math.abs(minutes) < FARTHEST ? format().format(clock.toEpoch(Math.round(minutes))) : '–');
  };
  const weekdayTime = writer({ weekday: 'short', ...TIME });
  const dateTime = writer({ ...DATE, ...TIME });
  return {
    dated: true,
    moment: (minutes) => (minutes >= 0 && minutes <= SIX_DAYS ? weekdayTime(minutes) : dateTime(minutes)),
    dateTime,
    date: writer(DATE),
    time: writer(TIME),
  };
}

/** When something was saved or run, on this PC's clock. */
export function formatTimestamp(milliseconds: number): string {
  const isToday = new Date(milliseconds).toDateString() === new Date().toDateString();
  return isToday ? `Today, ${LOCAL_TIME.format(milliseconds)}` : LOCAL_DATE_TIME.format(milliseconds);
}
