import { commonStep } from '../../algorithms/common-step.ts';
import { loadTime, runTime } from '../../plan/lengths.ts';
import type { Job, Problem } from '../../plan/problem.ts';
import { likenessOf, runOrderOf, sequenceOfPlacements, SERVER_RULES, SETUP_RULES } from '../common/nominal/reading.ts';
import type { Shape } from '../common/nominal/specialist.ts';
import { TimeAxis } from '../common/nominal/time-axis.ts';
import { makespanOf, type FlowModel } from './model.ts';

/** Up to this many stages, some best schedule keeps one order even where the plan does not ask for it. */
const STAGES_WITHOUT_OVERTAKING = 3;

export interface FlowShape extends Shape<Int32Array> {
  model: FlowModel;
}

/** The makespan of jobs that all visit the same machines, once each, in the same order. */
export function flowShape(problem: Problem): FlowShape | undefined {
  const { jobs, open, goal } = problem;
  const line = jobs[0].operations.map((operation) => operation.machines[0]);
  const followsLine = ({ operations }: Job): boolean =>
    operations.length === line.length &&
    operations.every(({ machines }, stage) => machines.length === 1 && machines[0] === line[stage]);
  const likeness = likenessOf(
    problem,
    ['now', 'routings', 'sameOrder', 'eligibility', 'speeds', 'machineDurations', 'loads'],
    ['calendars', 'releases', 'after', 'pinnedStarts', ...SETUP_RULES, ...SERVER_RULES],
  );
  const isLine = line.length > 1 && new Set(line).size === line.length && jobs.every(followsLine);
  if (goal.measure !== 'makespan' || !likeness || !isLine) return undefined;

  const duration = Float64Array.from(
    jobs.flatMap(({ operations }) =>
      operations.map((operation, stage) => loadTime(operation) + runTime(operation, line[stage])),
    ),
  );
  const model = { jobs: jobs.length, stages: line.length, duration };
  return {
    model,
    likeness: problem.sameOrder || line.length <= STAGES_WITHOUT_OVERTAKING ? likeness : 'similar',
    axis: new TimeAxis(problem),
    step: commonStep(duration),
    sequenceOf: (order) =>
      sequenceOfPlacements(
        problem,
        [...order].flatMap((job) =>
          jobs[job].operations.map((operation, stage) => ({ operation, machine: line[stage] })),
        ),
      ),
    solutionOf(sequence) {
      const solution = runOrderOf(problem, sequence)
        .filter((place) => open[place].position === 0)
        .map((place) => open[place].job.index);
      return { solution, value: makespanOf(model, solution) };
    },
  };
}
