import type { LinearModel, ModelLender, SolveBudget, Term } from '../../milp/index.ts';
import { timesUnder } from '../../algorithms/budget.ts';
import type { WorstCase } from '../common/uncertain/order-search.ts';
import { totalCompletion } from './best-swaps.ts';
import { worstOfWholeOverruns } from './whole-overruns.ts';

/** Jobs on one machine. Once their times are known, up to `swaps` pairs of them may trade places. */
export interface Bench {
  nominal: Float64Array;
  overrun: Float64Array;
  budget: number;
  /** Whether a job may take a share of its overrun. Here that can hurt more than all of it. */
  partial: boolean;
  swaps: number;
}

/** Up to this many jobs, stating every pair at once is quicker than finding the ones that matter. */
const FEW_JOBS = 24;
const VIOLATION = 1e-7;

function addShares(model: LinearModel, bench: Bench, costOf: (job: number) => number): number[] {
  const shares = Array.from(bench.nominal, (_, job) =>
    bench.partial ? model.continuous({ cost: costOf(job), upper: 1 }) : model.binary({ cost: costOf(job) }),
  );
  model.atMost(
    shares.map((share): Term => [share, 1]),
    bench.budget,
  );
  return shares;
}

/** The order's worst total completion time after the best swaps, and the times by job that cause it. Undefined if time ran out. */
export function worstAfterSwaps(
  bench: Bench,
  order: Int32Array,
  lend: ModelLender,
  budget?: SolveBudget,
): WorstCase<Float64Array> | undefined {
  const tried = bench.partial ? undefined : worstOfWholeOverruns(bench, order);
  return tried ?? worstByModel(bench, order, lend, budget);
}

/** The best swaps are a matching whose linear relaxation is exact, so its dual prices join the adversary's own model. */
export function worstByModel(
  bench: Bench,
  order: Int32Array,
  lend: ModelLender,
  budget?: SolveBudget,
): WorstCase<Float64Array> | undefined {
  const { nominal, overrun } = bench;
  const count = order.length;
  return lend((model) => {
    const shares = addShares(model, bench, (job) => -overrun[job] * (count - order.indexOf(job)));
    const positionPrices = Array.from(order, () => model.continuous({ cost: 1 }));
    const swapPrice = model.continuous({ cost: Math.min(bench.swaps, count) });
    const stated = new Set<number>();

    function statePair(earlier: number, later: number): void {
      const [first, second, distance] = [order[earlier], order[later], later - earlier];
      if (nominal[first] + overrun[first] <= nominal[second]) return;
      stated.add(earlier * count + later);
      const terms: Term[] = [
        [positionPrices[earlier], 1],
        [positionPrices[later], 1],
        [swapPrice, 1],
        [shares[first], -distance * overrun[first]],
        [shares[second], distance * overrun[second]],
      ];
      model.atLeast(terms, distance * (nominal[first] - nominal[second]));
    }

    /** States, for each position, the pair whose saving its prices cover least. */
    function stateViolatedPairs(values: Float64Array, times: Float64Array): void {
      for (let position = 0; position < count; position++) {
        let worst = { violation: VIOLATION, earlier: -1, later: -1 };
        for (let other = 0; other < count; other++) {
          const [earlier, later] = other < position ? [other, position] : [position, other];
          const covered = values[positionPrices[earlier]] + values[positionPrices[later]] + values[swapPrice];
          const violation = (times[order[earlier]] - times[order[later]]) * (later - earlier) - covered;
          if (violation > worst.violation && !stated.has(earlier * count + later))
            worst = { violation, earlier, later };
        }
        if (worst.earlier >= 0) statePair(worst.earlier, worst.later);
      }
    }

    function solve(whole: boolean): { objective: number; values?: Float64Array } | undefined {
      const result = whole ? model.solveMip(budget, { relativeGap: 0 }) : model.solveLp(budget, { presolve: 'off' });
      return result.status === 'optimal' ? result : undefined;
    }

    for (let later = 1; count <= FEW_JOBS && later < count; later++) {
      for (let earlier = 0; earlier < later; earlier++) statePair(earlier, later);
    }
    // Whole overruns start from the pairs that the relaxation needed.
    for (let whole = count <= FEW_JOBS && !bench.partial; ;) {
      const result = solve(whole);
      if (!result?.values) return undefined;
      const times = timesUnder(bench, result.values);
      const before = stated.size;
      stateViolatedPairs(result.values, times);
      if (stated.size > before) continue;
      if (whole || bench.partial) {
        return { value: totalCompletion(Array.from(order, (job) => nominal[job])) - result.objective, scenario: times };
      }
      whole = true;
    }
  });
}
