import { orderBy } from '../../algorithms/arrays.ts';
import type { WorstCase } from '../common/uncertain/order-search.ts';
import { moveToFront } from '../common/uncertain/pool.ts';
import type { Search } from '../common/uncertain/search.ts';
import type { Bench } from './adversary.ts';

interface Outcome {
  times: Float64Array;
  shortestFirst: Int32Array;
}

/**
 * The exact search over published orders, front to back. A prefix fails if in some known outcome no swaps
 * bring it below the best answer, even with the other jobs in any order. Each complete order that passes
 * goes to the adversary, whose reply joins the known outcomes.
 */
export function searchPrefixes(
  bench: Bench,
  guide: Int32Array,
  known: readonly Float64Array[],
  adversary: (order: Int32Array) => WorstCase<Float64Array> | undefined,
  search: Search<Int32Array>,
): void {
  const count = guide.length;
  const outcomeOf = (times: Float64Array): Outcome => ({ times, shortestFirst: orderBy(count, (job) => times[job]) });
  const outcomes = known.map(outcomeOf);
  const order = new Int32Array(count);
  const positionOf = new Int32Array(count).fill(-1);
  const swapped = new Uint8Array(count);
  let length = 0;
  let stopped = false;

  function costWithFreeRest({ times, shortestFirst }: Outcome): number {
    let cost = 0;
    for (let position = 0; position < length; position++) cost += (count - position) * times[order[position]];
    let multiplier = count - length;
    for (const job of shortestFirst) if (positionOf[job] < 0) cost += multiplier-- * times[job];
    return cost;
  }

  function exchange(job: number, other: number): void {
    const position = positionOf[job];
    positionOf[job] = positionOf[other];
    positionOf[other] = position;
    if (positionOf[job] >= 0) order[positionOf[job]] = job;
    if (position >= 0) order[position] = other;
  }

  /** Whether `swaps` more swaps, each with its earlier job at `from` or later, reach the cutoff. */
  function recovers(outcome: Outcome, from: number, swaps: number): boolean {
    stopped ||= search.expiredAfterStep();
    if (stopped || costWithFreeRest(outcome) <= search.cutoff) return true;
    for (let position = from; swaps > 0 && position < length; position++) {
      const job = order[position];
      if (swapped[job]) continue;
      for (const other of outcome.shortestFirst) {
        if (outcome.times[other] >= outcome.times[job]) break;
        if (swapped[other] || (positionOf[other] >= 0 && positionOf[other] < position)) continue;
        swapped[job] = swapped[other] = 1;
        exchange(job, other);
        const reached = recovers(outcome, position + 1, swaps - 1);
        exchange(job, other);
        swapped[job] = swapped[other] = 0;
        if (reached) return true;
      }
    }
    return false;
  }

  function passes(): boolean {
    const failed = outcomes.findIndex((outcome) => !recovers(outcome, 0, bench.swaps));
    if (failed > 0) moveToFront(outcomes, failed);
    return failed < 0 && !stopped;
  }

  function judgeOrder(): void {
    const worst = search.expired() ? undefined : adversary(order);
    stopped = !worst;
    if (!worst) return;
    search.offer(order, worst.value);
    outcomes.unshift(outcomeOf(worst.scenario));
  }

  function extend(): void {
    if (length === count) return judgeOrder();
    const knownBefore = outcomes.length;
    for (const job of guide) {
      if (positionOf[job] >= 0) continue;
      positionOf[job] = length;
      order[length++] = job;
      if (passes()) extend();
      length--;
      positionOf[job] = -1;
      if (stopped || (outcomes.length > knownBefore && !passes())) return;
    }
  }

  extend();
  if (!stopped) search.proveOptimal();
}
