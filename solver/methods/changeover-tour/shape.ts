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
} from '../common/nominal/reading.ts';
import type { Shape } from '../common/nominal/specialist.ts';
import { TimeAxis } from '../common/nominal/time-axis.ts';
import { cyclesOf, type TourModel } from './model.ts';
import { withShortCuts, type ShortCuts } from './short-cuts.ts';

const MOST_STOPS = 1200;
const MOST_SINGLE_STOPS = 50;

export interface TourShape extends Shape<Int32Array> {
  model: TourModel;
}

/** Operations of one family that run in a row. The machine's start, which is also the tour's end, holds none. */
type Stop = Operation[];

/** The operations that must come before, and after, all others, where there are such. */
interface Ends {
  opener?: Operation;
  closer?: Operation;
  /** Whether any other operation lies between them. */
  areApart: boolean;
}

function endsOf({ open }: Problem): Ends {
  const sources = open.filter(({ predecessors }) => predecessors.every((before) => before.actual));
  const sinks = open.filter(({ successors }) => successors.length === 0);
  const opener = sources.length === 1 ? sources[0] : undefined;
  const closer = sinks.length === 1 ? sinks[0] : undefined;
  return { opener, closer, areApart: open.some((operation) => operation !== opener && operation !== closer) };
}

function changeoverBetween(machine: Machine, { opener, closer, areApart }: Ends, from: Stop, to: Stop): number {
  const [starts, finishes] = [from.length === 0, to.length === 0];
  if (opener && starts !== (to[0] === opener)) return Infinity;
  if (closer && finishes !== (from[0] === closer)) return Infinity;
  // No tour has this arc, but an assignment would take it, and bound the worse for it.
  if (areApart && (starts || from[0] === opener) && (finishes || to[0] === closer)) return Infinity;
  return finishes ? 0 : machine.table!.time(from[0]?.family ?? machine.family, to[0].family);
}

function tourThrough(stops: Stop[], between: (from: Stop, to: Stop) => number): TourModel {
  const cost = new Float64Array(stops.length ** 2);
  stops.forEach((from, row) => {
    stops.forEach((to, column) => (cost[row * stops.length + column] = from === to ? Infinity : between(from, to)));
  });
  return { stops: stops.length, cost };
}

/**
 * One stop for each family, unless a few single jobs could serve as short cuts: then one for each job. With many jobs
 * the families stay together and lend jobs without limit, which is a relaxation.
 */
function chooseStops(
  batches: Stop[],
  between: (from: Stop, to: Stop) => number,
): (ShortCuts & { stops: Stop[] }) | undefined {
  const apart = (batch: Stop): Stop[] => batch.map((operation) => [operation]);
  const stops = [[], ...batches.flatMap((batch) => (between(batch, batch) < Infinity ? [batch] : apart(batch)))];
  if (stops.length > MOST_STOPS) return undefined;
  const within = stops.map((stop) => (stop.length > 1 ? between(stop, stop) : undefined));
  const batched = withShortCuts(tourThrough(stops, between), within);
  const singles = [[], ...batches.flatMap(apart)];
  if (batched && (!batched.isUsed || singles.length > MOST_SINGLE_STOPS)) return { ...batched, stops };
  if (singles.length > MOST_STOPS) return undefined;
  return { model: tourThrough(singles, between), isUsed: false, via: () => [], stops: singles };
}

/** The operations along a tour. A short cut whose families have no more jobs to spare is not taken. */
function operationsAlong(successor: Int32Array, stops: Stop[], via: ShortCuts['via']): Operation[] {
  const batches = stops.map((stop) => stop.toSorted((first, second) => first.job.release - second.job.release));
  const tour = cyclesOf(successor)[0];
  const lent = tour.map((stop) => {
    const lenders = via(stop, successor[stop]).map((lender) => batches[lender]);
    return lenders.every((batch) => batch.length > 1) ? lenders.map((batch) => batch.pop()!) : [];
  });
  return tour.flatMap((stop, place) => [...batches[stop], ...lent[place]]);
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
  const chosen = chooseStops([...families.values()], between);
  if (!chosen) return undefined;

  const { model, stops, via, isUsed } = chosen;
  const axis = goal.measure === 'makespan' ? new TimeAxis(problem) : undefined;
  let offset = axis?.minutesUntil(machine.freeAt) ?? 0;
  for (const stop of stops) {
    stop.forEach((operation, place) => {
      offset += operation.setup + (place > 0 ? between(stop, stop) : 0);
      if (axis) offset += loadTime(operation) + runTime(operation, machine);
    });
  }
  const isFreeInside = open.every((operation) => isEnd(operation) || operation.successors.every(isEnd));
  return {
    model,
    likeness: isFreeInside && !isUsed ? likeness : 'relaxed',
    offset,
    axis,
    step: commonStep(model.cost),
    sequenceOf: (successor) =>
      sequenceOfPlacements(
        problem,
        operationsAlong(successor, stops, via).map((operation) => ({ operation, machine })),
      ),
  };
}
