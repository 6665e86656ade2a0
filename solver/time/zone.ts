export const MINUTE_MS = 60_000;
export const DAY_MS = 86_400_000;
const WEEK_MS = 7 * DAY_MS;

interface Week {
  offsetBefore: number;
  offsetAfter: number;
  changeAt: number;
}

/**
 * A time zone's offsets, from the runtime's own zone data. "Wall" times are local clock readings, held as the
 * milliseconds that the same reading has in UTC. Asking Intl is slow, so each week is asked about once.
 */
export class Zone {
  private static readonly known = new Map<string, Zone>();
  private readonly format: Intl.DateTimeFormat | undefined;
  private readonly weeks = new Map<number, Week>();

  private constructor(name: string) {
    if (name !== 'UTC') this.format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
  }

  /** Throws a RangeError for an unknown name. */
  static named(name: string): Zone {
    const zone = Zone.known.get(name) ?? new Zone(name);
    Zone.known.set(name, zone);
    return zone;
  }

  static exists(name: string): boolean {
    try {
      Zone.named(name);
      return true;
    } catch {
      return false;
    }
  }

  toWall(epochMs: number): number {
    return epochMs + this.offsetAt(epochMs);
  }

  /** A skipped reading moves forward by the gap; one that comes twice means the first. */
  toEpoch(wallMs: number): number {
    const before = this.offsetAt(wallMs - DAY_MS);
    if (this.offsetAt(wallMs - before) === before) return wallMs - before;
    const after = this.offsetAt(wallMs + DAY_MS);
    return wallMs - (this.offsetAt(wallMs - after) === after ? after : before);
  }

  private offsetAt(epochMs: number): number {
    if (!this.format) return 0;
    const index = Math.floor(epochMs / WEEK_MS);
    let week = this.weeks.get(index);
    if (!week) this.weeks.set(index, (week = this.readWeek(index * WEEK_MS)));
    return epochMs < week.changeAt ? week.offsetBefore : week.offsetAfter;
  }

  private readWeek(from: number): Week {
    let [low, high] = [from, from + WEEK_MS];
    const offsetBefore = this.readOffset(low);
    const offsetAfter = this.readOffset(high);
    while (offsetBefore !== offsetAfter && high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (this.readOffset(middle) === offsetBefore) low = middle;
      else high = middle;
    }
    return { offsetBefore, offsetAfter, changeAt: high };
  }

  private readOffset(epochMs: number): number {
    const match = /GMT([+\-−])(\d+):(\d+)(?::(\d+))?/.exec(this.format?.format(epochMs) ?? '');
    if (!match) return 0;
    const seconds = Number(match[2]) * 3600 + Number(match[3]) * 60 + Number(match[4] ?? 0);
    return (match[1] === '+' ? 1000 : -1000) * seconds;
  }
}
