import { PLAN_FORMAT } from '../../../solver/plan/schema.ts';
import { readSheets } from '../files/read-file.ts';
import { isBlank, type Sheet, type SourceFile, UnreadableFile } from '../files/sheet.ts';
import { columnsOf, REPORT_SHEETS, sheetName, type SheetKind } from '../../model/sheet-columns.ts';
import type { Headers } from '../layout/headers.ts';
import { type Recognition, recognise } from '../layout/recognise.ts';
import type { ImportOptions } from './context.ts';
import type { Findings } from './findings.ts';
import { statedFormat } from './plan-sheet.ts';

export interface Survey {
  /** Every sheet that holds something, in the order given. */
  sheets: Recognition[];
  exported: Set<string>;
}

const REPORT_NAMES = new Set(Object.values(REPORT_SHEETS));

export function kindOf({ table, matrix }: Recognition): SheetKind | undefined {
  return matrix ? 'changeovers' : table?.kind;
}

/** Opens the files and tells the kind of each sheet. */
export function survey(files: SourceFile[], options: ImportOptions, headers: Headers, findings: Findings): Survey {
  const chosen = new Map(options.mapping?.sheets.map(({ name, kind }) => [name, kind]));
  const exported = new Set<string>();
  const found = files.flatMap((file) => {
    const own = open(file, files, headers, findings).map((sheet): Recognition => {
      const kind = chosen.get(sheet.name);
      return kind === null ? { sheet } : recognise(sheet, headers, kind);
    });
    const planSheet = own.find(({ table }) => table?.kind === 'plan')?.table;
    const format = planSheet && statedFormat(planSheet);
    if (format === PLAN_FORMAT) own.forEach(({ sheet }) => exported.add(sheet.place));
    else if (format) findings.error(`${planSheet!.sheet.place}: the format ${format} needs a newer Shiftwright.`);
    return own.filter(
      ({ sheet }) => sheet.name !== REPORT_SHEETS.guide && !(planSheet && REPORT_NAMES.has(sheet.name)),
    );
  });

  const plain = new Set(found.filter(({ doubtful }) => !doubtful).map(kindOf));
  const sheets = found.map((one) => (one.doubtful && plain.has(kindOf(one)) ? { sheet: one.sheet } : one));
  const candidates = sheets.filter(({ sheet }) => chosen.get(sheet.name) !== null);
  if (options.into && candidates.length > 0 && !sheets.some(kindOf)) {
    // Headers in another language: the planner is about to map them, most likely for jobs.
    const longest = candidates.reduce((a, b) => (b.sheet.rows.length > a.sheet.rows.length ? b : a));
    Object.assign(longest, recognise(longest.sheet, headers, 'jobs'));
  }
  const nothingKnown = !sheets.some(kindOf);
  for (const one of candidates) {
    const { place, warnings } = one.sheet;
    if (kindOf(one)) warnings.forEach((warning) => findings.warn(`${place}: ${warning}`));
    else if (nothingKnown)
      findings.error(`${place}: ${whyUnknown(one)}. A list of jobs needs the headers Job and Duration.`);
    else findings.warn(`${place} was passed over: ${whyUnknown(one)}.`);
  }
  if (nothingKnown && !findings.failed)
    findings.error(
      `${files.map((file) => file.name).join(', ')}: there is nothing to import, as every sheet is empty or left out.`,
    );
  return { sheets, exported };
}

function open(file: SourceFile, files: SourceFile[], headers: Headers, findings: Findings): Sheet[] {
  try {
    const sheets = readSheets(file, files, (cells) => headers.count(cells));
    return sheets.filter(({ rows }) => rows.some((row) => !row.cells.every(isBlank)));
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    findings.error(`${file.name} ${error.message}`);
    return [];
  }
}

function whyUnknown({ nearest }: Recognition): string {
  if (!nearest || nearest.columns.size === 0 || nearest.missing.length === 0)
    return 'neither its name nor its headers say what it holds';
  const lacking = nearest.missing.map((field) => columnsOf(nearest.kind)[field].names[0]).join(' and ');
  return `it is like a ${sheetName(nearest.kind)} sheet, but has no column ${lacking}`;
}
