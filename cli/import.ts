import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import { SHEET_LIMITS, tooLarge } from '../service/model/sheet-limits.ts';
import type { ImportOptions } from '../service/sheets/import/context.ts';
import { InputError } from '../solver/plan/issue.ts';
import { readBytes, writeOutput } from './files.ts';

function readSheetFile(path: string): { name: string; bytes: Uint8Array } {
  const size = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  if (size > SHEET_LIMITS.fileBytes) throw new InputError(`${basename(path)} ${tooLarge(size)}`);
  return { name: basename(path), bytes: readBytes(path) };
}

async function run(paths: string[], { out, ...options }: ImportOptions & { out?: string }): Promise<void> {
  const files = paths.map(readSheetFile);
  const { importSheets } = await import('../service/sheets/import/import-sheets.ts');
  const { imported, errors, warnings } = importSheets(files, options);
  if (!imported) throw new InputError(errors.join('\n'));
  for (const warning of warnings) console.error(`Warning: ${warning}`);
  const json = `${JSON.stringify(imported.plan, null, 2)}\n`;
  if (out === undefined) process.stdout.write(json);
  else writeOutput(out, json);
}

export function addImport(program: Command): void {
  program
    .command('import')
    .description('turn workbooks and CSV files into a plan')
    .argument('<file...>', '.xlsx, .xls, .ods, CSV or tab-separated text')
    .option('--start <local>', 'when the plan starts, such as 2027-01-18T06:00')
    .option('--time-zone <zone>', "the plant's zone, such as Europe/Prague (default: UTC)")
    .addOption(new Option('--date-order <order>', 'how to read 02/03/2027').choices(['dmy', 'mdy']))
    .option('--out <file>', 'write the plan to this file, not to standard output')
    .action(run);
}
