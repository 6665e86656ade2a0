import { runOverrun } from '../plan/lengths.ts';
import type { Machine, Operation, Problem } from '../plan/problem.ts';
import type { PlanBudget } from '../plan/schema.ts';
import { tidyBudget, type Caps } from './ladder.ts';

/** A budget, with every limit that cannot bind set to Infinity. */
export interface Limits extends Caps {
  /** Whether a cap can be spent in shares. */
  splitsOverruns: boolean;
  lateReleases: number;
  totalDelay: number;
  /** By job: how late it can be if it alone is late. */
  delays: Float64Array;
  /** The listed outcomes, each as run times at speed 1 by job; NaN is nominal. With these, nothing overruns. */
  listed: Float64Array[];
}

function mayOverrunSetup(operation: Operation, machine: Machine): boolean {
  return operation.setupOverrun > 0 || machine.table?.hasOverruns === true;
}

/** The most steps that can overrun in any schedule: in the plant, and on each machine. */
function countRiskySteps({ open, machines }: Problem): { plant: number; perMachine: number[] } {
  const perMachine = machines.map(() => 0);
  let plant = 0;
  for (const operation of open) {
    let most = 0;
    for (const machine of operation.machines) {
      const steps = Number(runOverrun(operation, machine) > 0) + Number(mayOverrunSetup(operation, machine));
      perMachine[machine.index] += steps;
      most = Math.max(most, steps);
    }
    plant += most;
  }
  return { plant, perMachine };
}

export function listedOutcomes({ goal, jobs }: Problem): Float64Array[] {
  return (goal.source.outcomes ?? []).map((outcome) => {
    const times = new Map<string, unknown>(Object.entries(outcome));
    return Float64Array.from(jobs, ({ id }) => Number(times.get(id) ?? NaN));
  });
}

export function latestDelays(
  { jobs }: Problem,
  { lateReleases = Infinity, totalDelay = Infinity }: PlanBudget,
): Float64Array {
  return Float64Array.from(jobs, (job) => (lateReleases >= 1 ? Math.min(job.releaseDelay, totalDelay) : 0));
}

export function limitsOf(problem: Problem): Limits {
  const { budget } = problem.goal;
  const listed = listedOutcomes(problem);
  const risky = countRiskySteps(problem);
  const capOf = (cap = Infinity, steps: number): number => {
    if (listed.length > 0 || cap >= steps) return Infinity;
    return budget.partial ? tidyBudget(cap) : Math.floor(cap);
  };
  const overruns = capOf(budget.overruns, risky.plant);
  const ownCaps = new Map(Object.entries(budget.perMachine ?? {}));
  const perMachine = problem.machines.map(({ id, index }) =>
    capOf(ownCaps.get(id), Math.min(overruns, risky.perMachine[index])),
  );

  const delays = latestDelays(problem, budget);
  const { lateReleases = Infinity, totalDelay = Infinity } = budget;
  const longest = delays.toSorted().reverse().slice(0, lateReleases);
  return {
    overruns,
    perMachine,
    splitsOverruns: budget.partial === true && [overruns, ...perMachine].some((cap) => cap > 0 && cap < Infinity),
    lateReleases: lateReleases < delays.filter(Boolean).length ? lateReleases : Infinity,
    totalDelay: totalDelay < longest.reduce((sum, delay) => sum + delay, 0) ? totalDelay : Infinity,
    delays,
    listed,
  };
}
