import { z } from 'zod';
import { action } from '../action.ts';

const cell = z.union([
  z.string(),
  z.number(),
  z.object({ date: z.string() }),
  z.object({ number: z.number(), format: z.string() }),
]);

// An empty cell crosses the link as null.
const row = z.array(cell.nullish().transform((value) => value ?? undefined));

export const reports = {
  /** An .xlsx file of tables that a screen has worked out. */
  workbook: action(
    z.object({
      sheets: z.array(z.object({ name: z.string(), rows: z.array(row), filter: z.boolean().optional() })).min(1),
    }),
    async ({ sheets }) => (await import('../sheets/write-workbook.ts')).writeWorkbook(sheets),
  ),
};
