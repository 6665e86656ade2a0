import { moveTowards, sumOf } from '../../algorithms/arrays.ts';
import { slackAt, type Search } from '../common/uncertain/search.ts';
import { ratesOf, twinsOf, type Bank } from './bank.ts';
import { RobustKnapsack } from './knapsack.ts';

const LEAST_STRIDE = 1e-4;

/**
 * The configuration bound, from its dual side. Put a price on each job: if the machines' dearest sets within a limit
 * are together worth less than all the jobs, no allocation meets that limit. Prices rise on jobs that no machine takes.
 */
export function boundByPrices(bank: Bank, rounds: number, search: Search<number[][]>): void {
  const twins = twinsOf(bank);
  const kinds = [...new Set(twins)].map((first) => ({
    knapsack: new RobustKnapsack(bank[first]),
    machines: twins.filter((twin) => twin === first).length,
  }));
  const prices = firstPrices(bank);
  const averageCover = prices.map(() => 1);
  let stride = 0.05;
  for (let round = 0; round < rounds && !search.expired(); round++) {
    const reach = stride > LEAST_STRIDE ? stride : 0;
    const limit = Math.min(search.cutoff, search.bound() * (1 + reach));
    const cover = new Float64Array(prices.length);
    let worth = 0;
    for (const { knapsack, machines } of kinds) {
      const packing = knapsack.pack(prices, limit + 4 * slackAt(limit));
      worth += machines * packing.worth;
      packing.taken.forEach((taken, job) => (cover[job] += machines * taken));
    }
    if (worth < sumOf(prices) * (1 - 1e-9)) {
      search.raiseBound(limit + 3 * slackAt(limit));
      stride = 2 * Math.max(stride, LEAST_STRIDE);
      continue;
    }
    stride /= 2;
    moveTowards(averageCover, cover, 0.3);
    const step = (0.1 / Math.sqrt(bank.length)) * 0.01 ** Math.max(round / rounds, search.progress());
    prices.forEach((price, job) => (prices[job] = price * Math.exp(step * (1 - averageCover[job]))));
  }
}

function firstPrices(bank: Bank): Float64Array {
  const rates = ratesOf(bank);
  const count = bank[0].nominal.length;
  const workOn = (machine: number, job: number): number => {
    const { nominal, overrun, budget } = bank[machine];
    return rates[machine] * (nominal[job] + overrun[job] * Math.min(1, (budget * bank.length) / count));
  };
  return bank[0].nominal.map((_, job) => Math.min(...bank.map((_, machine) => workOn(machine, job))));
}
