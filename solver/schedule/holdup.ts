import type { Span } from '../time/spans.ts';
import { CHECK_TOLERANCE } from '../time/tolerance.ts';
import { workingTimeFor, type Activity, type Placements } from './placements.ts';

/**
 * The last thing that an activity waits for: its `machine`, an earlier operation on its `route`, its `server`,
 * `workers`, its `release` or its `pin`. With `now` nothing holds it, and with `started` it is already history.
 */
export type Cause = 'machine' | 'route' | 'server' | 'workers' | 'release' | 'pin' | 'now' | 'started';

export interface Holdup {
  cause: Cause;
  /** The activity whose end lets it go. */
  blocker?: Activity;
  /** When it is let go. Any time from then to its start is off-time, or was left free on purpose. */
  until: number;
  /** For a server or workers: the time in which it lacks nothing else. */
  wait?: Span;
}

function isLater(time: number, other: number): boolean {
  return time > other + CHECK_TOLERANCE;
}

/** The first moment from `ready` at which the calendars let the activity start. */
export function firstChance(activity: Activity, ready: number): number {
  const working = workingTimeFor(activity);
  return working.startAt(ready, working.worked(activity.from, activity.to), activity.placement.operation.pausable);
}

/** Of causes that let go together, the first listed is the one that tells a planner most. */
function ownHoldup({ problem, byOperation }: Placements, activity: Activity): Holdup {
  const { job, predecessors, pinnedStart } = activity.placement.operation;
  const holdups: Holdup[] = [{ cause: 'now', until: problem.now }];
  if (activity.kind === 'run') holdups.push({ cause: 'pin', until: pinnedStart });
  if (activity.kind !== 'setup') {
    holdups.push({ cause: 'release', until: job.release });
    for (const blocker of predecessors.flatMap(({ index }) => byOperation[index]?.run ?? [])) {
      holdups.push({ cause: 'route', blocker, until: blocker.to });
    }
  }
  if (activity.previous) holdups.push({ cause: 'machine', blocker: activity.previous, until: activity.previous.to });
  return holdups.reduce((latest, holdup) => (isLater(holdup.until, latest.until) ? holdup : latest));
}

function lastCrewFreed({ lanes }: Placements, waiting: Activity, ready: number): Activity | undefined {
  let last: Activity | undefined;
  for (const { run, entry } of lanes.flat()) {
    const endsInWait = isLater(run.to, last?.to ?? ready) && !isLater(run.to, waiting.from);
    if (entry.workers && run !== waiting && endsInWait) last = run;
  }
  return last;
}

export function holdupOf(placements: Placements, activity: Activity): Holdup {
  const { operation, entry } = activity.placement;
  if (operation.actual) return { cause: 'started', until: activity.from };
  const own = ownHoldup(placements, activity);
  const chance = firstChance(activity, own.until);
  if (!isLater(activity.from, chance)) return own;
  if (activity.server) {
    const until = (activity.previousVisit?.to ?? placements.problem.now) + activity.transfer;
    if (isLater(until, chance))
      return { cause: 'server', blocker: activity.previousVisit, until, wait: { from: chance, to: until } };
  }
  const blocker = activity.kind === 'run' && entry.workers ? lastCrewFreed(placements, activity, chance) : undefined;
  return blocker ? { cause: 'workers', blocker, until: blocker.to, wait: { from: chance, to: blocker.to } } : own;
}
