import type { Job, Machine, Server } from '../plan/problem.ts';
import { closuresOf } from '../time/periods.ts';
import type { Span } from '../time/spans.ts';
import { CHECK_TOLERANCE } from '../time/tolerance.ts';
import { firstChance, holdupOf, type Holdup } from './holdup.ts';
import {
  lastPlacement,
  latenessOf,
  workingTimeFor,
  type Activity,
  type Placement,
  type Placements,
} from './placements.ts';

/** Work on one machine: the job's `own`, that of the jobs which `waiter` is `behind`, or an earlier one on its `route`. */
export interface WorkReason extends Span {
  kind: 'own' | 'behind' | 'route';
  waiter: Placement;
  /** Latest first. */
  placements: Placement[];
  running: number;
  preparing: number;
}

export interface WaitReason extends Span {
  kind: 'server' | 'workers';
  waiter: Activity;
  blocker?: Activity;
  minutes: number;
}

/** Time in which `waiter` cannot start, or pauses, because a machine or server is not working. */
export interface OffTimeReason extends Span {
  kind: 'offTime';
  waiter: Activity;
  resource: Machine | Server;
  /** The name of the closure, if it is one; otherwise it is off shift. */
  closure?: string;
  pauses: boolean;
  minutes: number;
}

/** Where the chain begins, or time that the schedule leaves `free`. */
export interface StartReason extends Span {
  kind: 'release' | 'pin' | 'started' | 'free';
  waiter: Activity;
}

export type Reason = WorkReason | WaitReason | OffTimeReason | StartReason;

export type Holder =
  | { kind: 'machine'; resource: Machine }
  | { kind: 'server'; resource: Server }
  | { kind: 'workers'; resource?: undefined };

export type Bottleneck = Holder & { minutes: number };

export interface Explanation {
  job: Job;
  /** The activities that set the job's end, from its last run back to one that nothing holds. */
  chain: Activity[];
  /** In the same order. */
  reasons: Reason[];
  /** Who does the chain's work, most first. */
  bottlenecks: Bottleneck[];
}

function rankHolders(shares: Bottleneck[]): Bottleneck[] {
  const groups = [...Map.groupBy(shares, ({ resource }) => resource).values()];
  const totals = groups.map((group) => ({
    ...group[0],
    minutes: group.reduce((sum, { minutes }) => sum + minutes, 0),
  }));
  return totals.filter(({ minutes }) => minutes > 0).sort((a, b) => b.minutes - a.minutes);
}

function offTime({ problem }: Placements, waiter: Activity, span: Span, minutes: number, pauses: boolean): Reason[] {
  if (minutes <= CHECK_TOLERANCE) return [];
  const { machine } = waiter.placement;
  const machineOff = span.to - span.from - machine.working.worked(span.from, span.to);
  const resource = waiter.server && machineOff < minutes / 2 ? waiter.server : machine;
  const closure = closuresOf(problem, resource).find(({ from, to }) => from < span.to && to > span.from);
  return [
    {
      kind: 'offTime',
      from: span.from,
      to: span.to,
      waiter,
      resource,
      closure: closure && (closure.name ?? 'Closed'),
      pauses,
      minutes,
    },
  ];
}

/** What lies between an activity's being let go and its start, and then what it waited for. */
function reasonsBefore(placements: Placements, waiter: Activity, { cause, blocker, until, wait }: Holdup): Reason[] {
  const chance = cause === 'started' ? until : Math.min(firstChance(waiter, until), waiter.from);
  const reasons: Reason[] =
    waiter.from > chance + CHECK_TOLERANCE ? [{ kind: 'free', waiter, from: chance, to: waiter.from }] : [];
  reasons.push(...offTime(placements, waiter, { from: until, to: chance }, chance - until, false));
  if (wait && (cause === 'server' || cause === 'workers')) {
    reasons.push({
      kind: cause,
      waiter,
      blocker,
      ...wait,
      minutes: waiter.placement.machine.working.worked(wait.from, wait.to),
    });
  } else if (cause === 'release' || cause === 'pin' || cause === 'started')
    reasons.push({ kind: cause, waiter, from: until, to: until });
  return reasons;
}

