import { usesOnly, type Feature } from '../../../plan/features.ts';
import { runOverrun, runTime } from '../../../plan/lengths.ts';
import type { Machine, Operation, Problem } from '../../../plan/problem.ts';
import { latestDelays, limitsOf } from '../../../risk/limits.ts';

/** Features that only change run times, or that cannot bind without a setup or a load. */
const HARMLESS: Feature[] = ['speeds', 'machineDurations', 'qualifications', 'transfers'];

/** `extra`, and the features that still leave every job and machine ready at `now`. */
export function plainFeatures({ now, jobs }: Problem, extra: readonly Feature[] = []): Feature[] {
  const together: Feature[] = now >= 0 ? ['now'] : [];
  if (jobs.every((job) => job.release <= now)) together.push('releases');
  return [...HARMLESS, ...together, ...extra];
}

export function mayComeLate(problem: Problem): boolean {
  const delays = latestDelays(problem, problem.goal.budget);
  return problem.jobs.some(({ release, index }) => release + delays[index] > Math.max(problem.now, release));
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

/** The budget of the whole plant, and the most of it that may fall on each machine. All are finite. */
export function overrunCaps(problem: Problem): { plant: number; byMachine: number[] } {
  const { overruns, perMachine } = limitsOf(problem);
  const plant = Math.min(overruns, problem.operations.length);
  return { plant, byMachine: perMachine.map((own) => Math.min(own, plant, problem.jobs.length)) };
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
