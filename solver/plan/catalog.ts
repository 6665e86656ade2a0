import { z } from 'zod';
import type { Instant, PlanJob, PlanOperation } from './schema.ts';

const id = z.string().min(1);
const amount = z.number().min(0);

const productOperation = z.strictObject({
  id: id.optional(),
  machines: z.array(id).optional(),
  family: id.optional(),
  perPiece: z
    .union([amount, z.record(z.string(), amount)])
    .optional()
    .describe('Minutes, perhaps by machine'),
  perBatch: amount.optional().describe('Minutes'),
  batchSize: z.number().positive().optional().describe('Pieces in a batch. Without it, a job is one batch.'),
  setup: amount.optional(),
  setupOverrun: amount.optional(),
  loads: z.array(z.strictObject({ item: id.optional(), duration: amount })).optional(),
  pausable: z.boolean().optional(),
  overrunShare: amount.optional().describe('0.2 lets the run take a fifth longer'),
});

export const productSchema = z.strictObject({
  id,
  name: z.string().optional(),
  family: id.optional(),
  sameMachine: z.boolean().optional(),
  operations: z.array(productOperation).min(1),
});

export type ProductOperation = z.infer<typeof productOperation>;
export type Product = z.infer<typeof productSchema>;

export interface Order {
  id: string;
  quantity?: number;
  due?: Instant;
}

type Minutes = NonNullable<PlanOperation['duration']>;

/** The job that makes `order.quantity` pieces of a product. It needs no catalog from then on. */
export function jobFromProduct(product: Product, order: Order): PlanJob {
  const operations = product.operations.map((operation) => operationFor(operation, order.quantity ?? 1));
  const job = {
    id: order.id,
    product: product.id,
    quantity: order.quantity,
    due: order.due,
    // A job's family would default to its own id, and two jobs of one product need no changeover.
    family: product.family ?? product.id,
    sameMachine: product.sameMachine,
  };
  if (operations.length > 1) return defined({ ...job, operations });
  const { id: _id, ...only } = operations[0];
  return defined({ ...job, ...only });
}

function operationFor(operation: ProductOperation, quantity: number): PlanOperation {
  const { perPiece = 0, perBatch = 0, batchSize, overrunShare, loads, machines, ...plain } = operation;
  const batches = batchSize ? Math.ceil(trimNoise(quantity / batchSize)) : 1;
  const duration = mapMinutes(perPiece, (minutes) => minutes * quantity + perBatch * batches);
  return defined({
    ...plain,
    duration,
    machines: machines && [...machines],
    loads: loads?.map((load) => ({ ...load })),
    overrun: overrunShare ? mapMinutes(duration, (minutes) => minutes * overrunShare) : undefined,
  });
}

function mapMinutes(minutes: Minutes, change: (minutes: number) => number): Minutes {
  if (typeof minutes === 'number') return trimNoise(change(minutes));
  return Object.fromEntries(Object.entries(minutes).map(([machine, each]) => [machine, trimNoise(change(each))]));
}

/** 0.1 × 3 should read 0.3 in the grid. */
function trimNoise(value: number): number {
  return Number(value.toPrecision(12));
}

/** The same fields, less those that are `undefined`. Not for records keyed by the user's ids. */
export function defined<Fields extends object>(fields: Fields): Fields {
  const kept = {} as Fields;
  for (const field in fields) if (fields[field] !== undefined) kept[field] = fields[field];
  return kept;
}