function holderOf(activity: Activity, reachedBy: Holdup | undefined): Holder {
  if (reachedBy?.cause === 'workers') return { kind: 'workers' };
  return reachedBy?.cause === 'server'
    ? { kind: 'server', resource: activity.server! }
    : { kind: 'machine', resource: activity.placement.machine };
}

/** Follows a job's end back through whatever each step waits for last. Undefined if the schedule lacks the job. */
export function explainJob(placements: Placements, job: Job): Explanation | undefined {
  let activity = lastPlacement(placements, job)?.run;
  if (!activity) return undefined;
  const chain = new Set<Activity>();
  const reasons: Reason[] = [];
  const shares: Bottleneck[] = [];
  let waiter = activity.placement;
  let reachedBy: Holdup | undefined;
  let work: WorkReason | undefined;
  while (activity && !chain.has(activity)) {
    const { placement, from, to }: Activity = activity;
    const minutes = placement.operation.actual?.isDone ? to - from : workingTimeFor(activity).worked(from, to);
    if (reachedBy?.wait) work = undefined;
    else if (!reachedBy || placement !== waiter) {
      const staysWithJob = placement.operation.job === waiter.operation.job && placement.machine === waiter.machine;
      const kind = !reachedBy ? 'own' : reachedBy.cause === 'route' && !staysWithJob ? 'route' : 'behind';
      const extendsWork =
        work && reasons.at(-1) === work && kind === 'behind' && (work.kind === 'behind' || staysWithJob);
      if (extendsWork) work!.placements.push(placement);
      else
        reasons.push(
          (work = {
            kind: staysWithJob && reachedBy ? 'route' : kind,
            waiter,
            placements: [placement],
            from,
            to,
            running: 0,
            preparing: 0,
          }),
        );
    }
    if (work) {
      work.from = from;
      work[activity.kind === 'run' ? 'running' : 'preparing'] += minutes;
    }
    chain.add(activity);
    const holdup = holdupOf(placements, activity);
    shares.push({ ...holderOf(activity, reachedBy), minutes });
    if (holdup.cause === 'server')
      shares.push({ kind: 'server', resource: activity.server!, minutes: activity.transfer });
    reasons.push(
      ...offTime(placements, activity, activity, to - from - minutes, true),
      ...reasonsBefore(placements, activity, holdup),
    );
    [waiter, reachedBy, activity] = [placement, holdup, holdup.blocker];
  }
  return { job, chain: [...chain], reasons, bottlenecks: rankHolders(shares) };
}

/** The job that ends last, and so sets the finish time. */
export function finishingJob({ lanes }: Placements): Job | undefined {
  const last = lanes
    .flat()
    .reduce<Placement | undefined>(
      (latest, placement) => (latest && latest.run.to >= placement.run.to ? latest : placement),
      undefined,
    );
  return last?.operation.job;
}

/** The late jobs, latest first. */
export function lateJobsOf(placements: Placements): { job: Job; lateness: number }[] {
  const jobs = placements.problem.jobs.map((job) => ({ job, lateness: latenessOf(placements, job) }));
  return jobs.filter(({ lateness }) => lateness > 0).sort((a, b) => b.lateness - a.lateness);
}

const MOST_CHAINS = 30;

/** Who holds up the goal most: over the latest jobs if it is about due times and some are late, else over the finish. */
export function bottlenecksOf(placements: Placements): { bottlenecks: Bottleneck[]; of: 'lateJobs' | 'finish' } {
  const isAboutDues = ['tardiness', 'lateJobs'].includes(placements.problem.goal.measure);
  const late = isAboutDues
    ? lateJobsOf(placements)
        .slice(0, MOST_CHAINS)
        .map(({ job }) => job)
    : [];
  const jobs = late.length > 0 ? late : [finishingJob(placements)].filter((job) => job !== undefined);
  const bottlenecks = rankHolders(jobs.flatMap((job) => explainJob(placements, job)!.bottlenecks));
  return { bottlenecks, of: late.length > 0 ? 'lateJobs' : 'finish' };
}
