import type { Plan } from '../../solver/plan/schema.ts';
import { Clock } from '../../solver/time/clock.ts';

/** A draft's clock. While its start or zone cannot be read, it is that of a plan without dates. */
export function clockOf({ start, timeZone }: Pick<Plan, 'start' | 'timeZone'>): Clock {
  try {
    const clock = new Clock(start, timeZone);
    return Number.isFinite(clock.toEpoch(0)) ? clock : new Clock();
  } catch {
    return new Clock();
  }
}
