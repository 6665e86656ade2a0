import { orderBy } from '../../algorithms/arrays.ts';
import { shareAtRank, worstHarm } from '../../algorithms/budget.ts';

/** Jobs on one machine, of which up to `budget` may overrun. */
export interface Queue {
  nominal: Float64Array;
  overrun: Float64Array;
  weight: Float64Array;
  budget: number;
}

/** By job: its weight plus that of all later jobs, which is what each of its minutes costs. */
export function waitingWeights({ weight }: Pick<Queue, 'weight'>, order: Int32Array): Float64Array {
  const waiting = new Float64Array(order.length);
  for (let position = order.length - 1, sum = 0; position >= 0; position--) {
    sum += weight[order[position]];
    waiting[order[position]] = sum;
  }
  return waiting;
}

export function harmsOf({ overrun }: Pick<Queue, 'overrun'>, waiting: Float64Array): Float64Array {
  return overrun.map((minutes, job) => minutes * waiting[job]);
}

export function weightedSum(times: Float64Array, waiting: Float64Array): number {
  return times.reduce((sum, time, job) => sum + time * waiting[job], 0);
}

export function worstCompletion(queue: Queue, order: Int32Array): number {
  const waiting = waitingWeights(queue, order);
  return weightedSum(queue.nominal, waiting) + worstHarm(harmsOf(queue, waiting), queue.budget);
}

/** The largest harm of which the adversary cannot take all. It attains the minimum in the dual of his choice. */
export function thresholdOf(queue: Queue, order: Int32Array): number {
  const falling = harmsOf(queue, waitingWeights(queue, order)).sort().reverse();
  return falling.find((_, rank) => shareAtRank(rank, queue.budget) < 1) ?? 0;
}

/** Smith's rule, which is optimal for known times. */
export function smithOrder(times: Float64Array, weight: Float64Array): Int32Array {
  return orderBy(times.length, (job) => (weight[job] > 0 ? times[job] / weight[job] : Infinity));
}
