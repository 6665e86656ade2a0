import type { z } from 'zod';
import type { CallContext } from '../rpc/server.ts';
import { validate } from '../rpc/validate.ts';

export type TaskContext<Progress = never> = CallContext<Progress>;

/** Work for a solver process. It may block: if it does not answer soon after an abort, its process is ended. */
export function task<Schema extends z.ZodType, Output, Progress = never>(
  schema: Schema,
  run: (input: z.output<Schema>, context: TaskContext<Progress>) => Output,
): (input: z.input<Schema>, context: TaskContext<Progress>) => Output {
  return (input, context) => run(validate(schema, input), context);
}
