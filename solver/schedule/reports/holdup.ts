import type { Job } from '../../plan/problem.ts';
import type { Span } from '../../time/spans.ts';
import { CHECK_TOLERANCE } from '../../time/tolerance.ts';
import { lastPlacement, workingTimeFor, type Activity, type Placements } from './placements.ts';

/**
 * What an activity waits for before it is ready: its `machine`, an earlier operation on its `route`, its `release`
 * or its `pin`. With `now` nothing holds it, and with `started` it is already history.
 */
export type Cause = 'machine' | 'route' | 'release' | 'pin' | 'now' | 'started';

/** The time in which an activity is ready, and lacks only its server or its workers. */
export interface Wait extends Span {
  kind: 'server' | 'workers';
  /** Where they are until then; undefined for a server who has yet to arrive. */
  blocker?: Activity;
}

export interface Holdup {
  cause: Cause;
  /** The activity whose end makes it ready. */
  blocker?: Activity;
  until: number;
  wait?: Wait;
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
  // Recorded runs may overlap, so the last to start need not be the last to end.
  const recorded = activity.previous?.placement.operation.actual ? activity.placement.machine.history : [];
  for (const blocker of [activity.previous, ...recorded.map(({ index }) => byOperation[index]?.run)]) {
    if (blocker) holdups.push({ cause: 'machine', blocker, until: blocker.to });
  }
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

function waitOf(placements: Placements, activity: Activity, from: number): Wait | undefined {
  if (!isLater(activity.from, from)) return undefined;
  if (activity.server) {
    const to = (activity.previousVisit?.to ?? placements.problem.now) + activity.transfer;
    return isLater(to, from) ? { kind: 'server', blocker: activity.previousVisit, from, to } : undefined;
  }
  const needsWorkers = activity.kind === 'run' && activity.placement.entry.workers && !placements.problem.fixedCrews;
  const blocker = needsWorkers ? lastCrewFreed(placements, activity, from) : undefined;
  return blocker && { kind: 'workers', blocker, from, to: blocker.to };
}

export function holdupOf(placements: Placements, activity: Activity): Holdup {
  if (activity.placement.operation.actual) return { cause: 'started', until: activity.from };
  const holdup = ownHoldup(placements, activity);
  return { ...holdup, wait: waitOf(placements, activity, firstChance(activity, holdup.until)) };
}

export interface Link {
  activity: Activity;
  holdup: Holdup;
}

/**
 * A job's last run, what made that ready, what made that ready, and so on. It stays with the machines and the route:
 * following a server to another machine would blame that machine's whole day for a few minutes' wait.
 */
export function chainOf(placements: Placements, job: Job): Link[] {
  const links = new Map<Activity, Link>();
  let activity = lastPlacement(placements, job)?.run;
  while (activity && !links.has(activity)) {
    const holdup = holdupOf(placements, activity);
    links.set(activity, { activity, holdup });
    activity = holdup.blocker;
  }
  return [...links.values()];
}
