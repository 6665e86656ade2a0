import { AssignmentSolver } from '../../algorithms/assignment.ts';
import { sumOf } from '../../algorithms/arrays.ts';
import type { Search } from '../common/uncertain/search.ts';
import { thresholdOf, worstCompletion, type Queue } from './worst-case.ts';

/** Finds the order of least Σ cost(job, the weight that waits for it). Undefined if time ran out. */
export type SeparableSolver = (
  cost: (job: number, waiting: number) => number,
) => { value: number; order: Int32Array } | undefined;

interface Interval {
  low: number;
  high: number;
  bound: number;
  /** The threshold of the order that attains the bound. */
  threshold: number;
}

/**
 * An order's worst case is the least, over thresholds θ, of budget × θ + Σ (nominal cost + max(0, harm − θ)),
 * and for one θ that sum is separable. This bisects the range of θ, lowest bound first.
 */
export function searchThresholds(queue: Queue, solve: SeparableSolver, search: Search<Int32Array>): void {
  const { nominal, overrun, budget } = queue;

  // Within an interval, a line below each max(0, harm − θ) makes the optimum concave in θ, so least at an end.
  function boundInterval(low: number, high: number): Interval | undefined {
    const interval = { low, high, bound: Infinity, threshold: low };
    for (const end of [low, high]) {
      const found = solve((job, waiting) => {
        const harm = overrun[job] * waiting;
        const slope = harm >= high ? 1 : harm <= low ? 0 : (harm - low) / (high - low);
        return nominal[job] * waiting + slope * (harm - end);
      });
      if (!found) return undefined;
      search.offer(found.order, worstCompletion(queue, found.order));
      if (budget * end + found.value >= interval.bound) continue;
      interval.bound = budget * end + found.value;
      interval.threshold = thresholdOf(queue, found.order);
    }
    return interval;
  }

  const highest = overrun.reduce((most, minutes) => Math.max(most, minutes), 0) * sumOf(queue.weight);
  const open: Interval[] = [{ low: 0, high: highest, bound: 0, threshold: 0 }];
  while (!search.expired()) {
    const { low, high, bound, threshold } = open.sort((one, other) => other.bound - one.bound).pop()!;
    if (bound > search.cutoff) return search.proveOptimal();
    search.raiseBound(bound);
    const margin = 0.1 * (high - low);
    const middle = threshold > low + margin && threshold < high - margin ? threshold : (low + high) / 2;
    const [lower, upper] = [boundInterval(low, middle), boundInterval(middle, high)];
    if (!lower || !upper) return;
    open.push(lower, upper);
  }
}

/** With equal weights, the waiting weight follows from the position, and a separable cost is an assignment. */
export function assignmentSolver({ weight }: Queue, shouldStop: () => boolean): SeparableSolver {
  const count = weight.length;
  const solver = new AssignmentSolver();
  const costs = new Float64Array(count * count);
  const stopsAtRow = count > 150 ? shouldStop : undefined;
  return (cost) => {
    for (let position = 0; position < count; position++) {
      for (let job = 0; job < count; job++) costs[position * count + job] = cost(job, (count - position) * weight[0]);
    }
    const value = solver.solveNearby(costs, count, stopsAtRow);
    return Number.isNaN(value) ? undefined : { value, order: solver.columnOfRow.slice(0, count) };
  };
}
