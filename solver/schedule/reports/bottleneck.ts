import type { Job, Machine, Server } from '../../plan/problem.ts';
import { chainOf, holdupOf, type Link, type Wait } from './holdup.ts';
import { finishingJob, lateJobsOf, workingTimeFor, type Activity, type Placements } from './placements.ts';

export interface Bottleneck {
  /** Undefined for the worker pool. */
  resource?: Machine | Server;
  minutes: number;
}

const MOST_CHAINS = 30;

function ranked(shares: Bottleneck[]): Bottleneck[] {
  const totals = [...Map.groupBy(shares, ({ resource }) => resource)].map(([resource, group]) => ({
    resource,
    minutes: group.reduce((sum, { minutes }) => sum + minutes, 0),
  }));
  return totals.filter(({ minutes }) => minutes > 0).sort((a, b) => b.minutes - a.minutes);
}

/**
 * Shares a chain's working time out, most first. It is the machines', except that a wait for a server or for workers
 * gives them all the time for which they have been in demand without a break. So a saturated setter is named, and one
 * who is five minutes late is not.
 */
export function bottlenecksOfChain(placements: Placements, chain: Link[]): Bottleneck[] {
  const shares: Bottleneck[] = [];
  let sharedFrom = Infinity;
  const give = (resource: Bottleneck['resource'], activity: Activity, from: number, to: number): void => {
    if (from >= sharedFrom) return;
    shares.push({ resource, minutes: workingTimeFor(activity).worked(from, Math.min(to, sharedFrom)) });
    sharedFrom = from;
  };
  for (const { activity, holdup } of chain) {
    give(activity.placement.machine, activity, activity.from, activity.to);
    let wait = holdup.wait;
    while (wait && Math.min(wait.from, wait.blocker?.from ?? Infinity) < sharedFrom) {
      give(activity.server, activity, wait.blocker?.from ?? wait.from, wait.to);
      const earlier: Wait | undefined = wait.blocker && holdupOf(placements, wait.blocker).wait;
      wait = earlier && earlier.to < wait.to ? earlier : undefined;
    }
  }
  return ranked(shares);
}

/** Who holds up the goal most: over the latest jobs if it is about due times and some are late, else over the finish. */
export function bottlenecksOf(placements: Placements): { bottlenecks: Bottleneck[]; of: 'lateJobs' | 'finish' } {
  const isAboutDues = ['tardiness', 'lateJobs'].includes(placements.problem.goal.measure);
  const late: Job[] = isAboutDues
    ? lateJobsOf(placements)
        .slice(0, MOST_CHAINS)
        .map(({ job }) => job)
    : [];
  const jobs = late.length > 0 ? late : [finishingJob(placements)].filter((job) => job !== undefined);
  const bottlenecks = ranked(jobs.flatMap((job) => bottlenecksOfChain(placements, chainOf(placements, job))));
  return { bottlenecks, of: late.length > 0 ? 'lateJobs' : 'finish' };
}
