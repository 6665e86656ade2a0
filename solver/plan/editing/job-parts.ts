import { defined } from '../catalog.ts';
import { OPERATION_FIELDS, type PlanJob, type PlanOperation } from '../schema.ts';

export interface JobParts {
  /** The job's own fields, its family among them. */
  job: PlanJob;
  operations: PlanOperation[];
}

const DIRECT_FIELDS = new Set<string>(OPERATION_FIELDS.filter((field) => field !== 'family'));

/** A job taken apart, in the same way whether it lists its operations or gives the fields of one directly. */
export function partsOf({ operations, ...fields }: PlanJob): JobParts {
  if (operations) return { job: fields, operations };
  const entries = Object.entries(fields);
  return {
    job: Object.fromEntries(entries.filter(([field]) => !DIRECT_FIELDS.has(field))) as PlanJob,
    operations: [Object.fromEntries(entries.filter(([field]) => DIRECT_FIELDS.has(field)))],
  };
}

/** The job in its shortest spelling. */
export function jobOfParts({ job, operations }: JobParts): PlanJob {
  const [first] = operations;
  return operations.length === 1 && first.id === undefined ? { ...job, ...defined(first) } : { ...job, operations };
}
