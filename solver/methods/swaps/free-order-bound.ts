import type { ModelLender, SolveBudget, Term } from '../../milp/index.ts';
import { orderBy } from '../../algorithms/arrays.ts';
import { timesUnder, worstShares } from '../../algorithms/budget.ts';
import type { Bench } from './adversary.ts';
import { totalCompletion } from './best-swaps.ts';

export interface FreeOrderBound {
  bound: number;
  /** The outcome whose shortest-first cost is `bound`. */
  times: Float64Array;
  order: Int32Array;
}

export function shortestFirstCost(times: Float64Array): number {
  return totalCompletion(times.toSorted());
}

/**
 * The worst case of a planner who may reorder everything, which no limit on swaps can beat.
 * Its dual lets each pair of jobs run in a mixture of both orders; the jobs by falling mean multiplier
 * are usually an order that attains the bound. Undefined if time ran out.
 */
export function freeOrderBound(bench: Bench, lend: ModelLender, budget?: SolveBudget): FreeOrderBound | undefined {
  const { nominal, overrun } = bench;
  const count = nominal.length;
  return lend((model) => {
    const threshold = model.continuous({ cost: bench.budget });
    const multipliers = Array.from(nominal, (cost) => model.continuous({ cost }));
    const harmRows = multipliers.map((multiplier, job) => {
      const excess = model.continuous({ cost: 1 });
      const terms: Term[] = [
        [threshold, 1],
        [excess, 1],
        [multiplier, -overrun[job]],
      ];
      return model.atLeast(terms, 0);
    });

    const sums = multipliers.map((multiplier): Term[] => [[multiplier, 1]]);
    const settled = new Float64Array(count).fill(1);
    for (let job = 0; job < count; job++) {
      for (let other = 0; other < job; other++) {
        const [shorter, longer] = nominal[job] < nominal[other] ? [job, other] : [other, job];
        settled[shorter]++;
        if (nominal[shorter] + overrun[shorter] <= nominal[longer]) continue;
        const reversed = model.continuous({ upper: 1 });
        sums[shorter].push([reversed, 1]);
        sums[longer].push([reversed, -1]);
      }
    }
    sums.forEach((terms, job) => model.equal(terms, settled[job]));

    const result = model.solveLp(budget);
    if (result.status !== 'optimal') return undefined;
    const shares = harmRows.map((row) => Math.max(0, Math.min(1, result.duals[row])));
    const times = timesUnder(bench, bench.partial ? shares : worstShares(shares, bench.budget));
    return { bound: shortestFirstCost(times), times, order: orderBy(count, (job) => -result.values[multipliers[job]]) };
  });
}
