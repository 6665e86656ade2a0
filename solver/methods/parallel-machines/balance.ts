import type { Incumbent } from '../../search/incumbent.ts';
import type { Random } from '../../search/random.ts';
import type { Budget } from '../method.ts';
import { AssignmentBalance } from './assignment-balance.ts';
import type { MachinePrices } from './machine-prices.ts';
import { makespanOf, type Lanes, type ParallelModel } from './model.ts';
import { SequenceBalance } from './sequence-balance.ts';

/** The longest jobs first, each to the machine where it is cheapest, counting any excess over the bound. */
function fillGreedily(model: ParallelModel, { price, cheapest, bound }: MachinePrices): Lanes {
  const { machines, duration, changeover } = model;
  const lanes = Array.from(price, (): number[] => []);
  const load = model.busy.slice();
  for (const job of [...cheapest.keys()].sort((first, second) => cheapest[second] - cheapest[first])) {
    const best = { cost: Infinity, machine: 0, minutes: 0 };
    for (let machine = 0; machine < machines; machine++) {
      const minutes =
        duration[job * machines + machine] + (changeover?.(machine, lanes[machine].at(-1) ?? -1, job) ?? 0);
      const cost = price[machine] * minutes + Math.max(0, load[machine] + minutes - bound) + 1e-6 * load[machine];
      if (cost < best.cost) Object.assign(best, { cost, machine, minutes });
    }
    lanes[best.machine].push(job);
    load[best.machine] += best.minutes;
  }
  return lanes;
}

/** Anneals the loads from a greedy start. */
export function balanceLoads(
  model: ParallelModel,
  prices: MachinePrices,
  incumbent: Incumbent<Lanes>,
  budget: Budget,
  random: Random,
): void {
  const greedy = fillGreedily(model, prices);
  const start = makespanOf(model, greedy) < incumbent.value || !model.changeover ? greedy : incumbent.solution!;
  const Balance = model.changeover ? SequenceBalance : AssignmentBalance;
  new Balance(model, prices, start, random).anneal(incumbent, budget);
}
