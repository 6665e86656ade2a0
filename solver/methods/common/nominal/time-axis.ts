import type { Problem } from '../../../plan/problem.ts';
import type { WorkingTime } from '../../../time/working-time.ts';

/** The calendar of all machines that open work may use, if they have the same. */
export function commonCalendar({ open }: Problem): WorkingTime | undefined {
  const { working } = open[0].machines[0];
  const lists = new Set(open.map((operation) => operation.machines));
  return [...lists].every((machines) => machines.every((machine) => machine.working === working)) ? working : undefined;
}

/**
 * A model's time: minutes from `now`. Where the machines share a calendar, only its working minutes count. Cutting the
 * pauses out of any schedule leaves a schedule of the model, so a bound in those minutes holds for the plan.
 */
export class TimeAxis {
  private readonly now: number;
  private readonly working: WorkingTime | undefined;

  /** `pausesMatter` keeps elapsed time, for a model in which something goes on while the machines rest. */
  constructor(problem: Problem, pausesMatter = false) {
    const working = commonCalendar(problem);
    this.now = problem.now;
    this.working = pausesMatter || working?.isAlways ? undefined : working;
  }

  minutesUntil(instant: number): number {
    if (instant <= this.now) return 0;
    return this.working && instant < Infinity ? this.working.worked(this.now, instant) : instant - this.now;
  }

  /** No later than the instant at which these minutes have passed. Rounding must not carry it across a pause. */
  instantAfter(minutes: number): number {
    if (!this.working) return this.now + minutes;
    const surely = minutes * (1 - 1e-9) - 1e-9;
    return surely > 0 ? this.working.earliestEnd(this.now, surely) : this.now;
  }
}
