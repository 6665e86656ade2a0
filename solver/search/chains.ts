import { loadTime, shortestRunTime } from '../plan/lengths.ts';
import type { Problem } from '../plan/problem.ts';

/** By operation, on the quickest machines and with no setups. */
export interface ChainLengths {
  /** Its own loads and run. */
  work: Float64Array;
  /** The work that its own job still has after it. */
  jobTail: Float64Array;
  /** The longest chain of work that waits for it, other jobs' included. */
  tail: Float64Array;
}

export function chainLengths({ operations, open }: Problem): ChainLengths {
  const [work, jobTail, tail] = [0, 1, 2].map(() => new Float64Array(operations.length));
  for (const operation of open.toReversed()) {
    const { index, machines, successors } = operation;
    let shortest = Infinity;
    for (const machine of machines) shortest = Math.min(shortest, shortestRunTime(operation, machine));
    work[index] = shortest + loadTime(operation);
    if (!operation.isLast) jobTail[index] = work[index + 1] + jobTail[index + 1];
    for (const later of successors) tail[index] = Math.max(tail[index], work[later.index] + tail[later.index]);
  }
  return { work, jobTail, tail };
}
