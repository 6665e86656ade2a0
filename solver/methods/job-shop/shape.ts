import { commonStep } from '../../algorithms/common-step.ts';
import { featuresOf } from '../../plan/features.ts';
import { loadTime, runTime, setupTime } from '../../plan/lengths.ts';
import type { Problem } from '../../plan/problem.ts';
import {
  changeoverTimes,
  readyAt,
  likenessOf,
  MACHINE_RULES,
  runOrderOf,
  sequenceOfPlacements,
  SETUP_RULES,
} from '../common/nominal/reading.ts';
import type { Shape } from '../common/nominal/specialist.ts';
import { TimeAxis } from '../common/nominal/time-axis.ts';
import type { ShopModel, ShopSolution } from './model.ts';
import { ShopGraph } from './shop-graph.ts';

const MOST_PAIRS = 2_000_000;

export interface ShopShape extends Shape<ShopSolution> {
  model: ShopModel;
}

function shopModel(problem: Problem, axis: TimeAxis): ShopModel {
  const { open, machines } = problem;
  const busy = machines.map(({ freeAt }) => axis.minutesUntil(freeAt));
  const placeOf = new Map(open.map((operation, place) => [operation, place]));
  const duration = new Float64Array(open.length * machines.length).fill(Infinity);
  open.forEach((operation, place) => {
    for (const machine of operation.machines) {
      duration[place * machines.length + machine.index] = loadTime(operation) + runTime(operation, machine);
    }
  });
  // The time until a machine is free counts as part of its first setup.
  const setup = (index: number, previous: number, place: number): number => {
    const machine = machines[index];
    if (previous >= 0) return setupTime(open[place], machine, open[previous].family);
    return busy[index] + setupTime(open[place], machine, machine.family);
  };
  const hasSetups = SETUP_RULES.some((rule) => featuresOf(problem).has(rule)) || busy.some((minutes) => minutes > 0);
  return {
    machines: machines.length,
    eligible: open.map((operation) => operation.machines.map((machine) => machine.index)),
    duration,
    release: Float64Array.from(open, (operation) => axis.minutesUntil(readyAt(operation))),
    predecessors: open.map(({ predecessors }) => predecessors.flatMap((before) => placeOf.get(before) ?? [])),
    setup: hasSetups ? setup : undefined,
  };
}

/** The makespan of operations that wait for each other, on several machines, where no server is scarce. */
export function shopShape(problem: Problem): ShopShape | undefined {
  const { open, machines, goal } = problem;
  const likeness = likenessOf(
    problem,
    [...MACHINE_RULES, ...SETUP_RULES, 'routings', 'after', 'releases', 'loads'],
    ['calendars', 'pinnedStarts'],
  );
  const isShop = machines.length > 1 && open.some((operation) => operation.successors.length > 0);
  if (goal.measure !== 'makespan' || !likeness || !isShop || open.length * machines.length > MOST_PAIRS)
    return undefined;

  const axis = new TimeAxis(problem);
  const model = shopModel(problem, axis);
  const ownTimes = [
    ...open.map((operation) => operation.setup),
    ...machines.map(({ freeAt }) => axis.minutesUntil(freeAt)),
  ];
  return {
    model,
    likeness,
    axis,
    step: commonStep(model.duration, model.release, ownTimes, changeoverTimes(problem)),
    sequenceOf: ({ order, machineOf }) =>
      sequenceOfPlacements(
        problem,
        Array.from(order, (place) => ({ operation: open[place], machine: machines[machineOf[place]] })),
      ),
    solutionOf(sequence) {
      const solution = {
        order: runOrderOf(problem, sequence),
        machineOf: Int32Array.from(open, ({ index }) => sequence.machineOf[index]),
      };
      const graph = new ShopGraph(model);
      graph.load(solution);
      return { solution, value: graph.makespan };
    },
  };
}
