import { sumOf } from '../../algorithms/arrays.ts';
import { grainOf, type Search } from '../common/uncertain/search.ts';
import { BankAnnealer } from './anneal.ts';
import { aloneTimes, bankMakespan, filledLists, greedyLists, twinsOf, type Bank } from './bank.ts';
import { branchOnJobs, partitionBank } from './exact.ts';
import { boundByPrices } from './price-bound.ts';

const MOST_TABULATED_JOBS = 16;
const MOST_BRANCHED_JOBS = 40;
const MOST_PRICED_OUTCOMES = 5;

export function grainOfBank(bank: Bank): number {
  const times = bank.flatMap(({ nominal, overrun, outcomes }) => outcomes ?? [nominal, overrun]);
  return grainOf(...times) * grainOf(bank.map(({ budget }) => budget));
}

function constructBank(bank: Bank, search: Search<number[][]>): number[][] {
  const identical = !bank[0].outcomes && twinsOf(bank).every((twin) => twin === 0);
  const greedy = greedyLists(bank);
  for (const lists of identical ? [greedy, filledLists(bank)] : [greedy])
    search.offer(lists, bankMakespan(bank, lists));
  search.raiseBound(aloneTimes(bank).reduce((most, time) => Math.max(most, time), 0));
  return search.best() ?? greedy;
}

export function proveBank(bank: Bank, search: Search<number[][]>): void {
  const count = bank[0].nominal.length;
  const start = constructBank(bank, search);
  if (bank.length === 1) return search.proveOptimal();
  search.during(0.1, () => new BankAnnealer(bank, search).improve(start, 12));
  if (count <= MOST_TABULATED_JOBS) return partitionBank(bank, search);
  const relaxations = bank[0].outcomes ? heaviestOutcomes(bank) : [bank];
  for (const relaxed of relaxations) {
    const share = (count <= MOST_BRANCHED_JOBS ? 0.3 : 1) / relaxations.length;
    search.during(share, () => boundByPrices(relaxed, 3000 / relaxations.length, search));
  }
  if (count <= MOST_BRANCHED_JOBS) branchOnJobs(bank, search);
}

export function improveBank(bank: Bank, search: Search<number[][]>): void {
  const start = constructBank(bank, search);
  if (bank.length > 1) new BankAnnealer(bank, search).improve(start, Infinity);
}

/** The outcomes with the most work, each as a bank of certain times. */
function heaviestOutcomes(bank: Bank): Bank[] {
  const banks = bank[0].outcomes!.map((_, outcome) =>
    bank.map(({ outcomes, overrun }) => ({ nominal: outcomes![outcome], overrun, budget: 0 })),
  );
  return banks
    .map((certain) => ({ certain, work: sumOf(aloneTimes(certain)) }))
    .sort((one, other) => other.work - one.work)
    .slice(0, MOST_PRICED_OUTCOMES)
    .map(({ certain }) => certain);
}
