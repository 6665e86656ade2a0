import type { Machine, Server } from '../../plan/problem.ts';
import { calendarOf, periodsIn, type Period } from '../../time/periods.ts';
import type { Span } from '../../time/spans.ts';
import { EPSILON } from '../../time/tolerance.ts';
import { isServer, workingTimeFor, type Activity, type Placements } from './placements.ts';

export interface DispatchLine {
  activity: Activity;
  /** It began in an earlier period. */
  continued: boolean;
}

export interface DispatchShift {
  /** Undefined in a plan without dates, whose list is not divided. */
  period?: Period;
  lines: DispatchLine[];
}

/** What a machine or server has to do, in order. */
export function activitiesOf({ lanes, visits }: Placements, resource: Machine | Server): Activity[] {
  return isServer(resource) ? visits[resource.index] : lanes[resource.index].flatMap(({ activities }) => activities);
}

function startsIn({ from }: Activity, period: Span): boolean {
  return from >= period.from - EPSILON && from < period.to - EPSILON;
}

function continuesIn(activity: Activity, period: Span): boolean {
  const reaches = activity.from < period.from - EPSILON && activity.to > period.from;
  return reaches && workingTimeFor(activity).worked(period.from, Math.min(period.to, activity.to)) > EPSILON;
}

/** The work still to do, under each of the resource's own shifts that touch the window. Empty shifts are left out. */
export function dispatchList(placements: Placements, resource: Machine | Server, window: Span): DispatchShift[] {
  const { problem } = placements;
  const activities = activitiesOf(placements, resource).filter(({ placement }) => !placement.operation.actual?.isDone);
  const linesIn = (period: Span): DispatchLine[] =>
    activities.flatMap((activity) =>
      startsIn(activity, period) || continuesIn(activity, period)
        ? { activity, continued: !startsIn(activity, period) }
        : [],
    );
  const shifts: DispatchShift[] = problem.clock.hasStart
    ? periodsIn(calendarOf(problem, resource), problem.clock, window).map((period) => ({
        period,
        lines: linesIn(period),
      }))
    : [{ lines: linesIn(window) }];
  return shifts.filter(({ lines }) => lines.length > 0);
}
