import type { Instant } from '../plan/schema.ts';
import { MINUTE_MS, Zone } from './zone.ts';

const LOCAL_TIME = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?$/;

/** Reads `2027-01-18T06:00` as a wall time; undefined if it is no such text or no such day. */
export function parseLocal(text: string): number | undefined {
  const match = LOCAL_TIME.exec(text);
  if (!match) return undefined;
  const [year, month, day, hour, minute, second] = match.slice(1).map((part) => Number(part ?? 0));
  const midnight = new Date(Date.UTC(year, month - 1, day));
  const isDay = midnight.getUTCFullYear() === year && midnight.getUTCMonth() === month - 1;
  const seconds = hour * 3600 + minute * 60 + second;
  return isDay && minute < 60 && second < 60 && seconds <= 86_400 ? midnight.getTime() + seconds * 1000 : undefined;
}

/** Writes a wall time as `2027-01-18T06:00`, with seconds only where it has them. */
export function formatLocal(wallMs: number): string {
  return new Date(Math.round(wallMs / 1000) * 1000).toISOString().replace(/(:00)?\.000Z$/, '');
}

/** Converts between a plan's minutes, real instants and local readings in the plan's zone. */
export class Clock {
  readonly timeZone: string;
  /** False for a plan without `start`: its minutes then count from an arbitrary midnight. */
  readonly hasStart: boolean;
  private readonly zone: Zone;
  private readonly startMs: number;

  constructor(start?: string, timeZone = 'UTC') {
    this.timeZone = timeZone;
    this.hasStart = start !== undefined;
    this.zone = Zone.named(timeZone);
    this.startMs = this.zone.toEpoch(parseLocal(start ?? '2001-01-01') ?? NaN);
  }

  minutes(instant: Instant): number {
    return typeof instant === 'number' ? instant : this.fromWall(parseLocal(instant) ?? NaN);
  }

  fromEpoch(epochMs: number): number {
    return (epochMs - this.startMs) / MINUTE_MS;
  }

  toEpoch(minutes: number): number {
    return this.startMs + minutes * MINUTE_MS;
  }

  fromWall(wallMs: number): number {
    return this.fromEpoch(this.zone.toEpoch(wallMs));
  }

  /** The local reading, to be taken apart with `Date`'s UTC getters. */
  toWall(minutes: number): number {
    return this.zone.toWall(this.toEpoch(minutes));
  }

  toLocal(minutes: number): string {
    return formatLocal(this.toWall(minutes));
  }

  /** A local date-time where that reads back as the same moment, else the minutes themselves. */
  toInstant(minutes: number): Instant {
    const local = this.hasStart ? this.toLocal(minutes) : undefined;
    return local !== undefined && Math.abs(this.minutes(local) - minutes) < 1e-9 ? local : minutes;
  }

  /** For messages. */
  describe(minutes: number): string {
    const isDate = this.hasStart && Math.abs(minutes) < 1e9;
    return isDate ? this.toLocal(minutes).replace('T', ' ') : `minute ${Number(minutes.toFixed(3))}`;
  }
}
