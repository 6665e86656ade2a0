import type { Budget } from '../methods/method.ts';

/** What a run spends: milliseconds, or iterations, which are reckoned at a millisecond each. */
export interface Meter {
  /** Counts one iteration, then reads. */
  tick(): number;
  read(): number;
  countsIterations?: boolean;
}

/** Milliseconds on a clock that all threads share. */
export function wallTime(): number {
  return performance.timeOrigin + performance.now();
}

export const WALL_METER: Meter = { tick: wallTime, read: wallTime };

export function iterationMeter(): Meter {
  let count = 0;
  return { tick: () => ++count, read: () => count, countsIterations: true };
}

/** The budget from now until the meter reads `end`, or `isOver` says so. */
export function budgetUntil(meter: Meter, end: number, isOver: () => boolean = () => false): Budget {
  const begin = meter.read();
  let latest = begin;
  return {
    expired: () => (latest = meter.tick()) >= end || isOver(),
    progress: () => (end > begin ? Math.min(1, (latest - begin) / (end - begin)) : 1),
    secondsLeft: () => Math.max(0, end - meter.read()) / 1000,
    countsIterations: meter.countsIterations,
    share(fraction) {
      const now = meter.read();
      return budgetUntil(meter, now + Math.min(1, fraction) * (end - now), isOver);
    },
  };
}
