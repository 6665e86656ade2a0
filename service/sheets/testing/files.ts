import { expect } from 'vitest';
import type { ImportOptions } from '../import/context.ts';
import { importSheets } from '../import/import-sheets.ts';

export const PRAGUE = { start: '2027-01-18T06:00', timeZone: 'Europe/Prague' };

export type Files = Record<string, string | Uint8Array>;

export function attempt(files: Files, options: ImportOptions = {}) {
  const sources = Object.entries(files).map(([name, content]) => ({ name, bytes: Buffer.from(content) }));
  return importSheets(sources, options);
}

export function imported(files: Files, options: ImportOptions = {}) {
  const { imported, errors, warnings } = attempt(files, options);
  expect(errors).toEqual([]);
  return { ...imported!, jobs: imported!.plan.jobs!, warnings };
}

export function refused(files: Files, options: ImportOptions = {}) {
  const { imported, errors } = attempt(files, options);
  expect(imported).toBeUndefined();
  return errors;
}
