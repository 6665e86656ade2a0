import { findOperation } from '../plan/names.ts';
import { NONE, type Baseline, type Problem } from '../plan/problem.ts';
import type { Schedule } from '../plan/result.ts';

/** Where an earlier schedule had each operation. One that has left the plan is no longer anyone's predecessor. */
export function baselineOf(problem: Problem, schedule: Schedule, stability = 0): Baseline {
  const machineOf = new Int32Array(problem.operations.length).fill(NONE);
  const previousOf = new Int32Array(problem.operations.length).fill(NONE);
  const lastOn = new Map<string, number>();
  for (const entry of schedule) {
    const operation = findOperation(problem, entry);
    if (!operation) continue;
    // A machine that has left the plan gets a number that no machine has.
    machineOf[operation.index] = problem.machineById.get(entry.machine)?.index ?? problem.machines.length;
    previousOf[operation.index] = lastOn.get(entry.machine) ?? NONE;
    lastOn.set(entry.machine, operation.index);
  }
  return { schedule, machineOf, previousOf, stability };
}
