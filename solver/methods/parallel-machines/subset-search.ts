import { bestPartition } from '../../algorithms/subset-partition.ts';
import { bestOrders, itemsOf, subsetSums, type OrderTable } from '../../algorithms/subset-tables.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Budget } from '../method.ts';
import type { Lanes, ParallelModel } from './model.ts';

/** Whether every machine's table of all sets of jobs fits in memory together. */
export function canTabulate({ jobs, machines }: ParallelModel): boolean {
  return jobs <= 17 && machines * jobs * 2 ** jobs <= 12e6;
}

/** What each job adds to a machine at its start, and then after each other job. */
function lengthsOn({ jobs, machines, duration, changeover }: ParallelModel, machine: number): number[] {
  return Array.from({ length: (jobs + 1) * jobs }, (_, index) => {
    const [previous, job] = [Math.floor(index / jobs) - 1, index % jobs];
    return duration[job * machines + machine] + (changeover?.(machine, previous, job) ?? 0);
  });
}

/** Finds the best order of every set of jobs on each machine, then the best partition into such sets. */
export function solveBySubsets(model: ParallelModel, incumbent: Incumbent<Lanes>, budget: Budget): void {
  const { jobs, busy } = model;
  const cutoff = incumbent.target();
  // Equal machines share one table, which lets the partition skip their symmetry.
  const distinct = new Map<string, OrderTable>();
  const tables: OrderTable[] = [];
  for (let machine = 0; machine < model.machines; machine++) {
    if (budget.expired()) return;
    const lengths = lengthsOn(model, machine);
    const key = [busy[machine], ...lengths].join();
    if (!distinct.has(key)) {
      const first = lengths.slice(0, jobs);
      const { length, orderOf } = model.changeover
        ? bestOrders(first, lengths.slice(jobs), cutoff - busy[machine])
        : { length: subsetSums(first), orderOf: itemsOf };
      distinct.set(key, { length: length.map((minutes) => minutes + busy[machine]), orderOf });
    }
    tables.push(distinct.get(key)!);
  }
  const partition = bestPartition(
    tables.map((table) => table.length),
    { combine: 'max', cutoff, shouldStop: () => budget.expired() },
  );
  if (!partition) return;
  incumbent.consider(partition.value, () => partition.sets.map((set, machine) => tables[machine].orderOf(set)));
  incumbent.exhaust();
}
