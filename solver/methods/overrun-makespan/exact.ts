import { orderBy } from '../../algorithms/arrays.ts';
import { bestPartition } from '../../algorithms/subset-partition.ts';
import { itemsOf } from '../../algorithms/subset-tables.ts';
import { NO_JOB } from '../../algorithms/worst-load.ts';
import type { Search } from '../common/uncertain/search.ts';
import { aloneTimes, bankMakespan, emptyLoad, ratesOf, twinsOf, type Bank, type BankMachine } from './bank.ts';

/** Tabulates every set's load on every machine, and takes the best partition. */
export function partitionBank(bank: Bank, search: Search<number[][]>): void {
  const tables: Float64Array[] = [];
  twinsOf(bank).forEach((twin, machine) => tables.push(tables[twin] ?? loadTable(bank[machine], search.cutoff)));
  const found = bestPartition(tables, { combine: 'max', cutoff: search.cutoff, shouldStop: () => search.expired() });
  if (!found) return;
  if (found.value < Infinity) search.offer(found.sets.map(itemsOf), found.value);
  search.proveOptimal();
}

function loadTable(machine: BankMachine, cutoff: number): Float64Array {
  const count = machine.nominal.length;
  const table = new Float64Array(2 ** count).fill(Infinity, 1);
  const load = emptyLoad(machine);
  function grow(set: number, from: number): void {
    for (let job = from; job < count; job++) {
      const after = load.loadAfter(NO_JOB, job);
      if (after > cutoff) continue;
      table[set | (1 << job)] = after;
      load.change(NO_JOB, job);
      grow(set | (1 << job), job + 1);
      load.change(job, NO_JOB);
    }
  }
  grow(0, 0);
  return table;
}

/** Depth-first search, longest job first. The room left on the machines must hold the nominal work of the rest. */
export function branchOnJobs(bank: Bank, search: Search<number[][]>): void {
  const alone = aloneTimes(bank);
  const jobs = orderBy(alone.length, (job) => -alone[job]);
  const rates = ratesOf(bank);
  const twins = twinsOf(bank);
  const earlierTwin = twins.map((twin, machine) => twins.slice(0, machine).lastIndexOf(twin));
  const loads = bank.map(emptyLoad);
  const lists = bank.map((): number[] => []);
  const workFrom = new Float64Array(jobs.length + 1);
  for (let depth = jobs.length - 1; depth >= 0; depth--) {
    workFrom[depth] =
      workFrom[depth + 1] + Math.min(...bank.map(({ nominal }, at) => rates[at] * nominal[jobs[depth]]));
  }

  /** False if time ran out. */
  function place(depth: number): boolean {
    if (search.expiredAfterStep()) return false;
    let room = 0;
    for (let machine = 0; machine < bank.length; machine++) {
      if (loads[machine].load > search.cutoff) return true;
      room += rates[machine] * (search.cutoff - loads[machine].load);
    }
    if (room < workFrom[depth]) return true;
    if (depth === jobs.length) {
      search.offer(lists, bankMakespan(bank, lists));
      return true;
    }
    const job = jobs[depth];
    for (let machine = 0; machine < bank.length; machine++) {
      if (earlierTwin[machine] >= 0 && lists[earlierTwin[machine]].length === 0) continue;
      if (loads[machine].loadAfter(NO_JOB, job) > search.cutoff) continue;
      loads[machine].change(NO_JOB, job);
      lists[machine].push(job);
      if (!place(depth + 1)) return false;
      lists[machine].pop();
      loads[machine].change(job, NO_JOB);
    }
    return true;
  }

  if (place(0)) search.proveOptimal();
}
