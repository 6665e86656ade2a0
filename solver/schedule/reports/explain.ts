import type { Job, Machine, Server } from '../../plan/problem.ts';
import { closuresOf } from '../../time/periods.ts';
import type { Span } from '../../time/spans.ts';
import { CHECK_TOLERANCE } from '../../time/tolerance.ts';
import { bottlenecksOfChain, type Bottleneck } from './bottleneck.ts';
import { chainOf, firstChance, type Link, type Wait } from './holdup.ts';
import { workingTimeFor, type Activity, type Placement, type Placements } from './placements.ts';

/** Work on one machine: the job's `own`, that of the jobs which `waiter` is `behind`, or an earlier one on its `route`. */
export interface WorkReason extends Span {
  kind: 'own' | 'behind' | 'route';
  waiter: Placement;
  /** Latest first. */
  placements: Placement[];
  running: number;
  preparing: number;
}

export interface WaitReason extends Wait {
  waiter: Activity;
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

export interface Explanation {
  job: Job;
  /** From the job's end backwards. Together they account for all the time since the chain began. */
  reasons: Reason[];
  bottlenecks: Bottleneck[];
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

/** What lies between an activity's becoming ready and its start, latest first. */
function reasonsBefore(placements: Placements, { activity: waiter, holdup }: Link): Reason[] {
  const { cause, until, wait } = holdup;
  const offBetween = (from: number, to: number): Reason[] =>
    offTime(placements, waiter, { from, to }, to - from, false);
  const lacksNothing = wait?.to ?? until;
  const chance = cause === 'started' ? until : Math.min(firstChance(waiter, lacksNothing), waiter.from);
  const reasons: Reason[] =
    waiter.from > chance + CHECK_TOLERANCE ? [{ kind: 'free', waiter, from: chance, to: waiter.from }] : [];
  reasons.push(...offBetween(lacksNothing, chance));
  if (wait) {
    const minutes = waiter.placement.machine.working.worked(wait.from, wait.to);
    reasons.push(
      { ...wait, waiter, minutes },
      ...offTime(placements, waiter, wait, wait.to - wait.from - minutes, false),
      ...offBetween(until, wait.from),
    );
  }
  if (cause === 'release' || cause === 'pin' || cause === 'started')
    reasons.push({ kind: cause, waiter, from: until, to: until });
  return reasons;
}

function workKind(placement: Placement, later: Link | undefined): WorkReason['kind'] {
  if (!later) return 'own';
  return later.holdup.cause === 'route' || later.activity.placement.operation.job === placement.operation.job
    ? 'route'
    : 'behind';
}

/** Whether a placement is more of the same: the next in a queue, or an earlier round of a job on its one machine. */
function continues(work: WorkReason, placement: Placement, kind: WorkReason['kind']): boolean {
  const [{ machine, operation }] = work.placements;
  return (
    placement.machine === machine &&
    (work.kind === 'behind' || (kind === 'route' && placement.operation.job === operation.job))
  );
}

/** Why a job ends when it does. Undefined if the schedule lacks the job. */
export function explainJob(placements: Placements, job: Job): Explanation | undefined {
  const chain = chainOf(placements, job);
  const reasons: Reason[] = [];
  let work: WorkReason;
  chain.forEach((link, position) => {
    const { activity } = link;
    const { placement, from, to } = activity;
    const later = chain[position - 1] as Link | undefined;
    if (placement !== later?.activity.placement) {
      const kind = workKind(placement, later);
      if (later && reasons.at(-1) === work && continues(work, placement, kind)) work.placements.push(placement);
      else {
        const waiter = later?.activity.placement ?? placement;
        reasons.push((work = { kind, waiter, placements: [placement], from, to, running: 0, preparing: 0 }));
      }
    }
    const minutes = placement.operation.actual?.isDone ? to - from : workingTimeFor(activity).worked(from, to);
    work.from = from;
    work[activity.kind === 'run' ? 'running' : 'preparing'] += minutes;
    reasons.push(
      ...offTime(placements, activity, activity, to - from - minutes, true),
      ...reasonsBefore(placements, link),
    );
  });
  return chain.length > 0 ? { job, reasons, bottlenecks: bottlenecksOfChain(placements, chain) } : undefined;
}
