import { logChanceToFit } from '../../risk/normal.ts';
import { allowedWorsening, temperatureAt } from '../../search/annealing.ts';
import type { Random } from '../../search/random.ts';
import type { Budget } from '../method.ts';
import { totalOf, type Allocation, type OnTimeShape } from './allocation.ts';

const MOVES_PER_TICK = 1000;

// On the logarithm of the cost, which may be anywhere from 1e-30 to thousands.
const HOT = 5;
const COLD = 0.002;

/** Gives a machine of certain jobs a slope towards the deadline, where its true cost is a cliff. */
const LEAST_VARIANCE = 1e-9;

/** Improves an allocation by moving and swapping jobs, each in constant time. Returns the best one seen. */
export function annealAllocation(
  shape: OnTimeShape,
  start: Allocation,
  moves: number,
  random: Random,
  budget: Budget,
): Allocation {
  const jobs = start.length;
  const best = start.slice();
  if (shape.machines < 2) return best;

  const costOf = (load: number, spread: number): number =>
    -logChanceToFit(shape.horizon - load + 1e-6, Math.max(spread, 0) + LEAST_VARIANCE);
  const allocation = start.slice();
  const mean = new Float64Array(shape.machines);
  const variance = new Float64Array(shape.machines);
  allocation.forEach((machine, job) => {
    mean[machine] += shape.mean[job];
    variance[machine] += shape.variance[job];
  });
  const cost = mean.map((load, machine) => costOf(load, variance[machine]));
  let total = totalOf(cost);
  let bestTotal = total;

  for (let done = 0; done < moves && !budget.expired(); done += MOVES_PER_TICK) {
    const cooled = done / moves;
    const temperature = temperatureAt(HOT, COLD, cooled) / jobs;
    for (let move = 0; move < MOVES_PER_TICK; move++) {
      const job = random.below(jobs);
      const partner = random.chance(0.75) ? random.below(jobs) : -1;
      const from = allocation[job];
      const to = partner < 0 ? random.below(shape.machines) : allocation[partner];
      if (from === to) continue;

      const meanShift = shape.mean[job] - (partner < 0 ? 0 : shape.mean[partner]);
      const varianceShift = shape.variance[job] - (partner < 0 ? 0 : shape.variance[partner]);
      const fromCost = costOf(mean[from] - meanShift, variance[from] - varianceShift);
      const toCost = costOf(mean[to] + meanShift, variance[to] + varianceShift);
      if (fromCost + toCost - cost[from] - cost[to] > total * Math.expm1(allowedWorsening(temperature, random)))
        continue;

      allocation[job] = to;
      if (partner >= 0) allocation[partner] = from;
      mean[from] -= meanShift;
      mean[to] += meanShift;
      variance[from] -= varianceShift;
      variance[to] += varianceShift;
      cost[from] = fromCost;
      cost[to] = toCost;
      total = totalOf(cost);
      if (total < bestTotal) {
        bestTotal = total;
        best.set(allocation);
      }
    }
  }
  return best;
}
