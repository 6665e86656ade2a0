import type { Machine, Problem, Server } from '../../plan/problem.ts';
import type { Schedule } from '../../plan/result.ts';
import { mergeSpans, type Span } from '../../time/spans.ts';
import { jobReadyFor, lastPlacement, latenessOf, readPlacements, workingTimeFor } from './placements.ts';
import type { Activity, Placements } from './placements.ts';

/** How a machine's or server's working time is used, in minutes. */
export interface ResourceLoad {
  id: string;
  available: number;
  busy: number;
  /** The part of `busy` that is setups, loads and transfers. */
  preparing: number;
  /** `busy` as a share of `available`. */
  utilisation: number;
}

/** Times are minutes. Jobs count alike, whatever their weights: the weighted sums are a result's `measures`. */
export interface KeyFigures {
  finish: number;
  jobs: number;
  jobsWithDue: number;
  lateJobs: number;
  /** Of the jobs that have a due time; undefined if none has. */
  onTimeShare?: number;
  lateness: number;
  worstLateness: number;
  changeoverTime: number;
  changeovers: number;
  /** The working time in which machines stand ready for a setup or load, and lack only its server. */
  serverWait: number;
  /** Over the `outlook`. */
  machineUtilisation: number;
  /** Undefined in a plan without servers. */
  serverUtilisation?: number;
  machines: ResourceLoad[];
  servers: ResourceLoad[];
}

function sum<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + valueOf(item), 0);
}

function share(busy: number, available: number): number {
  return available > 0 ? Math.min(1, busy / available) : 0;
}

function workedWithin(activity: Activity, window: Span): number {
  const [from, to] = [Math.max(activity.from, window.from), Math.min(activity.to, window.to)];
  return to > from ? workingTimeFor(activity).worked(from, to) : 0;
}

function loadOf({ id, working }: Machine | Server, window: Span, running: number, preparing: number): ResourceLoad {
  const available = working.worked(window.from, window.to);
  return { id, available, busy: running + preparing, preparing, utilisation: share(running + preparing, available) };
}

function workingTimeWithin({ working }: Machine | Server, spans: Span[], window: Span): number {
  const cut = spans.map(({ from, to }) => ({ from: Math.max(from, window.from), to: Math.min(to, window.to) }));
  // Runs of different criticality overlap, and must not count twice.
  return sum(mergeSpans(cut), ({ from, to }) => working.worked(from, to));
}

function touches(span: Span, window: Span): boolean {
  return span.to > window.from && span.from < window.to;
}

export function machineLoad({ lanes }: Placements, machine: Machine, window: Span): ResourceLoad {
  const lane = lanes[machine.index].filter(({ activities, run }) =>
    touches({ from: activities[0].from, to: run.to }, window),
  );
  const visits = lane.flatMap(({ activities }) => activities.slice(0, -1));
  const running = workingTimeWithin(
    machine,
    lane.map(({ run }) => run),
    window,
  );
  return loadOf(
    machine,
    window,
    running,
    sum(visits, (visit) => workedWithin(visit, window)),
  );
}

export function serverLoad({ visits }: Placements, server: Server, window: Span): ResourceLoad {
  const round = visits[server.index].filter(({ from, to, transfer }) => touches({ from: from - transfer, to }, window));
  const transfers = round.map(({ from, transfer }) => ({ from: from - transfer, to: from }));
  const visiting = sum(round, (visit) => workedWithin(visit, window));
  return loadOf(server, window, 0, visiting + workingTimeWithin(server, transfers, window));
}

/** The machine's working time that a visit loses to its server, before it starts and while it pauses. */
export function serverWaitOf(placements: Placements, visit: Activity): number {
  const { machine, operation } = visit.placement;
  const length = workingTimeFor(visit).worked(visit.from, visit.to);
  const ready = Math.max(visit.previous?.to ?? -Infinity, jobReadyFor(placements, visit));
  const unaided = machine.working.startAt(ready, length, operation.pausable);
  return Math.max(0, machine.working.worked(Math.min(unaided, visit.from), visit.to) - length);
}

function overall(loads: ResourceLoad[]): number {
  return share(
    sum(loads, (load) => load.busy),
    sum(loads, (load) => load.available),
  );
}

/** From now to the finish, since the past is recorded without its changeovers. Once all is over, the whole. */
export function outlook({ problem, extent }: Placements): Span {
  return extent.to > problem.now ? { from: problem.now, to: extent.to } : extent;
}

export function figuresOf(placements: Placements): KeyFigures {
  const { problem, extent } = placements;
  const jobs = problem.jobs.filter((job) => lastPlacement(placements, job));
  const latenesses = jobs.filter((job) => job.due < Infinity).map((job) => latenessOf(placements, job));
  const lateJobs = latenesses.filter((lateness) => lateness > 0).length;
  const setups = placements.lanes.flat().flatMap(({ activities }) => activities.filter(({ kind }) => kind === 'setup'));
  const machines = problem.machines.map((machine) => machineLoad(placements, machine, outlook(placements)));
  const servers = problem.servers.map((server) => serverLoad(placements, server, outlook(placements)));
  return {
    finish: extent.to,
    jobs: jobs.length,
    jobsWithDue: latenesses.length,
    lateJobs,
    onTimeShare: latenesses.length > 0 ? 1 - lateJobs / latenesses.length : undefined,
    lateness: sum(latenesses, (lateness) => lateness),
    worstLateness: latenesses.reduce((worst, lateness) => Math.max(worst, lateness), 0),
    changeoverTime: sum(setups, (setup) => workedWithin(setup, extent)),
    changeovers: setups.length,
    serverWait: sum(placements.visits.flat(), (visit) => serverWaitOf(placements, visit)),
    machineUtilisation: overall(machines),
    serverUtilisation: servers.length > 0 ? overall(servers) : undefined,
    machines,
    servers,
  };
}

export function keyFigures(problem: Problem, schedule: Schedule): KeyFigures {
  return figuresOf(readPlacements(problem, schedule));
}
