import { operationsOf } from '../../../solver/plan/defaults.ts';
import type { PlanPath } from '../../../solver/plan/issue.ts';
import { jobOfParts, partsOf } from '../../../solver/plan/editing/job-parts.ts';
import type { PlanJob, PlanOperation } from '../../../solver/plan/schema.ts';
import {
  currentData,
  followRenames,
  releaseForDeletion,
  saveData,
  savePlanField,
  withPlanField,
} from '../../editing/edits.ts';
import { followCatalog } from '../../editing/product-jobs.ts';
import { RoutingGrid, type StepRow } from '../../editing/routing.ts';
import type { CellChange } from '../../grid/index.ts';
import type { Place } from '../../problems/problems.ts';

export type JobRow = StepRow<PlanJob>;

export const jobGrid = new RoutingGrid<PlanJob, PlanOperation>({
  firstId: 'Job 1',
  create: (id) => ({ id }),
  stepsOf: operationsOf,
  ownSteps: (job) => partsOf(job).operations,
  withSteps: (job, operations) => jobOfParts({ job: partsOf(job).job, operations }),
});

export function changeJobs(rows: readonly JobRow[], changes: CellChange<JobRow>[]): void {
  const data = currentData();
  const before = data.plan.jobs ?? [];
  const products = new Map<string | undefined, (typeof data.catalog)[number]>(
    data.catalog.map((product) => [product.id, product]),
  );
  const jobs = jobGrid
    .apply(before, rows, changes)
    .map((job, index) => (job === before[index] ? job : followCatalog(before[index], job, products)));
  saveData(
    jobs.length > before.length ? 'Add jobs' : 'Edit jobs',
    followRenames(withPlanField(data, 'jobs', jobs), 'job', before, jobs),
  );
}

export function saveJob(label: string, index: number, job: PlanJob): void {
  savePlanField(label, 'jobs', currentData().plan.jobs!.with(index, job));
}

export async function removeJobRows(rows: JobRow[]): Promise<void> {
  const data = await releaseForDeletion('job', jobGrid.wholeOwners(rows));
  if (data) saveData('Delete jobs', withPlanField(data, 'jobs', jobGrid.without(data.plan.jobs!, rows)));
}

export function duplicateJobs(rows: JobRow[]): void {
  const unstarted = ({ pin: _pin, actual: _actual, ...operation }: PlanOperation): PlanOperation => operation;
  savePlanField('Duplicate jobs', 'jobs', jobGrid.withCopies(currentData().plan.jobs!, rows, unstarted));
}

/** Finds the cell of a place in the plan. */
export function jobLocator(rows: readonly JobRow[]): (path: PlanPath) => Place | undefined {
  const firstRows = rows.flatMap(({ position }, row) => (position === 0 ? row : []));
  return ([list, index, ...rest]) => {
    if (list !== 'jobs' || typeof index !== 'number' || index >= firstRows.length) return undefined;
    const isStep = rest[0] === 'operations';
    const [field = 'id', part] = isStep ? rest.slice(2) : rest;
    const row = firstRows[index] + (isStep ? Number(rest[1] ?? 0) : 0);
    if (field === 'pin' || field === 'actual')
      return { row, key: `${field}.${part ?? (field === 'pin' ? 'machine' : 'end')}` };
    return { row, key: field === 'cost' ? 'cost.commit' : field === 'id' && isStep ? 'step' : String(field) };
  };
}
