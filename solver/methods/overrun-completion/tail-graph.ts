import { emptySet, hasItem, SetIndex, toggleItem } from '../../algorithms/set-index.ts';
import { slackAt, type Search } from '../common/uncertain/search.ts';
import type { SmithBound } from './smith-bound.ts';
import type { SeparableSolver } from './threshold-search.ts';
import { smithOrder, type Queue } from './worst-case.ts';

const MOST_ARCS = 1_500_000;

/** Nodes are the sets of jobs that an order may end with; an arc puts one more job before them. Arcs are in topological order. */
interface TailGraph {
  from: number[];
  to: number[];
  job: number[];
  /** By node. The first node is the empty set, and the last holds all jobs. */
  weight: number[];
}

/**
 * A solver for weighted jobs: a shortest path through the tails that an optimal order can have.
 * Undefined if there are too many. It needs an answer to have been offered.
 */
export function tailSolver(queue: Queue, smith: SmithBound, search: Search<Int32Array>): SeparableSolver | undefined {
  const graph = listTails(queue, smith, search);
  if (!graph) return undefined;
  const nodes = graph.weight.length;
  const distance = new Float64Array(nodes);
  const lastArc = new Int32Array(nodes);
  return (cost) => {
    if (search.expired()) return undefined;
    distance.fill(Infinity, 1);
    for (let arc = 0; arc < graph.to.length; arc++) {
      const to = graph.to[arc];
      const through = distance[graph.from[arc]] + cost(graph.job[arc], graph.weight[to]);
      if (through >= distance[to]) continue;
      distance[to] = through;
      lastArc[to] = arc;
    }
    const order = [];
    for (let node = nodes - 1; node > 0; node = graph.from[lastArc[node]]) order.push(graph.job[lastArc[node]]);
    return { value: distance[nodes - 1], order: Int32Array.from(order) };
  };
}

/** Keeps the tails that, in the bound's outcome, lose no more against Smith's order than the gap to the best answer. */
function listTails(queue: Queue, { bound, times }: SmithBound, search: Search<Int32Array>): TailGraph | undefined {
  const { weight } = queue;
  const gap = search.value - bound + slackAt(search.value);
  const lastFirst = smithOrder(times, weight).reverse();
  const followers = followersOf(queue);
  const tail = emptySet(times.length);
  const tails = new SetIndex(tail.length);
  const graph: TailGraph = { from: [], to: [], job: [], weight: [0] };
  const loss = [0];
  tails.add(tail);
  for (let node = 0; node < tails.size; node++) {
    if (graph.to.length > MOST_ARCS || search.expiredAfterStep()) return undefined;
    tails.readKey(node, tail);
    let passedTime = 0;
    let passedWeight = 0;
    for (const job of lastFirst) {
      if (hasItem(tail, job)) continue;
      const through = loss[node] + weight[job] * passedTime - times[job] * passedWeight;
      passedTime += times[job];
      passedWeight += weight[job];
      if (through > gap || followers[job].some((word, index) => word & ~tail[index])) continue;
      toggleItem(tail, job);
      const next = tails.add(tail);
      toggleItem(tail, job);
      loss[next] = Math.min(loss[next] ?? Infinity, through);
      graph.weight[next] = graph.weight[node] + weight[job];
      graph.from.push(node);
      graph.to.push(next);
      graph.job.push(job);
    }
  }
  return graph;
}

/** By job, the jobs that some optimal order runs later: those no shorter, no surer and no heavier. */
function followersOf({ nominal, overrun, weight }: Queue): Int32Array[] {
  const noWorse = (job: number, other: number): boolean =>
    nominal[job] <= nominal[other] && overrun[job] <= overrun[other] && weight[job] >= weight[other];
  return Array.from(nominal, (_, job) => {
    const followers = emptySet(nominal.length);
    for (let other = 0; other < nominal.length; other++) {
      if (noWorse(job, other) && (job < other || !noWorse(other, job))) toggleItem(followers, other);
    }
    return followers;
  });
}
