import type { Machine, Operation } from './problem.ts';

/** The nominal run on an eligible machine. `crew` matters only with `durationByWorkers`. */
export function runTime(operation: Operation, machine: Machine, crew = 1): number {
  if (operation.durationByMachine) return operation.durationByMachine[machine.index - operation.firstMachine];
  return (operation.durationByWorkers ? operation.durationByWorkers[crew - 1] : operation.duration) / machine.speed;
}

/** The run with the quickest crew. */
export function shortestRunTime(operation: Operation, machine: Machine): number {
  const byWorkers = operation.durationByWorkers;
  return byWorkers ? Math.min(...byWorkers) / machine.speed : runTime(operation, machine);
}

/** The setup when the machine holds the family `before`; Infinity if the succession is forbidden. */
export function setupTime(operation: Operation, machine: Machine, before: number): number {
  return machine.table ? machine.table.time(before, operation.family) + operation.setup : operation.setup;
}

export function loadTime(operation: Operation): number {
  let total = 0;
  for (const load of operation.loads) total += load.duration;
  return total;
}

export function runOverrun(operation: Operation, machine: Machine): number {
  const { overrun = 0 } = operation.source;
  if (operation.actual) return 0;
  if (typeof overrun === 'number') return overrun / machine.speed;
  return Object.hasOwn(overrun, machine.id) ? overrun[machine.id] : 0;
}

/** A setup of no length cannot overrun. */
export function setupOverrun(operation: Operation, machine: Machine, before: number): number {
  if (setupTime(operation, machine, before) <= 0) return 0;
  return (machine.table?.overrun(before, operation.family) ?? 0) + operation.setupOverrun;
}

export function runVariance(operation: Operation, machine: Machine): number {
  return operation.actual ? 0 : (operation.source.variance ?? 0) / machine.speed ** 2;
}
