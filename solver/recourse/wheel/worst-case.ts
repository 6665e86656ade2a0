import { shareAtRank } from '../../algorithms/budget.ts';
import type { LinearModel, ModelLender, SolveBudget, Term } from '../../milp/index.ts';
import { arcsOf, hasRepairs, timeOf, type Times, type Wheel, type WheelModel } from './model.ts';
import type { Repairer } from './repairer.ts';

const MOST_BRANCHES = 200_000;
const BRANCHES_PER_ITERATION = 32;
const SLACK = 1e-7;

/** A wheel's worst time after its best repair lies from `low`, which `times` forces, to `high`. */
export interface WorstCycle {
  low: number;
  high: number;
  times: Times;
}

export interface WorstCaseOptions {
  /** Give up once the value is known to reach this. */
  cutoff?: number;
  budget?: SolveBudget;
}

export function isExact({ low, high }: WorstCycle): boolean {
  return high - low <= SLACK * Math.max(1, high);
}

/** The worst case of these arcs if nothing is repaired. */
export function worstUnrepaired(model: WheelModel, arcs: number[]): { time: number; times: Times } {
  const { nominal, overruns, outcomes, budget } = model;
  let times: Times = nominal.slice();
  if (outcomes.length > 0) {
    times = outcomes.reduce((worst, outcome) => (timeOf(arcs, outcome) > timeOf(arcs, worst) ? outcome : worst));
  } else {
    const largestFirst = arcs.toSorted((one, other) => overruns[other] - overruns[one]);
    largestFirst.forEach((arc, rank) => (times[arc] += overruns[arc] * shareAtRank(rank, budget)));
  }
  return { time: timeOf(arcs, times), times };
}

/** Without `lend`, a worst case that branching cannot settle stays a range. */
export function worstCycle(
  model: WheelModel,
  wheel: Wheel,
  repairer: Repairer,
  lend: ModelLender | undefined,
  { cutoff = Infinity, budget }: WorstCaseOptions = {},
): WorstCycle {
  const unrepaired = worstUnrepaired(model, arcsOf(model, wheel));
  if (!hasRepairs(model)) return { low: unrepaired.time, high: unrepaired.time, times: unrepaired.times };
  repairer.use(wheel);
  const worst: WorstCycle = { low: -1, high: unrepaired.time, times: unrepaired.times };
  const isOver = (): boolean => worst.low >= cutoff || budget?.expired() === true;

  /** Repairs at these times, and notes them if they are the worst so far. A search cut short forces nothing. */
  function face(times: Times): number {
    const wasTruncated = repairer.isTruncated;
    repairer.isTruncated = false;
    const time = repairer.shortest(times);
    if (time > worst.low && !repairer.isTruncated) Object.assign(worst, { low: time, times: times.slice() });
    repairer.isTruncated ||= wasTruncated;
    return time;
  }

  if (model.outcomes.length > 0) {
    worst.high = Math.max(...model.outcomes.map(face));
  } else if (needsLinearModel(model) || !branchOnOverruns(model, repairer, worst, face, isOver)) {
    if (!isOver()) lend?.((linear) => playAgainstRepairs(linear, model, repairer, worst, face, isOver, budget));
  }
  return { ...worst, low: Math.max(0, worst.low) };
}

/** Branching takes about one branch for each set of a repair's arcs that a whole budget can slow. */
export function needsLinearModel({ size, budget, isPartial }: WheelModel): boolean {
  let sets = 1;
  for (let slowed = 1; slowed <= budget; slowed++) sets *= (size + slowed - 1) / slowed;
  return isPartial || sets > MOST_BRANCHES;
}

/** To do more harm, the adversary must slow an arc of the repair that is best so far. Returns whether it finished. */
function branchOnOverruns(
  model: WheelModel,
  repairer: Repairer,
  worst: WorstCycle,
  face: (times: Times) => number,
  isOver: () => boolean,
): boolean {
  const { nominal, overruns } = model;
  const times = nominal.slice();
  const isDecided = new Uint8Array(times.length);
  let longest = -1;
  let branches = 0;

  function branch(left: number): boolean {
    if (++branches % BRANCHES_PER_ITERATION === 0 && isOver()) return false;
    if (left === 0 && repairer.shortest(times, longest + SLACK, true) < Infinity) return true;
    const time = face(times);
    longest = Math.max(longest, time);
    if (left === 0) return true;
    const open = repairer
      .arcs()
      .filter((arc) => !isDecided[arc] && overruns[arc] > 0)
      .sort((one, other) => overruns[other] - overruns[one]);
    let isFinished = true;
    for (let rank = 0; isFinished && rank < open.length; rank++) {
      if (time + timeOf(open.slice(rank, rank + left), overruns) <= longest) break;
      const arc = open[rank];
      isDecided[arc] = 1;
      times[arc] += overruns[arc];
      isFinished = branch(left - 1);
      times[arc] = nominal[arc];
    }
    for (const arc of open) isDecided[arc] = 0;
    return isFinished;
  }

  if (!branch(model.budget)) return false;
  worst.high = Math.min(worst.high, longest);
  return true;
}

/** The overruns that are worst for the known repairs give the upper end, and their best repair is the next known. */
function playAgainstRepairs(
  linear: LinearModel,
  model: WheelModel,
  repairer: Repairer,
  worst: WorstCycle,
  face: (times: Times) => number,
  isOver: () => boolean,
  budget: SolveBudget | undefined,
): void {
  const { nominal, overruns } = model;
  const forced = linear.continuous({ cost: -1 });
  const budgetRow = linear.atMost([], model.budget);
  const shareOf = new Map<number, number>();
  let time: number;
  face(worst.times);
  do {
    const arcs = repairer.arcs();
    for (const arc of arcs.filter((used) => overruns[used] > 0 && !shareOf.has(used))) {
      shareOf.set(arc, linear[model.isPartial ? 'continuous' : 'integer']({ upper: 1, rows: [[budgetRow, 1]] }));
    }
    const slowed = arcs.filter((arc) => shareOf.has(arc)).map((arc): Term => [shareOf.get(arc)!, -overruns[arc]]);
    linear.atMost([[forced, 1], ...slowed], timeOf(arcs, nominal));
    const { status, bound, values } = linear.solveMip(budget);
    worst.high = Math.min(worst.high, -bound);
    if (status !== 'optimal' || !values) return;
    const times = nominal.slice();
    for (const [arc, share] of shareOf) times[arc] += overruns[arc] * values[share];
    time = face(times);
  } while (time < worst.high * (1 - 1e-9) - SLACK && !isOver());
}
