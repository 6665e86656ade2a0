import type { Plan, PlanJob, PlanOperation } from './schema.ts';

/** A job's operations in order; a job that gives their fields directly is its own one operation. */
export function operationsOf(job: PlanJob): PlanOperation[] {
  return job.operations ?? [job];
}

export function operationId(job: PlanJob, position: number): string {
  return job.operations?.[position].id ?? String(position + 1);
}

export function familyOf(job: PlanJob, operation: PlanOperation): string {
  return operation.family ?? job.family ?? job.id;
}

/** The machines that an operation's own fields allow, before its pin; undefined where they allow all. */
export function listedMachines({ machines, duration }: PlanOperation): string[] | undefined {
  if (typeof duration !== 'object') return machines;
  return machines?.filter((machine) => Object.hasOwn(duration, machine)) ?? Object.keys(duration);
}

export function decidesSchedule(plan: Plan): boolean {
  return (plan.goal?.decide ?? 'schedule') === 'schedule';
}
