import { isEqual } from '../../service/model/patch.ts';
import { defined, jobFromProduct, type Product } from '../../solver/plan/catalog.ts';
import { jobOfParts, partsOf } from '../../solver/plan/editing/job-parts.ts';
import type { PlanJob } from '../../solver/plan/schema.ts';

/** What a job's product gives it, or nothing for a one-off job. */
export function catalogJob(job: PlanJob, product: Product | undefined): PlanJob {
  return product ? jobFromProduct(product, { id: job.id, quantity: job.quantity }) : { id: job.id };
}

/**
 * Moves a job from what its product gave it to what a product gives now. A field that the planner has set otherwise stays.
 * Steps are matched by place, so a routing that changes its length starts afresh.
 */
export function rebased(job: PlanJob, was: PlanJob, now: PlanJob): PlanJob {
  const [own, before, after] = [partsOf(job), partsOf(was), partsOf(now)];
  const isSameRouting = before.operations.length === after.operations.length;
  const hasStarted = own.operations.some((operation) => operation.actual);
  const operations = isSameRouting
    ? own.operations.map((operation, position) =>
        operation.actual ? operation : merged(operation, before.operations[position], after.operations[position]),
      )
    : hasStarted
      ? own.operations
      : after.operations;
  return jobOfParts({ job: merged(own.job, before.job, after.job), operations });
}

function merged<Fields extends object>(own: Fields, before = {} as Fields, after = {} as Fields): Fields {
  const fields = Object.keys({ ...own, ...after }) as (keyof Fields)[];
  const follows = (field: keyof Fields): boolean => own[field] === undefined || isEqual(own[field], before[field]);
  const result = defined(
    Object.fromEntries(fields.map((field) => [field, follows(field) ? after[field] : own[field]])),
  );
  // A length by workers or by level takes the place of the product's plain one.
  if (result.durationByWorkers ?? result.durationByLevel) delete result.duration;
  return result as Fields;
}

/** A job after an edit: a new product or quantity recomputes its times, and a cleared cell returns to the product's value. */
export function followCatalog(
  before: PlanJob | undefined,
  job: PlanJob,
  products: Map<string | undefined, Product>,
): PlanJob {
  const product = products.get(job.product);
  if (!product) return job;
  const was = before ? catalogJob(before, products.get(before.product)) : { id: job.id };
  const now = catalogJob(job, product);
  const hasOwnRouting =
    partsOf(job).operations.length !== partsOf(was).operations.length && before?.product !== job.product;
  return hasOwnRouting ? job : rebased(job, was, now);
}

/** The jobs after their products have been edited. */
export function followProducts(jobs: PlanJob[], before: readonly Product[], after: readonly Product[]): PlanJob[] {
  const edits = new Map(
    after.flatMap((product, index) =>
      product === before[index] ? [] : [[product.id, { was: before[index], product }] as const],
    ),
  );
  return jobs.map((job) => {
    const edit = edits.get(job.product ?? '');
    return edit ? rebased(job, catalogJob(job, edit.was), catalogJob(job, edit.product)) : job;
  });
}
