import { usesOnly, type Feature } from '../../plan/features.ts';
import { runOverrun, runTime } from '../../plan/lengths.ts';
import type { Machine, Operation, Problem } from '../../plan/problem.ts';

/** Features that only change run times, or that cannot bind without a setup or a load. */
const HARMLESS: Feature[] = ['speeds', 'machineDurations', 'qualifications', 'transfers'];

/** `extra`, and the features that still leave every job and machine ready at `now`. */
export function plainFeatures({ now, jobs }: Problem, extra: readonly Feature[] = []): Feature[] {
  const together: Feature[] = now >= 0 ? ['now'] : [];
  if (jobs.every((job) => job.release <= now)) together.push('releases');
  return [...HARMLESS, ...together, ...extra];
}

export function mayComeLate({ now, jobs, goal: { budget } }: Problem): boolean {
  const longest = budget.lateReleases === 0 ? 0 : (budget.totalDelay ?? Infinity);
  return jobs.some((job) => job.release + Math.min(job.releaseDelay, longest) > Math.max(now, job.release));
}

/** Whether everything is sure to be ready at `now`, and the plan has no rules but the `extra` ones. */
export function isPlain(problem: Problem, extra: readonly Feature[] = []): boolean {
  const { jobs, now } = problem;
  const areReady = jobs.length > 0 && jobs.every((job) => job.release <= now) && !mayComeLate(problem);
  return areReady && usesOnly(problem, plainFeatures(problem, extra));
}

export function hasListedOutcomes({ goal }: Problem): boolean {
  return (goal.source.outcomes?.length ?? 0) > 0;
}

/** The budget for the whole plant, or for one machine if all of it may fall there. */
export function overrunCap({ goal: { budget }, operations }: Problem, machine?: Machine): number {
  const own =
    machine && budget.perMachine && Object.hasOwn(budget.perMachine, machine.id)
      ? budget.perMachine[machine.id]
      : Infinity;
  const cap = Math.min(budget.overruns ?? Infinity, own, operations.length);
  return budget.partial ? cap : Math.floor(cap);
}

/** Infinity and 0 where the machine cannot run the operation. */
export function timesOn(
  operations: readonly Operation[],
  machine: Machine,
): { nominal: Float64Array; overrun: Float64Array } {
  const runsHere = operations.map((operation) => operation.machines.includes(machine));
  return {
    nominal: Float64Array.from(operations, (operation, at) => (runsHere[at] ? runTime(operation, machine) : Infinity)),
    overrun: Float64Array.from(operations, (operation, at) => (runsHere[at] ? runOverrun(operation, machine) : 0)),
  };
}

export function weightsOf({ jobs }: Problem): Float64Array {
  return Float64Array.from(jobs, (job) => job.weight);
}

/** What a late start adds to the total completion time. */
export function completionOffset({ jobs, now }: Problem): number {
  return jobs.reduce((sum, job) => sum + job.weight * now, 0);
}
