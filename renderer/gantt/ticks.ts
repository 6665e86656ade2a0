import type { Clock } from '../../solver/time/clock.ts';
import type { Span } from '../../solver/time/spans.ts';
import { DAY_MS, MINUTE_MS } from '../../solver/time/zone.ts';
import { formatNumber } from '../format/numbers.ts';
import type { TimeWindow } from './window.ts';

export interface Tick {
  time: number;
  label: string;
  /** It begins a day, or a month where ticks are days apart. */
  major: boolean;
}

export interface Band extends Span {
  label: string;
}

/** What the axis shows: days or months above, and ticks below. */
export interface Scale {
  bands: Band[];
  ticks: Tick[];
}

const DAY = 1440;
const WEEK = 7 * DAY;
const MONTH = 30 * DAY;
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720];
const TICK_PIXELS = 58;
const DAY_PIXELS = 44;

// Wall times are local readings held as UTC, so these formats must not shift them again.
const writer = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat['format'] =>
  new Intl.DateTimeFormat(undefined, { ...options, timeZone: 'UTC' }).format;
const WRITE = {
  day: writer({ weekday: 'short', day: 'numeric', month: 'short' }),
  shortDay: writer({ day: 'numeric' }),
  weekday: writer({ weekday: 'short' }),
  week: writer({ day: 'numeric', month: 'short' }),
  month: writer({ month: 'long', year: 'numeric' }),
  shortMonth: writer({ month: 'short' }),
  year: writer({ year: 'numeric' }),
};

function multiplesIn(from: number, to: number, step: number, offset = 0): number[] {
  const first = Math.floor((from - offset) / step);
  return Array.from(
    { length: Math.ceil((to - offset) / step) - first + 1 },
    (_, index) => (first + index) * step + offset,
  );
}

function monthStarts(wall: Span, months: number): number[] {
  const monthOf = (reading: number): number =>
    new Date(reading).getUTCFullYear() * 12 + new Date(reading).getUTCMonth();
  return multiplesIn(monthOf(wall.from), monthOf(wall.to) + 1, months).map((month) =>
    Date.UTC(Math.floor(month / 12), month % 12),
  );
}

function bandsOf(clock: Clock, starts: number[], write: (wall: number) => string): Band[] {
  return starts
    .slice(0, -1)
    .map((wall, index) => ({ from: clock.fromWall(wall), to: clock.fromWall(starts[index + 1]), label: write(wall) }));
}

/** Steps of up to an hour follow real time, so that the hour which comes twice in autumn is there twice. */
function clockTimes(clock: Clock, window: TimeWindow, wall: Span, step: number): number[] {
  const stepMs = step * MINUTE_MS;
  if (step <= 60) return multiplesIn(window.from, window.to, step, -((clock.toWall(0) / MINUTE_MS) % step));
  const exists = (reading: number): boolean => Math.abs(clock.toWall(clock.fromWall(reading)) - reading) < 1;
  return multiplesIn(wall.from, wall.to, stepMs)
    .filter(exists)
    .map((reading) => clock.fromWall(reading));
}

function undatedScale(window: TimeWindow, least: number): Scale {
  const power = 10 ** Math.floor(Math.log10(least));
  const step = [1, 2, 5, 10].find((factor) => factor * power >= least)! * power;
  const ticks = multiplesIn(window.from, window.to, step).map((time) => ({
    time,
    label: formatNumber(time, 3),
    major: time === 0,
  }));
  return { bands: [{ ...window, label: 'Minutes from the start' }], ticks };
}

/** The axis in the plant's own zone, whatever the PC's. */
export function scaleOf(
  clock: Clock,
  window: TimeWindow,
  width: number,
  writeTime: (minutes: number) => string,
): Scale {
  const minutesPerPixel = (window.to - window.from) / Math.max(width, 1);
  const least = minutesPerPixel * TICK_PIXELS;
  if (!clock.hasStart) return undatedScale(window, least);
  const wall = { from: clock.toWall(window.from), to: clock.toWall(window.to) };
  const step = CLOCK_STEPS.find((minutes) => minutes >= least);
  if (step) {
    const isMidnight = (time: number): boolean => Math.round(clock.toWall(time)) % DAY_MS === 0;
    const ticks = clockTimes(clock, window, wall, step).map((time) => ({
      time,
      label: writeTime(time),
      major: isMidnight(time),
    }));
    return { bands: bandsOf(clock, multiplesIn(wall.from, wall.to, DAY_MS), WRITE.day), ticks };
  }
  const ticksAt = (readings: number[], write: (wall: number) => string): Tick[] =>
    readings.map((reading) => ({
      time: clock.fromWall(reading),
      label: write(reading),
      major: new Date(reading).getUTCDate() === 1,
    }));
  const months = (): Band[] => bandsOf(clock, monthStarts(wall, 1), WRITE.month);
  if (minutesPerPixel * DAY_PIXELS <= DAY) {
    const write = (reading: number): string => `${WRITE.weekday(reading)} ${WRITE.shortDay(reading)}`;
    return { bands: months(), ticks: ticksAt(multiplesIn(wall.from, wall.to, DAY_MS), write) };
  }
  const firstMonday = 4 * DAY_MS;
  if (least <= WEEK)
    return { bands: months(), ticks: ticksAt(multiplesIn(wall.from, wall.to, 7 * DAY_MS, firstMonday), WRITE.week) };
  const monthStep = [1, 3, 6].find((count) => count * MONTH >= least) ?? 12 * Math.ceil(least / (12 * MONTH));
  return {
    bands: bandsOf(clock, monthStarts(wall, Math.max(12, monthStep)), WRITE.year),
    ticks: ticksAt(monthStarts(wall, monthStep), WRITE.shortMonth),
  };
}
