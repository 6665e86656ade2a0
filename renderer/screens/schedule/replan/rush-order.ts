import type { PlanJob, PlanOperation } from '../../../../solver/plan/schema.ts';

function unplanned<Fields extends PlanOperation>({ pin, actual, ...fields }: Fields): Omit<Fields, 'pin' | 'actual'> {
  return fields;
}

/** The same work as a job's under a new id, free to start at once. */
export function repeatOf(job: PlanJob, id: string): PlanJob {
  const { release, releaseDelay, after, name, operations, ...fields } = unplanned(job);
  // The family defaults to the job's id, and changeover tables know only the old one.
  return { ...fields, id, family: job.family ?? job.id, ...(operations && { operations: operations.map(unplanned) }) };
}
