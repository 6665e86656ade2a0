import { operationsOf } from '../plan/defaults.ts';
import type { Plan, PlanJob, PlanMachine, PlanOperation } from '../plan/schema.ts';

// Commitment plans need no durations and may be half made, so these read a job's times as they were written.

export function minutesOn(minutes: PlanOperation['duration'], { id, speed = 1 }: PlanMachine): number | undefined {
  if (typeof minutes === 'number') return minutes / speed;
  return minutes && Object.hasOwn(minutes, id) ? minutes[id] : undefined;
}

/** Undefined if the operation has no time, or cannot run on the machine. */
export function timeOn(step: PlanOperation, machine: PlanMachine): number | undefined {
  if (step.machines && !step.machines.includes(machine.id)) return undefined;
  return minutesOn(step.duration ?? step.durationByLevel?.[0] ?? step.durationByWorkers?.[0], machine);
}

/** The operations whose machine a loading decides: all if they share one, otherwise the longest. */
export function mainOperations({ machines = [] }: Plan, job: PlanJob): PlanOperation[] {
  const steps = operationsOf(job);
  if (job.sameMachine) return steps;
  const lengths = steps.map((step) => Math.max(0, ...machines.map((machine) => timeOn(step, machine) ?? 0)));
  return [steps[lengths.indexOf(Math.max(...lengths))]];
}
