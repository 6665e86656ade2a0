import { z } from 'zod';
import { InputError } from './issue.ts';
import type { Decision } from './result.ts';

const visit = z.looseObject({ start: z.number(), end: z.number(), server: z.string().nullish() });
const ids = z.array(z.string());
const jobsByMachine = z.record(z.string(), ids);

// Loose, since a result may come from a newer release or from another program.
const decisionSchema = z.looseObject({
  schedule: z
    .array(
      z.looseObject({
        job: z.string(),
        operation: z.string().optional(),
        machine: z.string(),
        start: z.number(),
        end: z.number(),
        setup: visit.nullish(),
        loads: z.array(visit).optional(),
        workers: z.int().min(0).optional(),
      }),
    )
    .optional(),
  list: ids.optional(),
  opening: ids.optional(),
  replies: z
    .array(z.looseObject({ first: z.string(), from: z.number(), to: z.number(), machines: jobsByMachine }))
    .optional(),
  playbook: z.array(jobsByMachine).optional(),
  loading: z.record(z.string(), z.string()).optional(),
  chosen: ids.optional(),
  proof: z
    .looseObject({
      revisions: z.array(
        z.looseObject({
          weight: z.number().min(0),
          moves: z.record(z.string(), z.string()).optional(),
          drop: ids.optional(),
          add: ids.optional(),
        }),
      ),
      limitPrices: z.array(z.number().min(0)).optional(),
    })
    .optional(),
  wheel: ids.optional(),
});

/** The input itself, once it is known to have the form of a result. Throws an InputError otherwise. */
export function parseDecision(input: unknown): Decision {
  const issue = decisionSchema.safeParse(input).error?.issues[0];
  if (!issue) return input as Decision;
  const place = issue.path.map((key) => (typeof key === 'number' ? `entry ${key + 1}` : String(key))).join(', ');
  throw new InputError(`The result${place && `'s ${place}`}: ${issue.message}. Give it the form that "solve" writes.`);
}
