import { commonStep } from '../../algorithms/common-step.ts';
import { loadTime, runTime } from '../../plan/lengths.ts';
import type { Machine, Problem } from '../../plan/problem.ts';
import {
  changeoverTimes,
  likenessOf,
  MACHINE_RULES,
  runOrderOf,
  sequenceOfPlacements,
  SETUP_RULES,
} from '../common/nominal/reading.ts';
import type { Shape } from '../common/nominal/specialist.ts';
import { TimeAxis } from '../common/nominal/time-axis.ts';
import { makespanOf, type Lanes, type ParallelModel } from './model.ts';

const MOST_PAIRS = 1_000_000;

export interface ParallelShape extends Shape<Lanes> {
  model: ParallelModel;
  /** A model without changeovers whose loads are never greater. */
  orderless: ParallelModel;
}

/** Charges each job its cheapest changeover from another job, and credits each machine the most that a first job saves. */
function withoutOrder({ open, machines }: Problem, model: ParallelModel): ParallelModel {
  const families = Map.groupBy(open, (operation) => operation.family);
  const cheapestInto = new Map<Machine['table'], Map<number, number>>();
  const duration = model.duration.slice();
  const busy = model.busy.slice();
  for (const { index, table } of machines) {
    if (!table) continue;
    if (!cheapestInto.has(table)) {
      const present = [...families.keys()].filter((family) => table.has(family));
      const least = (after: number): number =>
        present.reduce(
          (best, before) =>
            before === after && families.get(after)!.length < 2 ? best : Math.min(best, table.time(before, after)),
          Infinity,
        );
      cheapestInto.set(table, new Map(present.map((family) => [family, least(family) < Infinity ? least(family) : 0])));
    }
    let credit = 0;
    open.forEach(({ family }, job) => {
      const pair = job * machines.length + index;
      if (duration[pair] === Infinity) return;
      const changeover = cheapestInto.get(table)!.get(family)!;
      duration[pair] += changeover;
      credit = Math.max(credit, changeover - model.changeover!(index, -1, job));
    });
    busy[index] -= credit;
  }
  return { ...model, duration, busy, changeover: undefined };
}

function parallelModel(problem: Problem, axis: TimeAxis): ParallelModel {
  const { open, machines } = problem;
  const duration = new Float64Array(open.length * machines.length).fill(Infinity);
  let longest = 0;
  open.forEach((operation, job) => {
    for (const machine of operation.machines) {
      const minutes = operation.setup + loadTime(operation) + runTime(operation, machine);
      duration[job * machines.length + machine.index] = minutes;
      longest = Math.max(longest, minutes);
    }
  });
  const busy = Float64Array.from(machines, ({ freeAt }) => axis.minutesUntil(freeAt));
  const model = { jobs: open.length, machines: machines.length, duration, busy };
  if (!machines.some((machine) => machine.table)) return model;

  // A forbidden changeover costs more than any schedule that avoids them all.
  let longestChangeover = 0;
  for (const minutes of changeoverTimes(problem))
    if (minutes < Infinity) longestChangeover = Math.max(longestChangeover, minutes);
  const forbidden = 2 * (Math.max(...busy) + open.length * (longest + longestChangeover));
  const familyOf = Int32Array.from(open, (operation) => operation.family);
  const changeover = (index: number, previous: number, job: number): number => {
    const { table, family } = machines[index];
    const minutes = table ? table.time(previous < 0 ? family : familyOf[previous], familyOf[job]) : 0;
    return minutes < Infinity ? minutes : forbidden;
  };
  return { ...model, changeover };
}

/** The makespan of single operations on several machines of any kind, where no server is scarce. */
export function parallelShape(problem: Problem): ParallelShape | undefined {
  const { open, machines, goal } = problem;
  const likeness = likenessOf(
    problem,
    [...MACHINE_RULES, ...SETUP_RULES, 'forbidden', 'loads'],
    ['calendars', 'releases', 'pinnedStarts'],
  );
  const hasChoice = open.some((operation) => operation.machines.length > 1);
  if (goal.measure !== 'makespan' || !likeness || !hasChoice || open.length * machines.length > MOST_PAIRS)
    return undefined;

  const axis = new TimeAxis(problem);
  const model = parallelModel(problem, axis);
  const byRelease = (first: number, second: number): number => open[first].job.release - open[second].job.release;
  return {
    model,
    orderless: withoutOrder(problem, model),
    likeness,
    axis,
    step: commonStep(model.duration, model.busy, changeoverTimes(problem)),
    sequenceOf: (lanes) =>
      sequenceOfPlacements(
        problem,
        lanes.flatMap((lane, machine) =>
          (model.changeover ? lane : lane.toSorted(byRelease)).map((job) => ({
            operation: open[job],
            machine: machines[machine],
          })),
        ),
      ),
    solutionOf(sequence) {
      const solution = machines.map((): number[] => []);
      for (const job of runOrderOf(problem, sequence)) solution[sequence.machineOf[open[job].index]].push(job);
      return { solution, value: makespanOf(model, solution) };
    },
  };
}
