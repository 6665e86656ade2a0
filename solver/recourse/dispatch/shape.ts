import { runOverrun, runTime } from '../../plan/lengths.ts';
import type { Machine, Operation, Problem } from '../../plan/problem.ts';
import { EPSILON } from '../../time/tolerance.ts';
import { WorkingTime } from '../../time/working-time.ts';
import type { DispatchModel } from './model.ts';

/** A dispatch model with its ties to the plan. The machines share their working time, so work maps to the clock. */
export interface DispatchShape {
  model: DispatchModel;
  /** By the model's job number. */
  operations: Operation[];
  /** By the model's machine number: the busy ones first. */
  machines: Machine[];
  /** When this much work from now is done. */
  instantOf(work: number): number;
  workUntil(instant: number): number;
}

/** The plan must be one that the dispatch goal accepts. */
export function dispatchShapeOf(problem: Problem): DispatchShape {
  const { now, open, goal } = problem;
  const working = problem.machines[0]?.working ?? WorkingTime.ALWAYS;
  const workUntil = (instant: number): number => (instant === Infinity ? instant : working.worked(now, instant));
  const running = problem.machines.filter(({ freeAt }) => freeAt > now + EPSILON).map(({ history }) => history.at(-1)!);
  const underWay = [...running, ...open.filter(({ pinnedStart }) => pinnedStart > -Infinity)];
  const operations = [...underWay, ...open.filter(({ pinnedStart }) => pinnedStart === -Infinity)];
  const machines = [...new Set([...underWay.map((operation) => operation.machines[0]), ...problem.machines])];

  const nominal = operations.map((operation) =>
    operation.actual ? workUntil(operation.actual.machine.freeAt) : runTime(operation, operation.machines[0]),
  );
  const outcomes = ((goal.source.outcomes ?? []) as Record<string, number>[]).map((outcome) =>
    operations.map(({ actual, job }, index) =>
      !actual && Object.hasOwn(outcome, job.id) ? outcome[job.id] / machines[0].speed : nominal[index],
    ),
  );
  const overrun = operations.map((operation) => runOverrun(operation, operation.machines[0]));
  const uncertain = overrun.filter((minutes) => minutes > 0).length;
  const budget = Math.min(goal.budget.overruns ?? Infinity, uncertain);
  const isPartial = goal.budget.partial === true || budget === 0 || budget === uncertain;
  const lastDone = problem.jobs.reduce((latest, { startedEnd }) => Math.max(latest, startedEnd), -Infinity);
  const idleEnd = lastDone === -Infinity ? 0 : lastDone;
  return {
    model: { machines: machines.length, underWay: underWay.length, nominal, overrun, budget, isPartial, outcomes },
    operations,
    machines,
    instantOf: (work) => (operations.length === 0 ? idleEnd : working.earliestEnd(now, work)),
    workUntil,
  };
}
