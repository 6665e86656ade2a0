import { commonStep } from '../../algorithms/common-step.ts';
import { NO_FAMILY } from '../../plan/changeover-table.ts';
import { featuresOf, usesOnly, type Feature } from '../../plan/features.ts';
import { runTime } from '../../plan/lengths.ts';
import type { Job, Load, Operation, Problem } from '../../plan/problem.ts';
import type { Sequence } from '../../schedule/sequence.ts';
import { pausesAreCommon, SETUP_RULES } from '../common/nominal/reading.ts';
import type { Likeness, Shape } from '../common/nominal/specialist.ts';
import { TimeAxis } from '../common/nominal/time-axis.ts';
import { decode } from './cell-state.ts';
import { loaderModel, MOST_LOADS_PER_ROUND, type LoaderModel } from './model.ts';

const MOST_LOADS = 1500;
const MODELLED: Feature[] = ['now', 'loads', 'servers', 'transfers', 'routings', 'sameMachine', 'releases'];
const DROPPED: Feature[] = ['calendars', 'pinnedStarts', 'speeds', 'machineDurations'];

export interface LoaderShape extends Shape<Int32Array> {
  model: LoaderModel;
}

/** An operation that needs the server, and those after it that do not. */
interface Round {
  loads: Load[];
  operations: Operation[];
}

function roundsOf(job: Job): Round[] {
  const rounds: Round[] = [];
  for (const operation of job.operations) {
    const loads = operation.loads.filter((load) => load.duration > 0);
    if (loads.length > 0 || rounds.length === 0) rounds.push({ loads, operations: [] });
    rounds.at(-1)!.operations.push(operation);
  }
  return rounds;
}

/** A setup is a visit too, and may shorten the server's way between two loads, so leaving it out proves nothing. */
function likenessOf(problem: Problem): Likeness | undefined {
  const hasTransfers = featuresOf(problem).has('transfers');
  if (usesOnly(problem, pausesAreCommon(problem) && !hasTransfers ? [...MODELLED, 'calendars'] : MODELLED))
    return 'exact';
  if (usesOnly(problem, [...MODELLED, ...DROPPED])) return 'relaxed';
  if (!usesOnly(problem, [...MODELLED, ...DROPPED, ...SETUP_RULES])) return undefined;
  return hasTransfers ? 'similar' : 'relaxed';
}

function sequenceOfLoads(problem: Problem, model: LoaderModel, rounds: Round[], order: Int32Array): Sequence {
  const steps: number[] = [];
  const begin = ({ setupStep, loads }: Operation): void => {
    steps.push(setupStep, ...loads.filter((load) => load.duration === 0).map((load) => load.step));
  };
  const done = rounds.map(() => 0);
  for (const load of order) {
    const round = model.roundOf[load];
    const { loads, operations } = rounds[round];
    if (done[round]++ === 0) begin(operations[0]);
    steps.push(loads[load - model.firstLoad[round]].step);
    if (done[round] < loads.length) continue;
    operations.forEach((operation, place) => {
      if (place > 0) begin(operation);
      steps.push(operation.index);
    });
  }
  const { machineOf } = decode(model, order);
  return {
    order: Int32Array.from(steps),
    machineOf: Int32Array.from(problem.operations, ({ job }) => machineOf[job.index]),
  };
}

/** The makespan of jobs that each keep one of several like machines, and that one server loads. */
export function loaderShape(problem: Problem): LoaderShape | undefined {
  const { jobs, machines, servers, goal } = problem;
  const likeness = likenessOf(problem);
  const keepMachines = jobs.every((job) => job.sameMachine || job.operations.length === 1);
  if (goal.measure !== 'makespan' || !likeness || servers.length !== 1 || !machines[0].needsServer || !keepMachines)
    return undefined;

  const roundsByJob = jobs.map(roundsOf);
  const rounds = roundsByJob.flat();
  const loads = rounds.flatMap((round) => round.loads);
  const inRange = ({ loads }: Round): boolean => loads.length > 0 && loads.length <= MOST_LOADS_PER_ROUND;
  if (loads.length > MOST_LOADS || !rounds.every(inRange)) return undefined;

  const quickest = (operation: Operation): number =>
    Math.min(...machines.map((machine) => runTime(operation, machine)));
  // A transfer goes on during a pause.
  const axis = new TimeAxis(problem, servers[0].table !== undefined);
  const model = loaderModel(
    machines.length,
    jobs.map((job) => ({
      release: axis.minutesUntil(job.release),
      rounds: roundsByJob[job.index].map((round) => ({
        loads: round.loads.map((load) => load.duration),
        run: round.operations.reduce((sum, operation) => sum + quickest(operation), 0),
      })),
    })),
    (from, to) => servers[0].table?.time(from < 0 ? NO_FAMILY : loads[from].item, loads[to].item) ?? 0,
  );
  const numberOfStep = new Map(loads.map((load, number) => [load.step, number]));
  return {
    model,
    likeness,
    axis,
    step: commonStep(model.loadTime, model.runTime, model.release, model.transfer),
    sequenceOf: (order) => sequenceOfLoads(problem, model, rounds, order),
    solutionOf({ order }) {
      const solution = order.filter((step) => numberOfStep.has(step)).map((step) => numberOfStep.get(step)!);
      return { solution, value: decode(model, solution).makespan };
    },
  };
}
