import { isDeepStrictEqual } from 'node:util';
import { defined, jobFromProduct, type Product } from '../../../solver/plan/catalog.ts';
import type { PlanJob, PlanOperation } from '../../../solver/plan/schema.ts';
import type { Field } from '../../model/sheet-columns.ts';
import type { ImportContext } from './context.ts';
import { quoted } from './findings.ts';
import type { JobRow } from './job-rows.ts';
import { holdsOnlyTotals, isTotalsLabel } from './table-reader.ts';

const COLUMN_OF: Record<string, Field<'jobs'>> = { pin: 'pinStart', actual: 'actualStart' };

/** Joins the rows of all Jobs sheets into jobs. */
export function assembleJobs(context: ImportContext, rows: JobRow[]): PlanJob[] {
  const byJob = Map.groupBy(rows, (row) => row.job);
  const { plan, catalog = [] } = context.options.into ?? {};
  const ids = new Set([...byJob.keys(), ...(plan?.jobs ?? []).map((job) => job.id)]);
  const products = new Map(catalog.map((product) => [product.id, product]));
  return [...byJob].map(([id, own], index) => {
    const { reader, row } = own[0];
    context.origins.set(`jobs/${index}`, reader.place(row));
    if (isTotalsLabel(id) && holdsOnlyTotals(row) && !reader.columns.job.isExported) {
      context.findings.warn(
        `${reader.columns.job.place(row)}: ${quoted(id)} was read as a job. Delete the row if it is a subtotal.`,
      );
    }
    return assembleJob(context, own, ids, products);
  });
}

function assembleJob(
  context: ImportContext,
  rows: JobRow[],
  ids: Set<string>,
  products: Map<string, Product>,
): PlanJob {
  const id = rows[0].job;
  const { jobFamily, ...facts } = agreed(rows, (row) => ({ ...row.jobFacts, ...readAfter(row, ids) }));
  const family = jobFamily ?? rows.find((row) => row.operationFacts.family !== undefined)?.operationFacts.family;
  const operations = [...Map.groupBy(rows, (row) => row.operation).values()].map((own) =>
    assembleOperation(own, family),
  );
  const job = defined({ id, ...facts, family });

  const product = rows[0].reader.columns.job.isExported ? undefined : products.get(facts.product ?? '');
  if (product && rows.length === 1 && (product.operations.length === 1 || !hasLength(operations[0]))) {
    return fromCatalog(product, job, operations[0], rows[0]);
  }
  if (product) job.family ??= product.family ?? product.id;
  if (context.isSchedule) {
    for (const row of rows) requireDuration(row, operations, products.size > 0);
  }
  return operations.length === 1 && operations[0].id === undefined
    ? { ...job, ...operations[0] }
    : { ...job, operations };
}

/** What the row gives overrides the product's. For a routing, only what concerns the whole job can. */
function fromCatalog(
  product: Product,
  job: PlanJob,
  { id: _id, ...given }: PlanOperation,
  { reader, row }: JobRow,
): PlanJob {
  if (product.operations.length > 1) {
    const unused = `${product.id} has several steps in the catalog, so this row's machines, setup and the like are not used.`;
    if (Object.keys(given).length > 0) reader.context.findings.warn(`${reader.place(row)}: ${unused}`);
    return { ...jobFromProduct(product, job), ...job };
  }
  // With a length of its own the job is one batch of that length, of which the product's overrun is a share.
  const timed = {
    ...product.operations[0],
    perPiece: 0,
    batchSize: undefined,
    perBatch: typeof given.duration === 'number' ? given.duration : 0,
  };
  const { duration, ...made } = jobFromProduct(hasLength(given) ? { ...product, operations: [timed] } : product, job);
  return defined({ ...made, duration: hasLength(given) ? undefined : duration, ...job, ...given });
}

function requireDuration(
  { reader, row, operation, operationFacts }: JobRow,
  operations: PlanOperation[],
  hasCatalog: boolean,
): void {
  const { duration, product } = reader.columns;
  if (!duration.isBlank(row) || (duration.isExported && operationFacts.actual)) return;
  const { durationByWorkers, durationByLevel } = operations.find(({ id }) => id === operation)!;
  if (durationByWorkers || durationByLevel) return;
  if (reader.has('duration')) duration.require(row);
  else if (hasCatalog && reader.has('product'))
    product.fail(row, 'is not in the catalog, and the row has no Duration. Add either.');
}

