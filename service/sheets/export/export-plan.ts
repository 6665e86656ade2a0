import { InputError } from '../../../solver/plan/issue.ts';
import type { Result } from '../../../solver/plan/result.ts';
import type { Plan } from '../../../solver/plan/schema.ts';
import { writeCsv, writeWorkbook } from '../write-workbook.ts';
import { goalSheets, planSheet } from './goal-sheets.ts';
import { costsSheet, jobsSheet } from './job-sheets.ts';
import { plantSheets } from './plant-sheets.ts';
import { Report } from './report-sheets.ts';

/** The whole plan in the layout that the import reads, after the result's sheets if there is one. */
export function exportWorkbook(plan: Plan, result?: Partial<Result>): Uint8Array {
  const { jobs = [] } = plan;
  return writeWorkbook([
    ...(result ? new Report(plan, result).sheets() : []),
    ...jobsSheet(jobs),
    ...plantSheets(plan),
    ...costsSheet(jobs),
    ...goalSheets(plan),
    ...planSheet(plan),
  ]);
}

/** One table: the schedule or decision if there is a result, and else the jobs. */
export function exportCsv(plan: Plan, result?: Partial<Result>): Uint8Array {
  const report = result && new Report(plan, result);
  const [sheet] = report ? [result.schedule ? report.byMachine() : report.decision()] : jobsSheet(plan.jobs ?? []);
  if (!sheet || sheet.rows.length < 2)
    throw new InputError(
      `There ${result ? 'is no schedule' : 'are no jobs'} to write as CSV. Export a workbook instead.`,
    );
  return writeCsv(sheet);
}
