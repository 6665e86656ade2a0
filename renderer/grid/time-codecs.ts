import type { Instant, Plan, Weekday } from '../../solver/plan/schema.ts';
import { WEEKDAYS } from '../../solver/plan/terms.ts';
import { Clock, formatLocal, parseLocal } from '../../solver/time/clock.ts';
import {
  type DateOrder,
  type DayEdge,
  instantOf,
  orderShownBy,
  parseDate,
  parseShiftTime,
  parseTimeOfDay,
  timeOfDayText,
  type TypedDate,
} from '../../solver/time/typed-date.ts';
import { daysText, parseDays } from '../../solver/time/typed-days.ts';
import { parseLength } from '../../solver/time/typed-length.ts';
import { markFor } from '../../solver/time/typed-number.ts';
import { DAY_MS, Zone } from '../../solver/time/zone.ts';
import { formatLength } from '../format/numbers.ts';
import { type Codec, refuse, settledBy } from './codec.ts';
import { lengthCodec } from './number-codecs.ts';

export type Frame = Pick<Plan, 'start' | 'timeZone' | 'now'>;

const LOCAL_ORDER: DateOrder =
  new Intl.DateTimeFormat().formatToParts().find(({ type }) => type === 'day' || type === 'month')?.type === 'day'
    ? 'dmy'
    : 'mdy';
const WITHOUT_YEAR = /^(\d\d?([-/.])\s?\d\d?|\d\d?\.?[-\s]?[a-z]{3,9}|[a-z]{3,9}\s\d\d?)\.?(?=,?\s|$)/i;
const HALF_YEAR_MS = 183 * DAY_MS;

const wallFormat = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(undefined, { ...options, timeZone: 'UTC' });
const TIME = wallFormat({ timeStyle: 'short' });
const DAY = wallFormat({ weekday: 'short', day: 'numeric', month: 'short' });
const DAY_AND_YEAR = wallFormat({ day: 'numeric', month: 'short', year: 'numeric' });

/** The plan's clock, or none while its start or zone is missing or at fault. */
export function clockOf({ start, timeZone = 'UTC' }: Frame): Clock | undefined {
  return start !== undefined && parseLocal(start) !== undefined && Zone.exists(timeZone)
    ? new Clock(start, timeZone)
    : undefined;
}

/** Dates in the plant's zone. With `edge` at the end, a day alone means its last moment, and is shown so. */
export function instantCodec(frame: Frame, edge: DayEdge = 'start'): Codec<Instant> {
  const clock = clockOf(frame);
  if (!clock) return UNDATED;
  const today = Math.floor(clock.toWall(clock.minutes(frame.now ?? 0) || 0) / DAY_MS) * DAY_MS;
  const parts = (instant: Instant): { wall: number; isDay: boolean } => {
    const wall = typeof instant === 'string' ? (parseLocal(instant) ?? NaN) : clock.toWall(instant);
    const isDay = wall % DAY_MS === 0;
    return { wall: isDay && edge === 'end' ? wall - DAY_MS : wall, isDay };
  };
  const writer = (write: (wall: number, isDay: boolean) => string) => (instant: Instant) => {
    const { wall, isDay } = parts(instant);
    return Number.isNaN(new Date(wall).getTime()) ? String(instant) : write(wall, isDay);
  };
  return {
    show: writer(
      (wall, isDay) =>
        (Math.abs(wall - today) < HALF_YEAR_MS ? DAY : DAY_AND_YEAR).format(wall) +
        (isDay ? '' : `, ${TIME.format(wall)}`),
    ),
    exact: writer((wall, isDay) =>
      formatLocal(wall)
        .replace('T', ' ')
        .slice(0, isDay ? 10 : undefined),
    ),
    sortKey: (instant) => clock.minutes(instant),
    read(text, peers = []) {
      const shown = orderShownBy(text);
      const order =
        shown === 'dmy' || shown === 'mdy' ? shown : (settledBy<DateOrder>(peers, orderShownBy) ?? LOCAL_ORDER);
      const date = parseDate(text, order) ?? nearestYear(text, order, today) ?? relativeDate(text, today);
      if (date) return instantOf(date, edge, clock);
      // A bare number is far more often a slip than minutes since the start, so it needs its unit.
      const minutes = /[a-z]/i.test(text) ? parseLength(text, markFor(text, '.')) : undefined;
      const example = LOCAL_ORDER === 'dmy' ? '19/1 14:00' : '1/19 2:00 PM';
      return minutes ?? refuse(`“${text}” is not a date. Type ${example}, Fri, or 8h for eight hours after the start.`);
    },
  };
}

const UNDATED: Codec<Instant> = {
  isNumeric: true,
  show: (instant) => (typeof instant === 'number' ? formatLength(instant) : instant),
  exact: (instant) => (typeof instant === 'number' ? lengthCodec.exact!(instant) : instant),
  sortKey: Number,
  read: (text) =>
    parseLength(text, markFor(text, '.')) ??
    refuse('This plan has no start date. Type the time since its start, as 8h, or set a start under Plant, Settings.'),
};

function nearestYear(text: string, order: DateOrder, today: number): TypedDate | undefined {
  const match = WITHOUT_YEAR.exec(text);
  if (!match) return undefined;
  const thisYear = new Date(today).getUTCFullYear();
  const inYear = (year: number): TypedDate[] =>
    [parseDate(`${match[1]}${match[2] ?? ' '}${year}${text.slice(match[0].length)}`, order) ?? []].flat();
  // Plans look ahead, so a day more than three months back is taken to be next year's.
  return [thisYear - 1, thisYear, thisYear + 1].flatMap(inYear).find(({ wall }) => wall > today - HALF_YEAR_MS / 2);
}

/** `14:00`, `tomorrow` or `Fri 6:00`, counted from the plan's present day. */
function relativeDate(text: string, today: number): TypedDate | undefined {
  const [, word = '', time] = /^(?:([a-z]{3,}),?\s*)?(.*)$/is.exec(text.toLowerCase())!;
  const weekday = WEEKDAYS.indexOf(parseDays(word)?.length === 1 ? parseDays(word)![0] : ('' as Weekday));
  const ahead =
    weekday >= 0 ? (weekday - new Date(today).getUTCDay() + 8) % 7 : ['today', 'tomorrow'].indexOf(word || 'today');
  const seconds = time === '' ? 0 : parseTimeOfDay(time);
  return ahead < 0 || seconds === undefined
    ? undefined
    : { wall: today + ahead * DAY_MS + seconds * 1000, hasTime: time !== '' };
}

export const timeOfDayCodec: Codec<string> = {
  show: (time) => (time.startsWith('24') ? time : TIME.format((parseTimeOfDay(time) ?? 0) * 1000)),
  exact: (time) => time,
  sortKey: (time) => parseTimeOfDay(time) ?? 0,
  read: (text) => timeOfDayText(parseShiftTime(text) ?? refuse(`“${text}” is not a time. Type 6:00, 14:00 or 2 PM.`)),
};

export const daysCodec: Codec<Weekday[]> = {
  choices: ['Mon-Fri', 'Mon-Sat', 'Sun-Thu', 'Sat, Sun', 'Mon-Sun'],
  show: daysText,
  read: (text) => parseDays(text) ?? refuse('Type days as Mon-Fri or Sat, Sun.'),
};