function hasLength(operation: PlanOperation): boolean {
  return (operation.duration ?? operation.durationByWorkers ?? operation.durationByLevel) !== undefined;
}

function readAfter({ reader, row }: JobRow, ids: Set<string>): Pick<PlanJob, 'after'> {
  const column = reader.columns.after;
  const names = column.list(row, { ids });
  const jobs = { find: (name: string) => (ids.has(name) ? name : undefined) };
  return names ? { after: [...new Set(names)].map((name) => column.known(row, name, jobs, 'job', 'Jobs')) } : {};
}

function assembleOperation(rows: JobRow[], jobFamily: string | undefined): PlanOperation {
  const { family, ...facts } = agreed(rows, (row) => row.operationFacts);
  const [{ operation: id, machines, duration, overrun }] = rows;
  const times = rows.length === 1 ? { machines, duration, overrun } : timesByMachine(rows);
  return defined({ id, ...times, family: family === jobFamily ? undefined : family, ...facts });
}

function timesByMachine(rows: JobRow[]): Pick<PlanOperation, 'duration' | 'overrun'> {
  const rowOf = new Map<string, JobRow>();
  rows.forEach((row, index) => {
    const namesAll = (other: JobRow): boolean => !other.machines?.length || typeof other.duration === 'object';
    const clash =
      index > 0 && (namesAll(row) || namesAll(rows[0]))
        ? rows[0]
        : row.machines?.map((id) => rowOf.get(id)).find(Boolean);
    if (clash) reportRepeat(row, clash);
    for (const machine of row.machines ?? []) rowOf.set(machine, row);
  });
  const byMachine = (field: 'duration' | 'overrun'): Record<string, number> | undefined => {
    const given = [...rowOf].flatMap(([machine, { [field]: minutes }]) => {
      const own = typeof minutes === 'object' ? new Map(Object.entries(minutes)).get(machine) : minutes;
      return own === undefined ? [] : [[machine, own] as const];
    });
    return given.length > 0 ? Object.fromEntries(given) : undefined;
  };
  return { duration: byMachine('duration'), overrun: byMachine('overrun') };
}

function reportRepeat(row: JobRow, earlier: JobRow): void {
  const remedy = 'Delete one row, or give each its own Operation or machine.';
  row.reader.columns.job.fail(row.row, `repeats ${placeFrom(row, earlier)}. ${remedy}`);
}

/** The values that the rows give. One row may give a value for all, but two may not differ. */
function agreed<Facts extends object>(rows: JobRow[], factsOf: (row: JobRow) => Facts): Facts {
  if (rows.length === 1) return factsOf(rows[0]);
  const first = new Map<string, { value: unknown; row: JobRow }>();
  for (const row of rows) {
    for (const [key, value] of Object.entries(factsOf(row))) {
      const earlier = first.get(key);
      if (!earlier) first.set(key, { value, row });
      else if (!isSame(key, value, earlier.value))
        reportConflict(COLUMN_OF[key] ?? (key as Field<'jobs'>), row, earlier.row);
    }
  }
  return Object.fromEntries([...first].map(([key, { value }]) => [key, value])) as Facts;
}

function isSame(key: string, a: unknown, b: unknown): boolean {
  if (key === 'after') return isDeepStrictEqual(new Set(a as string[]), new Set(b as string[]));
  return a === b || isDeepStrictEqual(a, b);
}

function reportConflict(field: Field<'jobs'>, row: JobRow, earlier: JobRow): void {
  const other = quoted(earlier.reader.columns[field].shown(earlier.row));
  const problem = `differs from ${other} in ${placeFrom(row, earlier)}, for the same job ${row.job}. Keep one of them.`;
  row.reader.columns[field].fail(row.row, problem);
}

function placeFrom(here: JobRow, there: JobRow): string {
  return here.reader === there.reader ? `row ${there.row.number}` : there.reader.place(there.row);
}
