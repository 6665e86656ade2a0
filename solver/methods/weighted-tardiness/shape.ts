import { commonStep } from '../../algorithms/common-step.ts';
import { loadTime, runTime } from '../../plan/lengths.ts';
import type { Problem } from '../../plan/problem.ts';
import { FloorState, TARDINESS } from '../../schedule/floor-state.ts';
import {
  likenessOf,
  MACHINE_RULES,
  onlyMachine,
  runOrderOf,
  sequenceOfPlacements,
  SERVER_RULES,
  SETUP_RULES,
} from '../common/nominal/reading.ts';
import type { Shape } from '../common/nominal/specialist.ts';
import { costOf, type TardinessModel } from './model.ts';

export interface TardinessShape extends Shape<Int32Array> {
  model: TardinessModel;
}

/** Weighted tardiness on one machine. Due dates count in its working minutes, so a calendar costs the model little. */
export function tardinessShape(problem: Problem): TardinessShape | undefined {
  const { open, goal } = problem;
  const machine = goal.measure === 'tardiness' && onlyMachine(problem);
  const likeness = likenessOf(
    problem,
    [...MACHINE_RULES, 'ownSetups', 'loads'],
    ['calendars', 'releases', 'after', 'pinnedStarts', ...SETUP_RULES, ...SERVER_RULES],
  );
  if (!machine || !likeness) return undefined;

  const { freeAt, working } = machine;
  const model = {
    duration: Float64Array.from(
      open,
      (operation) => operation.setup + loadTime(operation) + runTime(operation, machine),
    ),
    due: Float64Array.from(open, ({ job: { due } }) =>
      due > freeAt && due < Infinity ? working.worked(freeAt, due) : due - freeAt,
    ),
    weight: Float64Array.from(open, ({ job }) => job.weight),
  };
  return {
    model,
    likeness,
    offset: new FloorState(problem).totals[TARDINESS],
    step: commonStep(model.duration, model.due) * commonStep(model.weight),
    sequenceOf: (order) =>
      sequenceOfPlacements(
        problem,
        Array.from(order, (job) => ({ operation: open[job], machine })),
      ),
    solutionOf(sequence) {
      const solution = runOrderOf(problem, sequence);
      return { solution, value: costOf(model, solution) };
    },
  };
}
