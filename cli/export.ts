import { extname } from 'node:path';
import type { Command } from 'commander';
import { check } from '../solver/goals/check.ts';
import { InputError } from '../solver/plan/issue.ts';
import type { Result } from '../solver/plan/result.ts';
import type { Plan } from '../solver/plan/schema.ts';
import { readDecision, readPlan, writeOutput } from './files.ts';

/** The key figures are the checker's, whatever the file claims. */
function readResult(plan: Plan, path: string): Partial<Result> {
  const result: Partial<Result> = readDecision(path);
  if (result.status === 'infeasible' || result.status === 'unknown') return result;
  const { valid, violations, measures } = check(plan, result);
  if (valid) return { ...result, measures };
  console.error(`Warning: ${path} breaks the plan's rules. ${violations[0].message}`);
  return { ...result, measures, status: undefined, reasons: violations.map(({ message }) => message) };
}

async function run(planPath: string, resultPath: string | undefined, { out }: { out: string }): Promise<void> {
  const ending = extname(out).toLowerCase();
  if (ending === '.xls' || ending === '.ods')
    throw new InputError(`Cannot write ${out}: the export writes .xlsx, .csv or .json. Change the ending.`);
  const plan = readPlan(planPath);
  if (ending === '.json') return writeOutput(out, `${JSON.stringify(plan, null, 2)}\n`);
  const result = resultPath === undefined ? undefined : readResult(plan, resultPath);
  const { exportCsv, exportWorkbook } = await import('../service/sheets/export/export-plan.ts');
  writeOutput(out, (ending === '.csv' ? exportCsv : exportWorkbook)(plan, result));
}

export function addExport(program: Command): void {
  program
    .command('export')
    .description('write a plan, and its schedule if given, as a workbook')
    .argument('<plan>', 'a plan file')
    .argument('[result]', 'a result file')
    .requiredOption(
      '--out <file>',
      '.xlsx for the workbook; .csv for the schedule, or else the jobs; .json for the plan',
    )
    .action(run);
}
