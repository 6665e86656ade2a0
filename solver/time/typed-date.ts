import type { Instant } from '../plan/schema.ts';
import { type Clock, formatLocal } from './clock.ts';
import { DAY_MS, MINUTE_MS } from './zone.ts';

export type DateOrder = 'dmy' | 'mdy';

/** Which end of its day a date with no time means: a release is at the start, a due date at the end. */
export type DayEdge = 'start' | 'end';

/** A reading of a calendar and a clock, in no zone unless it has an offset. */
export interface TypedDate {
  /** Milliseconds, as if the reading were UTC. */
  wall: number;
  hasTime: boolean;
  /** Minutes ahead of UTC. */
  offset?: number;
}

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/;
const YEAR = String.raw`(\d{4}|\d\d)(?![\d:])`;
const YEAR_FIRST = /^(\d{4})([-/.])\s?(\d\d?|[a-z]{3,9})\2\s?(\d\d?)(?!\d)\.?/;
const NUMERIC = new RegExp(String.raw`^(\d\d?)([-/.])\s?(\d\d?)\2\s?${YEAR}\.?`);
const DAY_AND_NAME = new RegExp(String.raw`^(\d\d?)(?:st|nd|rd|th)?[-/.\s]*([a-z]{3,9})[-/.,\s]*${YEAR}`);
const NAME_AND_DAY = new RegExp(String.raw`^([a-z]{3,9})[-/.\s]*(\d\d?)(?:st|nd|rd|th)?[-/,\s]+${YEAR}`);
const TIME = /^(\d\d?)(?:[:.h](\d\d)(?:[:.](\d\d)([.,]\d+)?)?)?\s*(?:([ap])\.?\s?m\.?)?$/;
const OFFSET = /\s*(?:z|utc|gmt|(?:utc|gmt)?([+-])(\d\d?)(?::?([0-5]\d))?)$/;

/** Reads a date with an optional time. `order` decides only for `1/2/27` and `1-2-27`: dots mean day first. */
export function parseDate(text: string, order: DateOrder): TypedDate | undefined {
  const day = leadingDay(tidy(text), order);
  if (!day) return undefined;
  const rest = day.rest.replace(/^(?:t|,?\s*(?:at\s|-\s)?\s*)/, '');
  if (rest === '') return { wall: day.wall, hasTime: false };
  const zone = OFFSET.exec(rest);
  const seconds = parseTimeOfDay(zone ? rest.slice(0, zone.index) : rest);
  if (seconds === undefined) return undefined;
  const date = { wall: day.wall + seconds * 1000, hasTime: true };
  if (!zone) return date;
  const [, sign, hours = '0', minutes = '0'] = zone;
  if (Number(hours) > 14) return undefined;
  return { ...date, offset: (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) };
}

export function instantOf({ wall, hasTime, offset }: TypedDate, edge: DayEdge, clock: Clock): Instant {
  if (offset !== undefined) return clock.toInstant(clock.fromEpoch(wall - offset * MINUTE_MS));
  return formatLocal(hasTime || edge === 'start' ? wall : wall + DAY_MS);
}

/** The order that a date gives away: `either` for `2/3/27`, and nothing where the order does not matter. */
export function orderShownBy(text: string): DateOrder | 'either' | undefined {
  const match = NUMERIC.exec(tidy(text));
  if (!match || match[2] === '.') return undefined;
  const [first, second] = [Number(match[1]), Number(match[3])];
  if (first === second || Math.min(first, second) > 12 || Math.min(first, second) === 0) return undefined;
  if (first > 12) return 'dmy';
  return second > 12 ? 'mdy' : 'either';
}

/** Seconds since midnight of `6:00`, `2:00 PM`, `4 pm` or `24:00`. */
export function parseTimeOfDay(text: string): number | undefined {
  const match = TIME.exec(tidy(text));
  if (!match) return undefined;
  const [, hourText, minuteText, secondText = '0', fraction = '', half] = match;
  if (minuteText === undefined && !half) return undefined;
  const [minute, second] = [Number(minuteText ?? 0), Number(secondText + fraction.replace(',', '.'))];
  if (minute > 59 || second >= 60 || (half && Number(hourText) > 12)) return undefined;
  const hour = half ? (Number(hourText) % 12) + (half === 'p' ? 12 : 0) : Number(hourText);
  const seconds = Math.round(hour * 3600 + minute * 60 + second);
  return seconds <= DAY_MS / 1000 ? seconds : undefined;
}

/** As `parseTimeOfDay`, where a bare `6` or `0600` can only be a time. */
export function parseShiftTime(text: string): number | undefined {
  const bare = /^(\d\d?)(\d\d)?$/.exec(text.trim());
  return parseTimeOfDay(bare ? `${bare[1]}:${bare[2] ?? '00'}` : text);
}

/** `06:00`, with seconds only where there are some. */
export function timeOfDayText(seconds: number): string {
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return (parts[2] ? parts : parts.slice(0, 2)).map((part) => String(part).padStart(2, '0')).join(':');
}

function tidy(text: string): string {
  return text.trim().toLowerCase().replace(/\s+/g, ' ').replace(WEEKDAY, '');
}

function leadingDay(text: string, order: DateOrder): { wall: number; rest: string } | undefined {
  const day = (match: RegExpExecArray, year: number, month: number, date: number): ReturnType<typeof leadingDay> => {
    const wall = midnight(match[year], match[month], Number(match[date]));
    return wall === undefined ? undefined : { wall, rest: text.slice(match[0].length) };
  };
  let match = YEAR_FIRST.exec(text);
  if (match) return day(match, 1, 3, 4);
  match = NUMERIC.exec(text);
  if (match) return match[2] === '.' || order === 'dmy' ? day(match, 4, 3, 1) : day(match, 4, 1, 3);
  match = DAY_AND_NAME.exec(text);
  if (match) return day(match, 3, 2, 1);
  match = NAME_AND_DAY.exec(text);
  return match ? day(match, 3, 1, 2) : undefined;
}

function midnight(yearText: string, monthText: string, day: number): number | undefined {
  const year = Number(yearText) + (yearText.length === 2 ? 2000 : 0);
  const month = /^\d/.test(monthText) ? Number(monthText) - 1 : MONTHS.findIndex((name) => name.startsWith(monthText));
  const date = new Date(Date.UTC(year, month, day));
  const exists = date.getUTCFullYear() === year && date.getUTCMonth() === month && date.getUTCDate() === day;
  return exists ? date.getTime() : undefined;
}
