import type { z } from 'zod';
import type { Store } from '../db/store.ts';
import type { Emit } from './events.ts';
import type { CallContext } from './rpc/server.ts';
import { validate } from './rpc/validate.ts';
import type { RunQueue } from './solving/run-queue.ts';
import type { SolverPool } from './solving/solver-pool.ts';
import type { Contents } from './storage/contents.ts';
import type { Storage } from './storage/storage.ts';

export interface ActionContext extends CallContext {
  storage: Storage;
  /** Reading this, or `contents`, throws while the database cannot be opened. */
  store: Store;
  contents: Contents;
  solver: SolverPool;
  queue: RunQueue;
  emit: Emit;
}

/** One function of the API, behind the schema of its input. The client's types are inferred from it. */
export function action<Schema extends z.ZodType, Output>(
  schema: Schema,
  run: (input: z.output<Schema>, context: ActionContext) => Output,
): (input: z.input<Schema>, context: ActionContext) => Output {
  return (input, context) => run(validate(schema, input), context);
}
