import type { ModelLender } from '../../milp/index.ts';
import { smithBound } from '../overrun-completion/smith-bound.ts';
import { improveQueue, proveQueue } from '../overrun-completion/solve.ts';
import { worstCompletion, type Queue } from '../overrun-completion/worst-case.ts';
import { timesUnder, worstShares } from '../../algorithms/budget.ts';
import { improveOrder, type OrderGame } from '../common/uncertain/order-search.ts';
import type { Search } from '../common/uncertain/search.ts';
import { worstAfterSwaps, type Bench } from './adversary.ts';
import { greedySaving, totalCompletion } from './best-swaps.ts';
import { freeOrderBound, shortestFirstCost } from './free-order-bound.ts';
import { searchPrefixes } from './prefix-search.ts';

const MOST_JOBS_IN_BOUND_MODEL = 500;
const MOST_JOBS_TO_PROVE = 40;

export function withoutSwaps({ nominal, overrun, budget }: Bench): Queue {
  return { nominal, overrun, budget, weight: nominal.map(() => 1) };
}

/** A first order, whose worst case without swaps is a guarantee with them. */
export function constructPublished(bench: Bench, search: Search<Int32Array>): void {
  const queue = withoutSwaps(bench);
  const { order, bound } = smithBound(queue, 50, () => false);
  search.offer(order, worstCompletion(queue, order), bench.swaps === 0 ? 'exact' : 'guarantee');
  const mostOverrun = timesUnder(bench, worstShares(bench.overrun, bench.budget));
  search.raiseBound(bench.partial ? bound : shortestFirstCost(mostOverrun));
}

/** Bounds, rounds and verifies; where a gap remains, searches nearby and then exhaustively. */
export function provePublished(bench: Bench, lend: ModelLender, search: Search<Int32Array>): void {
  if (bench.swaps === 0) return proveQueue(withoutSwaps(bench), search);
  const game = swapGame(bench, lend, search);
  const rounded = roundedOrder(bench, lend, search);
  const worst = game.worstCase(rounded.order);
  if (!worst) return;
  search.offer(rounded.order, worst.value);
  if (bench.nominal.length > MOST_JOBS_TO_PROVE) return;
  search.during(0.15, () => improveOrder(game, rounded.order, search, 3));
  if (search.expired()) return;
  searchPrefixes(bench, search.best() ?? rounded.order, [worst.scenario, ...rounded.outcomes], game.worstCase, search);
}

export function improvePublished(bench: Bench, lend: ModelLender, search: Search<Int32Array>): void {
  if (bench.swaps === 0) return improveQueue(withoutSwaps(bench), search);
  improveOrder(swapGame(bench, lend, search), roundedOrder(bench, lend, search).order, search);
}

function roundedOrder(
  bench: Bench,
  lend: ModelLender,
  search: Search<Int32Array>,
): { order: Int32Array; outcomes: Float64Array[] } {
  const fits = bench.nominal.length <= MOST_JOBS_IN_BOUND_MODEL;
  const exact = fits ? search.during(0.6, () => freeOrderBound(bench, lend, search)) : undefined;
  const { order, bound, times } =
    exact ?? search.during(0.3, () => smithBound(withoutSwaps(bench), 2000, () => search.expired()));
  // Shares of overruns are no outcome where only whole ones are allowed.
  if (!exact && !bench.partial) return { order, outcomes: [] };
  search.raiseBound(bound);
  return { order, outcomes: [times] };
}

function swapGame(bench: Bench, lend: ModelLender, search: Search<Int32Array>): OrderGame<Float64Array> {
  const inOrder = new Float64Array(bench.nominal.length);
  const taken = new Uint8Array(inOrder.length);
  return {
    reach: 12,
    costIn(order, times) {
      for (let position = 0; position < order.length; position++) inOrder[position] = times[order[position]];
      return totalCompletion(inOrder) - greedySaving(inOrder, bench.swaps, taken);
    },
    worstCase(order) {
      const worst = worstAfterSwaps(bench, order, lend, search);
      if (worst && !bench.partial) search.raiseBound(shortestFirstCost(worst.scenario));
      return worst;
    },
  };
}
