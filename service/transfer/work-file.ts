import { z } from 'zod';
import { InputError } from '../../solver/plan/issue.ts';
import { isRecord } from '../model/patch.ts';
import type { Run } from '../model/records.ts';
import { displayName, draftCatalog, draftPlan, scenarioContent, storedResult } from '../model/schemas.ts';

const FAMILY = 'shiftwright-work/';
export const WORK_FORMAT = `${FAMILY}1`;

const run = z.custom<Run>(
  (value) => isRecord(value) && typeof value.id === 'string' && typeof value.finishedAt === 'number',
);

const scenario = z.object({
  id: z.uuid(),
  parentId: z.uuid().nullable(),
  name: displayName,
  note: z.string(),
  state: z.enum(['active', 'archived']),
  createdAt: z.int(),
  updatedAt: z.int(),
  content: scenarioContent,
  /** `plan` is a position in the file's `plans`. */
  runs: z.array(z.object({ run, plan: z.int().min(0), result: storedResult })),
});

const workFile = z
  .object({
    format: z.literal(WORK_FORMAT),
    plant: z.object({
      id: z.uuid(),
      name: displayName,
      releasedId: z.uuid().nullable(),
      content: z.object({ plan: draftPlan, catalog: draftCatalog }),
    }),
    scenarios: z.array(scenario).min(1),
    /** The data that the runs solved, each once. */
    plans: z.array(draftPlan),
  })
  .refine(({ scenarios, plans }) => scenarios.every(({ runs }) => runs.every(({ plan }) => plan < plans.length)));

/** A scenario or a whole plant, on its way to another PC. Ids travel with it, so that it can find its way back. */
export type WorkFile = z.infer<typeof workFile>;

export function isWorkFile(json: unknown): json is { format: string } {
  return isRecord(json) && typeof json.format === 'string' && json.format.startsWith(FAMILY);
}

export function parseWorkFile(json: { format: string }, fileName: string): WorkFile {
  if (json.format !== WORK_FORMAT) {
    throw new InputError(`${fileName} was written by a newer release of Shiftwright. Install that release to open it.`);
  }
  const parsed = workFile.safeParse(json);
  if (parsed.success) return parsed.data;
  const place = parsed.error.issues[0].path.join('.') || 'its runs';
  throw new InputError(`${fileName} is damaged at ${place}, so nothing was imported. Export it again.`);
}
