import { itemsOf } from '../../algorithms/subset-tables.ts';
import type { FlowLine } from '../../risk/worst-line-completion.ts';
import { moveToFront } from '../common/uncertain/pool.ts';
import type { Search } from '../common/uncertain/search.ts';
import type { SpineBound } from './spine-bound.ts';

/** One outcome along the current branch. Arrays are by the length of the prefix. */
interface Outcome {
  times: Float64Array;
  /** At `length * machines + machine`. */
  ends: Float64Array;
  cost: Float64Array;
  /** How many of the prefix's operations overrun. */
  spent: Int32Array;
}

const MOST_OUTCOMES = 64;

/**
 * The exact search over prefixes. Two bounds prune: the spine's, and each pooled outcome on the prefix followed by
 * the spine's table with the overruns that are left. `judge` settles a complete order, and returns an outcome
 * that shows it to be no better than the best, or undefined if time ran out.
 */
export function searchLinePrefixes(
  line: FlowLine,
  spine: SpineBound,
  judge: (order: Int32Array) => Float64Array | undefined,
  search: Search<Int32Array>,
): void {
  const { machines, nominal, weight, budget } = line;
  const count = weight.length;
  const order = new Int32Array(count);
  const pool: Outcome[] = [];
  const profiles = Array.from({ length: count * count }, () => new Float64Array(spine.profileSize));

  function advance({ times, ends, cost, spent }: Outcome, length: number): void {
    const job = order[length];
    let end = 0;
    let overruns = spent[length];
    for (let machine = 0; machine < machines; machine++) {
      const time = times[job * machines + machine];
      const free = ends[length * machines + machine];
      end = ends[(length + 1) * machines + machine] = (end > free ? end : free) + time;
      if (time > nominal[job * machines + machine]) overruns++;
    }
    cost[length + 1] = cost[length] + weight[job] * end;
    spent[length + 1] = overruns;
  }

  /** Places `order[length]` in the pooled outcomes, until one of them rules it out. */
  function poolAdmits(length: number, unplaced: number): boolean {
    const waiting = spine.setWeight[unplaced];
    for (let rank = 0; rank < pool.length; rank++) {
      const outcome = pool[rank];
      advance(outcome, length);
      const room = search.cutoff - outcome.cost[length + 1];
      const restStart = unplaced * spine.profileSize + budget - outcome.spent[length + 1];
      for (let machine = 0; machine < machines; machine++) {
        const free = outcome.ends[(length + 1) * machines + machine];
        if (waiting * free + spine.rest[restStart + machine * (budget + 1)] <= room) continue;
        moveToFront(pool, rank);
        return false;
      }
    }
    return true;
  }

  function judgeOrder(): boolean {
    const times = search.expired() ? undefined : judge(order);
    if (!times) return false;
    const ends = new Float64Array((count + 1) * machines);
    const outcome = { times, ends, cost: new Float64Array(count + 1), spent: new Int32Array(count + 1) };
    for (let length = 0; length < count; length++) advance(outcome, length);
    if (pool.unshift(outcome) > MOST_OUTCOMES) pool.pop();
    return true;
  }

  /** False if time ran out. */
  function explore(length: number, unplaced: number, profile: Float64Array): boolean {
    if (length === count) return judgeOrder();
    const children = [];
    for (const job of itemsOf(unplaced)) {
      if (search.expiredAfterStep()) return false;
      order[length] = job;
      if (!poolAdmits(length, unplaced ^ (1 << job))) continue;
      const bound = spine.extend(profile, unplaced, job, profiles[length * count + job]);
      if (bound <= search.cutoff) children.push({ job, bound });
    }
    for (const { job, bound } of children.sort((one, other) => one.bound - other.bound)) {
      if (length === 0) search.raiseBound(bound);
      order[length] = job;
      if (bound > search.cutoff || !poolAdmits(length, unplaced ^ (1 << job))) continue;
      if (!explore(length + 1, unplaced ^ (1 << job), profiles[length * count + job])) return false;
    }
    return true;
  }

  if (explore(0, 2 ** count - 1, new Float64Array(spine.profileSize))) search.proveOptimal();
}
