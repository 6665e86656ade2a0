import { runTime } from './lengths.ts';
import type { Machine, Operation } from './problem.ts';

/** The run's total length at each criticality level, on an eligible machine. A plain duration has one level. */
export function levelTimes(operation: Operation, machine: Machine): number[] {
  return operation.source.durationByLevel?.map((total) => total / machine.speed) ?? [runTime(operation, machine)];
}
