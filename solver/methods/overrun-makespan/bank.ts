import { orderBy } from '../../algorithms/arrays.ts';
import { BudgetedLoad, ListedLoad, NO_JOB, type MachineLoad } from '../../algorithms/worst-load.ts';

export interface BankMachine {
  /** By job; Infinity where it cannot run. Under listed outcomes, the shortest time in any. */
  nominal: Float64Array;
  overrun: Float64Array;
  /** The worst case puts every overrun on one machine, so each is charged all that it may get. */
  budget: number;
  /** In place of overruns: the jobs' times in each outcome. */
  outcomes?: Float64Array[];
}

/** Parallel machines. An answer lists each machine's jobs. */
export type Bank = readonly BankMachine[];

export function emptyLoad({ nominal, overrun, budget, outcomes }: BankMachine): MachineLoad {
  return outcomes ? new ListedLoad(outcomes) : new BudgetedLoad(nominal, overrun, budget);
}

export function loadsOf(bank: Bank, lists: readonly number[][]): MachineLoad[] {
  return bank.map((machine, index) => {
    const load = emptyLoad(machine);
    for (const job of lists[index]) load.change(NO_JOB, job);
    return load;
  });
}

export function bankMakespan(bank: Bank, lists: readonly number[][]): number {
  return Math.max(...loadsOf(bank, lists).map(({ load }) => load));
}

/** By machine: the first machine that is just like it. */
export function twinsOf(bank: Bank): number[] {
  const keys = bank.map(({ nominal, overrun, budget, outcomes }) => [nominal, overrun, budget, outcomes].join('|'));
  return keys.map((key) => keys.indexOf(key));
}

/** By job: its worst time alone on the machine that suits it best. */
export function aloneTimes(bank: Bank): Float64Array {
  const loads = bank.map(emptyLoad);
  return bank[0].nominal.map((_, job) => Math.min(...loads.map((load) => load.loadAfter(NO_JOB, job))));
}

/** By machine: how much work it does in a minute, relative to the others. */
export function ratesOf(bank: Bank): number[] {
  const means = bank.map(({ nominal, overrun }) => {
    const times = nominal.map((time, job) => time + overrun[job]).filter(Number.isFinite);
    return times.reduce((sum, time) => sum + time, 0) / times.length || 1;
  });
  return means.map((mean) => Math.min(...means) / mean);
}

/** Longest first, each job to the machine on which it then ends earliest. */
export function greedyLists(bank: Bank): number[][] {
  const alone = aloneTimes(bank);
  const loads = bank.map(emptyLoad);
  const lists = bank.map((): number[] => []);
  for (const job of orderBy(alone.length, (index) => -alone[index])) {
    const ends = loads.map((load) => load.loadAfter(NO_JOB, job));
    const machine = ends.indexOf(Math.min(...ends));
    loads[machine].change(NO_JOB, job);
    lists[machine].push(job);
  }
  return lists;
}

/**
 * For identical machines under a whole budget, within three times the optimum. Jobs by falling overrun fill one machine
 * after another until its nominal load or its overruns pass a guess; jobs left over prove the guess too low.
 */
export function filledLists(bank: Bank): number[][] {
  const { nominal, overrun, budget } = bank[0];
  const byOverrun = orderBy(nominal.length, (job) => -overrun[job]);

  function fill(guess: number): number[][] | undefined {
    const lists = bank.map((): number[] => []);
    let [machine, nominalLoad, overruns] = [0, 0, 0];
    for (const job of byOverrun) {
      if (nominalLoad > guess || overruns > guess) [machine, nominalLoad, overruns] = [machine + 1, 0, 0];
      if (machine === bank.length) return undefined;
      nominalLoad += nominal[job];
      if (lists[machine].push(job) <= budget) overruns += overrun[job];
    }
    return lists;
  }

  let low = aloneTimes(bank).reduce((most, time) => Math.max(most, time), 0);
  let high = 1 + nominal.reduce((sum, time, job) => sum + time + overrun[job], 0);
  for (let round = 0; round < 50; round++) {
    const guess = (low + high) / 2;
    if (fill(guess)) high = guess;
    else low = guess;
  }
  return fill(high)!;
}
