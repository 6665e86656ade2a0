import { defined } from '../../../solver/plan/catalog.ts';
import type { PlanTable } from '../../../solver/plan/schema.ts';
import { cleanText, columnLetter, isBlank, rawText, type Row, type Sheet } from '../files/sheet.ts';
import { MATRIX } from '../../model/sheet-columns.ts';
import { wordsOf } from '../../model/sheet-mapping.ts';
import { unitNamed } from '../../../solver/time/typed-length.ts';
import { splitUnit } from '../layout/headers.ts';
import type { MatrixLayout } from '../layout/matrix.ts';
import { SHEET_LIMITS, thousands } from '../../model/sheet-limits.ts';
import { CellReader } from './cell-reader.ts';
import type { ImportContext } from './context.ts';
import { settleMark } from './decimal-mark.ts';
import { listed } from './findings.ts';
import { isTotalsLabel, type TableReader } from './table-reader.ts';

/** The id of the table that a sheet gives without naming it, which applies to every machine. */
export const COMMON_TABLE = 'Changeovers';

type Entry = number | null;
/** By family before, where `undefined` is a machine set up for nothing, and then by family after. */
type Pairs = Map<string | undefined, Map<string, Entry>>;

export interface TableDraft {
  id: string;
  isCommon: boolean;
  place: string;
  families: Set<string>;
  times: Pairs;
  overruns?: Pairs;
}

export type TableDrafts = Map<string, TableDraft>;

export function readChangeoverRows(
  { context, sheet, rows, columns }: TableReader<'changeovers'>,
  drafts: TableDrafts,
): void {
  for (const row of rows) {
    const draft = draftOf(context, sheet, drafts, columns.table.text(row));
    const isFirst = columns.from.require(row).shown(row) === MATRIX.first;
    const [from, to] = [isFirst ? undefined : columns.from.family(row), columns.to.require(row).family(row)];
    if (to === undefined || (from === undefined && !isFirst)) continue;
    draft.families.add(from ?? to).add(to);
    record(draft.times, from, to, columns.time, row);
    if (!columns.overrun.isBlank(row)) record((draft.overruns ??= new Map()), from, to, columns.overrun, row);
  }
}

export function readMatrix(context: ImportContext, sheet: Sheet, matrix: MatrixLayout, drafts: TableDrafts): void {
  const { header, side, table } = matrix;
  const isExported = context.exported.has(sheet.place);
  const draft = draftOf(context, sheet, drafts, table && (isExported ? rawText(table) : cleanText(table)));
  const pairs = matrix.holdsOverruns ? (draft.overruns ??= new Map()) : draft.times;
  if (!header) return;

  const rows = matrix.rows.filter((row) => isExported || !row.cells.every(isBlank));
  const isTotals = (row: Row): boolean => isTotalsLabel(row.cells[side]) || isBlank(row.cells[side]);
  if (!isExported && rows.length > 1 && isTotals(rows.at(-1)!)) rows.pop();
  let mark: '.' | ',' | undefined;
  const settle = (): '.' | ',' =>
    (mark ??= settleMark(
      context,
      sheet,
      'the matrix',
      rows.flatMap((row) => row.cells.slice(side + 1)),
    ));
  const corner = cleanText(header.cells[side]);
  const unit = splitUnit(corner).unit ?? wordsOf(corner).map(unitNamed).find(Boolean);
  const readerAt = (index: number, name: string): CellReader =>
    new CellReader(context, sheet, { index, header: name || columnLetter(index), unit }, settle);

  const columns = new Map<number, { reader: CellReader; to: string }>();
  header.cells.forEach((cell, index) => {
    const reader = readerAt(index, cleanText(cell));
    const to = index > side && (isExported || !isTotalsLabel(cell)) ? reader.family(header) : undefined;
    if (to !== undefined) columns.set(index, { reader, to });
  });
  for (const { to } of columns.values()) draft.families.add(to);

  const labels = readerAt(side, '');
  for (const row of rows) {
    // A family may itself be called "(first)". Its own row then comes before the row of first setups.
    const isFirst =
      labels.shown(row) === MATRIX.first && (!draft.families.has(MATRIX.first) || pairs.has(MATRIX.first));
    const from = isFirst ? undefined : labels.require(row).family(row);
    if (from === undefined && !isFirst) continue;
    if (from !== undefined) draft.families.add(from);
    for (const { reader, to } of columns.values()) record(pairs, from, to, reader, row);
    const stray = row.cells.findIndex(
      (cell, index) => index > side && !columns.has(index) && isBlank(header.cells[index]) && !isBlank(cell),
    );
    if (stray >= 0) context.findings.warn(`${readerAt(stray, '').place(row)} has no family above it, and is not used.`);
  }
}

function draftOf(context: ImportContext, sheet: Sheet, drafts: TableDrafts, name: string | undefined): TableDraft {
  const id = name || COMMON_TABLE;
  if (!drafts.has(id)) {
    context.tables.add(id);
    context.origins.set(`changeovers/${drafts.size}`, sheet.place);
    drafts.set(id, { id, isCommon: !name, place: sheet.place, families: new Set(), times: new Map() });
  }
  return drafts.get(id)!;
}

export function readChangeover(column: CellReader, row: Row): Entry | undefined {
  return column.shown(row).toLowerCase() === MATRIX.forbidden ? null : column.length(row);
}

function record(pairs: Pairs, from: string | undefined, to: string, column: CellReader, row: Row): void {
  // Many people put a dash where a family meets itself.
  const entry = from === to && /^[-–—]$/.test(column.shown(row)) ? 0 : readChangeover(column, row);
  if (entry === undefined) return;
  if (!pairs.has(from)) pairs.set(from, new Map());
  const earlier = pairs.get(from)!.get(to);
  if (earlier === undefined || earlier === entry) pairs.get(from)!.set(to, entry);
  else column.fail(row, `differs from an earlier time for ${from ?? MATRIX.first} to ${to}. Keep one of them.`);
}

/** Fills the gaps of a table with 0, and adds the families that it lacks of those `needed`. */
export function finishTable(
  { findings }: ImportContext,
  draft: TableDraft,
  needed: Iterable<string>,
): PlanTable | undefined {
  const own = [...draft.families];
  const lacking = [...new Set(needed)].filter((family) => !draft.families.has(family));
  const families = [...own, ...lacking];
  if (families.length > SHEET_LIMITS.families) {
    const remedy = 'A job with no Family is a family of its own, so give the jobs a column Family.';
    return findings.error(
      `${draft.place}: the table would have more than ${thousands(SHEET_LIMITS.families)} families. ${remedy}`,
    );
  }
  const gaps = own.flatMap((from) =>
    own.filter((to) => from !== to && !draft.times.get(from)?.has(to)).map((to) => `${from} to ${to}`),
  );
  if (gaps.length > 0) findings.warn(`${draft.place}: no time is given for ${listed(gaps, 200)}, so it is 0.`);
  if (lacking.length > 0)
    findings.warn(`${draft.place}: the table lacks ${listed(lacking, 200)}, so changeovers from and to that are 0.`);

  const rowOf = (pairs: Pairs, from: string | undefined): Entry[] => {
    const given = pairs.get(from);
    return families.map((to) => (given?.has(to) ? given.get(to)! : 0));
  };
  const { id, times, overruns } = draft;
  return defined({
    id,
    families,
    times: families.map((from) => rowOf(times, from)),
    first: times.has(undefined) ? rowOf(times, undefined) : undefined,
    overruns: overruns && families.map((from) => rowOf(overruns, from)),
  });
}
