import { itemsOf, subsetSums } from '../../algorithms/subset-tables.ts';
import { logChanceToFit } from '../../risk/normal.ts';
import type { Budget } from '../method.ts';
import { logOnTime, type Allocation, type OnTimeShape } from './allocation.ts';

export const MOST_SUBSET_JOBS = 22;

const SETS_PER_TICK = 1 << 15;

/** The jobs still to place after some machines are filled, with the best way found to get there. */
interface Remainder {
  jobs: number;
  logChance: number;
  from?: Remainder;
}

/** The margin, in standard deviations, below which a machine's chance is at most `logChance`. */
function leastMargin(logChance: number): number {
  if (logChanceToFit(-40, 1) > logChance) return -Infinity;
  let low = -40;
  for (let width = 40; width > 1e-4; width /= 2) if (logChanceToFit(low + width, 1) <= logChance) low += width;
  return low;
}

function allocationOf(last: Remainder, jobs: number): Allocation {
  const allocation = new Int32Array(jobs);
  for (let state = last, machine = 1; state.from; state = state.from, machine++) {
    for (const job of itemsOf(state.from.jobs ^ state.jobs)) allocation[job] = machine;
  }
  return allocation;
}

/**
 * The best allocation, or undefined if time runs out. Machines are filled one at a time, each taking the first job
 * that is left. A remainder is dropped unless it could beat `incumbent` with the other machines' time pooled.
 */
export function bestBySubsets(shape: OnTimeShape, incumbent: Allocation, budget: Budget): Allocation | undefined {
  const { horizon } = shape;
  const mean = subsetSums(shape.mean);
  const deviation = subsetSums(shape.variance).map(Math.sqrt);
  const logFit = (jobs: number, machines: number): number =>
    logChanceToFit(machines * horizon - mean[jobs], deviation[jobs] ** 2);

  let best = incumbent;
  let bestValue = logOnTime(shape, incumbent);
  let layer = new Map<number, Remainder>([[mean.length - 1, { jobs: mean.length - 1, logChance: 0 }]]);
  let visited = 0;
  for (let others = shape.machines - 1; others > 0; others--) {
    const next = new Map<number, Remainder>();
    for (const from of layer.values()) {
      if (from.jobs === 0 || from.logChance + logFit(from.jobs, others + 1) <= bestValue) continue;
      const margin = leastMargin(bestValue - from.logChance);
      const optional = from.jobs & (from.jobs - 1);
      for (let left = optional, more = true; more; more = left > 0, left = (left - 1) & optional) {
        if (++visited % SETS_PER_TICK === 0 && budget.expired()) return undefined;
        // Comparing margins rejects nearly every set without a logarithm.
        const taken = from.jobs ^ left;
        if (horizon - mean[taken] + 1e-6 < margin * deviation[taken]) continue;
        if (others * horizon - mean[left] + 1e-6 < margin * deviation[left]) continue;

        const logChance = from.logChance + logFit(taken, 1);
        if (logChance <= (next.get(left)?.logChance ?? bestValue)) continue;
        const promise = logChance + logFit(left, others);
        if (promise <= bestValue) continue;
        const remainder = { jobs: left, logChance, from };
        if (others > 1 && left > 0) {
          next.set(left, remainder);
        } else {
          best = allocationOf(remainder, incumbent.length);
          bestValue = promise;
        }
      }
    }
    layer = next;
  }
  return best;
}
