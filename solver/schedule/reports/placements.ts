import { NO_FAMILY } from '../../plan/changeover-table.ts';
import { findOperation } from '../../plan/names.ts';
import type { Job, Machine, Operation, Problem, Server } from '../../plan/problem.ts';
import type { Schedule, ScheduleEntry, Visit } from '../../plan/result.ts';
import type { Span } from '../../time/spans.ts';
import { EPSILON } from '../../time/tolerance.ts';
import type { WorkingTime } from '../../time/working-time.ts';

/** A setup, a load or a run, at the times that a schedule gives it. */
export interface Activity extends Span {
  kind: 'setup' | 'load' | 'run';
  placement: Placement;
  server?: Server;
  /** A load's item; otherwise the operation's family. */
  family: number;
  /** What its machine does before it. */
  previous?: Activity;
  /** Its server's visit before it. */
  previousVisit?: Activity;
  /** The minutes that its server needs to get to it. */
  transfer: number;
}

export interface Placement {
  operation: Operation;
  machine: Machine;
  /** With the recorded machine and times, if the operation has started. */
  entry: ScheduleEntry;
  /** In running order; the run is last. */
  activities: Activity[];
  run: Activity;
}

/** A schedule joined to its plan, for figures, explanations, charts and lists. */
export interface Placements {
  problem: Problem;
  /** By operation index; undefined where the schedule lacks one. */
  byOperation: (Placement | undefined)[];
  /** By machine, in running order. */
  lanes: Placement[][];
  /** By server, in order of time. */
  visits: Activity[][];
  /** From now, or the first start if that is earlier, to the last end. */
  extent: Span;
}

export function isServer(resource: Machine | Server): resource is Server {
  return !('speed' in resource);
}

function withActual(entry: ScheduleEntry, { actual }: Operation): ScheduleEntry {
  if (!actual) return entry;
  const { setup, loads, ...run } = entry;
  return { ...run, machine: actual.machine.id, start: actual.start, end: actual.end };
}

function place(problem: Problem, operation: Operation, machine: Machine, entry: ScheduleEntry): Placement {
  const placement = { operation, machine, entry } as Placement;
  const activity = (kind: Activity['kind'], { start, end, server }: Visit, family: number): Activity => ({
    kind,
    placement,
    from: start,
    to: end,
    server: server === undefined ? undefined : problem.serverById.get(server),
    family,
    transfer: 0,
  });
  const setups = entry.setup ? [activity('setup', entry.setup, operation.family)] : [];
  const loads = (entry.loads ?? []).map((load, index) =>
    activity('load', load, operation.loads[index]?.item ?? NO_FAMILY),
  );
  placement.run = activity('run', entry, operation.family);
  placement.activities = [...setups, ...loads.sort((a, b) => a.from - b.from || a.to - b.to), placement.run];
  return placement;
}

function linkActivities({ lanes, visits, extent }: Placements): void {
  for (const lane of lanes) {
    // Recorded work may have left the planned order. The sort is stable, so the rest keeps it.
    const startOf = ({ operation }: Placement): number => operation.actual?.start ?? Number.MAX_VALUE;
    lane.sort((a, b) => startOf(a) - startOf(b));
    let previous: Activity | undefined;
    for (const activity of lane.flatMap((placement) => placement.activities)) {
      activity.previous = previous;
      previous = activity;
      if (activity.server) visits[activity.server.index].push(activity);
      extent.from = Math.min(extent.from, activity.from);
      if (activity.to < Infinity) extent.to = Math.max(extent.to, activity.to);
    }
  }
  for (const round of visits) {
    round.sort((a, b) => a.from - b.from);
    round.forEach((visit, position) => {
      visit.previousVisit = round[position - 1];
      const transfer = visit.server?.table?.time(visit.previousVisit?.family ?? NO_FAMILY, visit.family) ?? 0;
      visit.transfer = Number.isFinite(transfer) ? transfer : 0;
    });
  }
}

/** The schedule may be older than the plan: entries whose job or machine has gone are passed over. */
export function readPlacements(problem: Problem, schedule: Schedule): Placements {
  const placements: Placements = {
    problem,
    byOperation: problem.operations.map(() => undefined),
    lanes: problem.machines.map(() => []),
    visits: problem.servers.map(() => []),
    extent: { from: problem.now, to: -Infinity },
  };
  for (const planned of schedule) {
    const operation = findOperation(problem, planned);
    if (!operation || placements.byOperation[operation.index]) continue;
    const entry = withActual(planned, operation);
    const machine = problem.machineById.get(entry.machine);
    if (!machine) continue;
    const placement = place(problem, operation, machine, entry);
    placements.byOperation[operation.index] = placement;
    placements.lanes[machine.index].push(placement);
  }
  linkActivities(placements);
  if (placements.extent.to === -Infinity) placements.extent.to = problem.now;
  return placements;
}

/** The placement with which a job ends; undefined if the schedule lacks the job. */
export function lastPlacement({ byOperation }: Placements, job: Job): Placement | undefined {
  let last: Placement | undefined;
  for (const { index } of job.operations) {
    const placement = byOperation[index];
    if (placement && (!last || placement.run.to >= last.run.to)) last = placement;
  }
  return last;
}

/** The minutes by which a job ends after its due time; 0 if it is on time. */
export function latenessOf(placements: Placements, job: Job): number {
  const lateness = (lastPlacement(placements, job)?.run.to ?? -Infinity) - job.due;
  return lateness > EPSILON ? lateness : 0;
}

/** The time in which an activity advances. */
export function workingTimeFor({ placement, server }: Activity): WorkingTime {
  return server ? placement.machine.sharedTime[server.index] : placement.machine.working;
}

/** When the plan and the job let an activity start, whatever its machine and server are doing. */
export function jobReadyFor({ problem, byOperation }: Placements, { kind, placement }: Activity): number {
  if (kind === 'setup') return problem.now;
  const { job, predecessors } = placement.operation;
  return Math.max(
    problem.now,
    job.release,
    ...predecessors.map(({ index }) => byOperation[index]?.run.to ?? -Infinity),
  );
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
