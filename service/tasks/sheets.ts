import { z } from 'zod';
import { draftCatalog, draftPlan, storedResult } from '../model/schemas.ts';
import { mappingSchema } from '../model/sheet-mapping.ts';
import { task } from './task.ts';

// A large workbook takes seconds, so these run beside the service, which goes on saving edits meanwhile.

const importRequest = z.object({
  files: z.array(z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) })),
  into: z.object({ plan: draftPlan, catalog: draftCatalog }),
  mapping: mappingSchema,
  dateOrder: z.enum(['dmy', 'mdy']).optional(),
});

export const importSheets = task(importRequest, async ({ files, ...options }) => {
  const sheets = await import('../sheets/import/import-sheets.ts');
  return sheets.importSheets(files, options);
});

const exportRequest = z.object({ plan: draftPlan, result: storedResult.optional(), format: z.enum(['xlsx', 'csv']) });

export const exportSheets = task(exportRequest, async ({ plan, result, format }) => {
  const { exportCsv, exportWorkbook } = await import('../sheets/export/export-plan.ts');
  return (format === 'csv' ? exportCsv : exportWorkbook)(plan, result);
});

export const sheetTemplate = task(z.object({ today: z.iso.date() }), async ({ today }) => {
  const { templateWorkbook } = await import('../sheets/export/template.ts');
  return templateWorkbook(today);
});
