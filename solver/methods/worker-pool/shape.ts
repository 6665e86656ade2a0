import { commonStep } from '../../algorithms/common-step.ts';
import { runTime } from '../../plan/lengths.ts';
import type { Operation, Problem } from '../../plan/problem.ts';
import { readyAt, likenessOf, sequenceOfPlacements, SERVER_RULES, SETUP_RULES } from '../common/nominal/reading.ts';
import type { Shape } from '../common/nominal/specialist.ts';
import { TimeAxis } from '../common/nominal/time-axis.ts';
import { withUsefulModes, type Mode, type PoolModel, type Staffing } from './model.ts';

export interface PoolShape extends Shape<Staffing> {
  fixed: boolean;
  /** With every crew size, as fixed crews need. */
  model: PoolModel;
  /** With only those that pay where crews may change. */
  flexible: PoolModel;
}

/** A crew that does the work in no time is not taken from the pool, unless it is fixed to its cell. */
function modesOf(operation: Operation, fixed: boolean): Mode[] {
  const { durationByWorkers, machines } = operation;
  if (!durationByWorkers) return [{ crew: 0, duration: runTime(operation, machines[0]) }];
  if (!fixed && durationByWorkers.includes(0)) return [{ crew: 0, duration: 0 }];
  return durationByWorkers.map((_, index) => ({
    crew: index + 1,
    duration: runTime(operation, machines[0], index + 1),
  }));
}

/** The makespan of operations that each belong to one machine and draw on the worker pool. */
export function poolShape(problem: Problem): PoolShape | undefined {
  const { open, machines, goal, workers, fixedCrews } = problem;
  const likeness = likenessOf(
    problem,
    ['workers', 'now', 'releases', 'eligibility', 'speeds', 'machineDurations'],
    ['calendars', 'actuals', 'pinnedStarts', 'routings', 'after', 'loads', ...SETUP_RULES, ...SERVER_RULES],
  );
  const isPooled =
    open.some((operation) => operation.durationByWorkers) && open.every((operation) => operation.machines.length === 1);
  if (goal.measure !== 'makespan' || !likeness || !isPooled) return undefined;

  const axis = new TimeAxis(problem);
  const model = {
    workers,
    cells: machines.length,
    cellOf: open.map((operation) => operation.machines[0].index),
    release: open.map((operation) => axis.minutesUntil(Math.max(readyAt(operation), operation.machines[0].freeAt))),
    modes: open.map((operation) => modesOf(operation, fixedCrews)),
  };
  return {
    model,
    flexible: withUsefulModes(model),
    fixed: fixedCrews,
    likeness,
    axis,
    step: commonStep(
      model.release,
      model.modes.flat().map((mode) => mode.duration),
    ),
    sequenceOf: ({ order, crewOf }) =>
      sequenceOfPlacements(
        problem,
        Array.from(order, (job) => {
          const operation = open[job];
          return {
            operation,
            machine: operation.machines[0],
            crew: crewOf[job] || (operation.durationByWorkers?.indexOf(0) ?? -1) + 1,
          };
        }),
      ),
  };
}
