import { operationsOf } from '../../plan/defaults.ts';
import type { Problem } from '../../plan/problem.ts';
import type { Plan, PlanOperation } from '../../plan/schema.ts';
import { limitsOf } from '../../risk/limits.ts';
import { nominalMeasure } from '../general/shape.ts';

/** What to plan for of something that may take `bad` minutes more. */
export type Padding = (bad: number) => number;

/** Under a chance goal, a run's bad amount is this many standard deviations. */
const BAD_DEVIATIONS = 2;

function padRun(operation: PlanOperation, { goal, machines }: Problem, padding: Padding): void {
  const { duration = operation.durationByLevel?.[0] ?? 0, variance = 0 } = operation;
  const bad = goal.kind === 'chance' ? BAD_DEVIATIONS * Math.sqrt(variance) : (operation.overrun ?? 0);
  delete operation.durationByLevel;
  if (typeof duration === 'number' && typeof bad === 'number')
    return void (operation.duration = duration + padding(bad));
  const eligible = machines.filter(({ id }) => typeof duration === 'number' || Object.hasOwn(duration, id));
  operation.duration = Object.fromEntries(
    eligible.map(({ id, speed }) => {
      const on = (minutes: number | Record<string, number>): number =>
        typeof minutes === 'number' ? minutes / speed : Object.hasOwn(minutes, id) ? minutes[id] : 0;
      return [id, on(duration) + padding(on(bad))];
    }),
  );
}

/** The plan with certain but longer times and the nominal goal. Every index and every setup of no length stays. */
export function paddedPlan(problem: Problem, padding: Padding): Plan {
  const plan = structuredClone({ ...problem.plan, goal: { minimize: nominalMeasure(problem) } });
  const operations = plan.jobs!.flatMap(operationsOf).filter(({ actual }) => !actual);
  for (const operation of operations) padRun(operation, problem, padding);
  if (problem.goal.kind === 'chance') return plan;

  for (const operation of operations) if (operation.setup) operation.setup += padding(operation.setupOverrun ?? 0);
  for (const table of plan.changeovers ?? []) {
    if (!problem.machines.some((machine) => machine.table?.id === table.id)) continue;
    table.times = table.times.map((row, before) =>
      row.map((minutes, after) => minutes && minutes + padding(table.overruns?.[before][after] ?? 0)),
    );
  }
  // The worst makespan holds one release, so every job may be taken at its latest. A sum feels several.
  const { delays, lateReleases } = limitsOf(problem);
  const isEveryDelayFelt = problem.goal.measure === 'makespan' || lateReleases === Infinity;
  for (const { index, release } of problem.jobs)
    plan.jobs![index].release = release + delays[index] * (isEveryDelayFelt ? 1 : 0.6);
  return plan;
}
