import { orderBy } from '../../algorithms/arrays.ts';
import { timesUnder } from '../../algorithms/budget.ts';
import { TardinessAdversary, tardinessOf, type DueQueue } from '../../risk/worst-lane-tardiness.ts';
import { improveOrder, type OrderGame } from '../common/uncertain/order-search.ts';
import type { Search } from '../common/uncertain/search.ts';
import { boundByLateness, boundByOutcomes } from './bounds.ts';
import { Decomposition, tabulated, type KnownTimes } from './known-times.ts';
import { TailSearch } from './tail-search.ts';

const MOST_DECOMPOSED_JOBS = 500;
const MOST_TABULATED_JOBS = 20;
/** Over all outcomes of a proof: about 250 MB either way. */
const MOST_TABLE_ENTRIES = 32_000_000;
const MOST_SUBPROBLEMS = 4_000_000;

export function proveTardiness(queue: DueQueue, search: Search<Int32Array>): void {
  const count = queue.nominal.length;
  const adversary = new TardinessAdversary(queue);
  const start = search.best() ?? modifiedDueOrder(queue);
  search.offer(start, adversary.worstCase(start).value);
  search.raiseBound(0);
  search.during(0.1, () => boundByLateness(queue, search));
  const decomposes = count <= MOST_DECOMPOSED_JOBS && queue.weight.every((weight) => weight === queue.weight[0]);
  const hardest = decomposes ? search.during(0.6, () => boundByOutcomes(queue, adversary, start, search)) : undefined;
  if (!decomposes && count > MOST_TABULATED_JOBS) return;
  search.during(0.2, () => improveOrder(gameOf(queue, adversary), search.best() ?? start, search, 50));
  if (search.expired()) return;

  const decompositions: Decomposition[] = [];
  let tableEntries = 0;
  let checks = 0;
  const isFull = (): boolean => decompositions.reduce((sum, { size }) => sum + size, 0) > MOST_SUBPROBLEMS;
  const shouldStop = (): boolean => search.expiredAfterStep() || (++checks % 4096 === 0 && isFull());
  function solveOutcome(times: Float64Array): KnownTimes | undefined {
    if (decomposes) return decompositions[decompositions.push(new Decomposition(queue, times, shouldStop)) - 1];
    tableEntries += 2 ** count;
    return tableEntries > MOST_TABLE_ENTRIES ? undefined : tabulated(queue, times);
  }
  const guide = search.best() ?? start;
  const firstOutcome = hardest ?? timesUnder(queue, adversary.worstCase(guide).shares);
  new TailSearch(queue, adversary, solveOutcome, search, guide).run(firstOutcome);
}

export function improveTardiness(queue: DueQueue, search: Search<Int32Array>): void {
  const game = gameOf(queue, new TardinessAdversary(queue));
  improveOrder(game, modifiedDueOrder(queue), search, 20);
  while (!search.expired()) improveOrder(game, search.best() ?? modifiedDueOrder(queue), search, 100);
}

function gameOf(queue: DueQueue, adversary: TardinessAdversary): OrderGame<Float64Array> {
  return {
    reach: 100,
    costIn: (order, times) => tardinessOf(queue, order, times),
    worstCase(order) {
      const { value, shares } = adversary.worstCase(order);
      return { value, scenario: timesUnder(queue, shares) };
    },
  };
}

/** The weighted modified due date rule, with the budget spread evenly over the jobs. */
export function modifiedDueOrder(queue: DueQueue): Int32Array {
  const { weight, due, budget } = queue;
  const times = timesUnder(
    queue,
    due.map(() => Math.min(1, budget / due.length)),
  );
  const waiting = [...orderBy(due.length, (job) => due[job])];
  let now = 0;
  const urgency = (job: number): number => Math.max(times[job], due[job] - now) / weight[job];
  return Int32Array.from(due, () => {
    const next = waiting.reduce((best, job, at) => (urgency(job) < urgency(waiting[best]) ? at : best), 0);
    now += times[waiting[next]];
    return waiting.splice(next, 1)[0];
  });
}
