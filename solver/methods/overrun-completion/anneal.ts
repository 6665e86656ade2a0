import { allowedWorsening, temperatureAt } from '../../search/annealing.ts';
import { sumOf } from '../../algorithms/arrays.ts';
import { moveJob } from '../common/uncertain/order-search.ts';
import type { Search } from '../common/uncertain/search.ts';
import { thresholdOf, waitingWeights, worstCompletion, type Queue } from './worst-case.ts';

const REACH = 24;
const THRESHOLD_SHAKE = 0.05;
const SWEEPS_PER_THRESHOLD = 8;

/** Anneals insertions under a fixed threshold, where passing one job costs O(1), and resets the threshold as it goes. */
export function annealQueue(queue: Queue, start: Int32Array, sweeps: number, search: Search<Int32Array>): void {
  const { nominal, overrun, weight } = queue;
  const { random } = search;
  const count = start.length;
  const order = start.slice();
  const waiting = waitingWeights(queue, order);
  const typicalCost = ((sumOf(nominal) + sumOf(overrun)) * sumOf(weight)) / count ** 2 || 1;
  let threshold = 0;

  function costAt(job: number, waitingWeight: number): number {
    return nominal[job] * waitingWeight + Math.max(0, overrun[job] * waitingWeight - threshold);
  }

  function tryInsertion(from: number, step: number, allowed: number): void {
    const job = order[from];
    let own = waiting[job];
    let others = -costAt(job, own);
    let bestChange = allowed;
    let to = from;
    for (let at = from + step; at >= 0 && at < count && Math.abs(at - from) <= REACH; at += step) {
      const passed = order[at];
      others += costAt(passed, waiting[passed] + step * weight[job]) - costAt(passed, waiting[passed]);
      own -= step * weight[passed];
      const change = others + costAt(job, own);
      if (change >= bestChange) continue;
      bestChange = change;
      to = at;
    }
    for (let at = from; at !== to; at += step) {
      waiting[order[at + step]] += step * weight[job];
      waiting[job] -= step * weight[order[at + step]];
    }
    moveJob(order, from, to);
  }

  for (let sweep = 0; sweep < sweeps && !search.expired(); sweep += SWEEPS_PER_THRESHOLD) {
    const progress = Math.max(sweep / sweeps, search.progress());
    const temperature = typicalCost * temperatureAt(0.1, 0.001, progress);
    // Harms gather at the threshold and pin it there, so it is shaken while the search is hot.
    threshold = thresholdOf(queue, order) * (1 + THRESHOLD_SHAKE * (1 - progress) ** 2 * random.uniform(-1, 1));
    for (let move = 0; move < SWEEPS_PER_THRESHOLD * count; move++) {
      tryInsertion(random.below(count), random.chance(0.5) ? 1 : -1, allowedWorsening(temperature, random));
    }
    const value = worstCompletion(queue, order);
    if (value <= search.cutoff) search.offer(order, value);
  }
}
