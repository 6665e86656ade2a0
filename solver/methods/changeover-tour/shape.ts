import { commonStep } from '../../algorithms/common-step.ts';
import type { Feature } from '../../plan/features.ts';
import { loadTime, runTime } from '../../plan/lengths.ts';
import type { Machine, Operation, Problem } from '../../plan/problem.ts';
import {
  likenessOf,
  MACHINE_RULES,
  onlyMachine,
  sequenceOfPlacements,
  SERVER_RULES,
  SETUP_RULES,
} from '../specialist/reading.ts';
import type { Shape } from '../specialist/specialist.ts';
import { cyclesOf, type TourModel } from './model.ts';

const MOST_STOPS = 1200;
/** Testing whether a family may stay together takes the square of the number of families. */
const MOST_BATCH_TESTS = 3e7;

export interface TourShape extends Shape<Int32Array> {
  model: TourModel;
}

/** Operations of one family that run in a row. The machine's start, which is also the tour's end, holds none. */
type Stop = Operation[];

/** The operations that must come before, and after, all others, where there are such. */
function endsOf({ open }: Problem): { opener?: Operation; closer?: Operation } {
  const sources = open.filter(({ predecessors }) => predecessors.every((before) => before.actual));
  const sinks = open.filter(({ successors }) => successors.length === 0);
  return { opener: sources.length === 1 ? sources[0] : undefined, closer: sinks.length === 1 ? sinks[0] : undefined };
}

function changeoverBetween(
  machine: Machine,
  { opener, closer }: ReturnType<typeof endsOf>,
  from: Stop,
  to: Stop,
): number {
  if (opener && (from.length === 0) !== (to[0] === opener)) return Infinity;
  if (closer && (to.length === 0) !== (from[0] === closer)) return Infinity;
  return to.length === 0 ? 0 : machine.table!.time(from[0]?.family ?? machine.family, to[0].family);
}

/** A family stays together if none of its operations could serve as a short cut between two others. */
function splitWhereNeeded(stops: Stop[], between: (from: Stop, to: Stop) => number): Stop[] {
  const affordable = stops.filter((stop) => stop.length > 1).length * stops.length ** 2 <= MOST_BATCH_TESTS;
  return stops.flatMap((stop) => {
    if (stop.length < 2) return [stop];
    const within = between(stop, stop);
    const isDetour = (from: Stop, to: Stop): boolean =>
      (from === to && from.length < 2) || between(from, to) + within <= between(from, stop) + between(stop, to);
    const together = affordable && within < Infinity && stops.every((from) => stops.every((to) => isDetour(from, to)));
    return together ? [stop] : stop.map((operation) => [operation]);
  });
}

/** The setup time or the makespan of one machine with a changeover table. */
export function tourShape(problem: Problem): TourShape | undefined {
  const { open, goal } = problem;
  const machine = onlyMachine(problem);
  // When a step takes place changes no setup time, as long as it can take place at all.
  const harmless: Feature[] = open.every(({ pausable }) => pausable) ? ['releases', 'calendars'] : ['releases'];
  const likeness = likenessOf(
    problem,
    [
      ...MACHINE_RULES,
      ...SETUP_RULES,
      'forbidden',
      'loads',
      'after',
      'routings',
      ...(goal.measure === 'setupTime' ? harmless : []),
    ],
    ['pinnedStarts', 'releases', 'calendars', ...SERVER_RULES],
  );
  if (!machine?.table || !likeness || (goal.measure !== 'setupTime' && goal.measure !== 'makespan')) return undefined;

  const ends = endsOf(problem);
  const isEnd = (operation: Operation): boolean => operation === ends.opener || operation === ends.closer;
  const between = (from: Stop, to: Stop): number => changeoverBetween(machine, ends, from, to);
  const families = Map.groupBy(open, (operation) => (isEnd(operation) ? operation : operation.family));
  if (families.size > MOST_STOPS) return undefined;
  const stops = splitWhereNeeded([[], ...families.values()], between);
  if (stops.length > MOST_STOPS) return undefined;

  const cost = new Float64Array(stops.length ** 2);
  let offset = goal.measure === 'makespan' ? machine.freeAt : 0;
  stops.forEach((from, row) => {
    stops.forEach((to, column) => (cost[row * stops.length + column] = from === to ? Infinity : between(from, to)));
    from.sort((first, second) => first.job.release - second.job.release);
    from.forEach((operation, place) => {
      offset += operation.setup + (place > 0 ? between(from, from) : 0);
      if (goal.measure === 'makespan') offset += loadTime(operation) + runTime(operation, machine);
    });
  });
  const isFreeInside = open.every((operation) => isEnd(operation) || operation.successors.every(isEnd));
  return {
    model: { stops: stops.length, cost },
    likeness: isFreeInside ? likeness : 'relaxed',
    offset,
    step: commonStep(cost),
    sequenceOf: (successor) =>
      sequenceOfPlacements(
        problem,
        cyclesOf(successor)[0].flatMap((stop) => stops[stop].map((operation) => ({ operation, machine }))),
      ),
  };
}
