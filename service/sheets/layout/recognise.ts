import { parseLength } from '../../../solver/time/typed-length.ts';
import { type Cell, cleanText, isBlank, type Row, type Sheet } from '../files/sheet.ts';
import { columnsOf, KINDS, type KindSpec, SHEET_KINDS, sheetName, type SheetKind } from '../../model/sheet-columns.ts';
import type { Column, Headers } from './headers.ts';
import { headerKey, wordsOf } from '../../model/sheet-mapping.ts';
import { findMatrix, type MatrixLayout, titledMatrix } from './matrix.ts';

/** A sheet read as rows under a header. */
export interface Table {
  sheet: Sheet;
  kind: SheetKind;
  header: Row;
  columns: Map<string, Column>;
  /** The required columns that it lacks, by field. */
  missing: string[];
}

export interface Recognition {
  sheet: Sheet;
  table?: Table;
  matrix?: MatrixLayout;
  /** For a sheet of no kind: the one that it comes nearest to. */
  nearest?: Table;
  /** One header alone gave the kind, so a sheet that plainly is of this kind displaces it. */
  doubtful?: boolean;
}

const SEARCHED_ROWS = 60;
const MAIN_KINDS = SHEET_KINDS.filter((kind) => KINDS[kind].names.length > 0);
const IN_PLACE_OF_DURATION = ['durationByWorkers', 'durationByLevel'];

/** Tells a sheet's kind by the planner's choice, or else by the words of its name, or else by its headers. */
export function recognise(sheet: Sheet, headers: Headers, chosen?: SheetKind): Recognition {
  const bestOf = (kinds: SheetKind[]): Table | undefined =>
    kinds.map((kind) => asTable(sheet, kind, headers)).sort(byFit)[0];
  const named = chosen ? [chosen] : kindsNamed(sheet.name, 'names');
  const hinted = chosen ? [] : kindsNamed(sheet.name, 'hints');
  const mayBeMatrix = named.includes('changeovers') || hinted.includes('changeovers');
  const titled = named.includes('changeovers') ? titledMatrix(sheet.rows) : undefined;
  if (titled) return { sheet, matrix: titled };

  if (named.length > 0) {
    const table = bestOf([...hinted.filter((kind) => isComplete(asTable(sheet, kind, headers))), ...named])!;
    const isMatrix =
      mayBeMatrix &&
      !isComplete(table) &&
      !(table.columns.has('from') && table.columns.has('to') && !findMatrix(sheet, false));
    const matrix = isMatrix ? findMatrix(sheet, true) : undefined;
    return matrix ? { sheet, matrix } : { sheet, table };
  }

  const fitting = hinted.map((kind) => asTable(sheet, kind, headers)).filter(isComplete);
  const byHeaders = MAIN_KINDS.map((kind) => asTable(sheet, kind, headers)).filter((one) => !namesMachines(one));
  const table = [...fitting, ...byHeaders].sort(byFit)[0];
  if (isComplete(table) && (table.columns.size > 1 || fitting.includes(table))) return { sheet, table };
  const matrix = findMatrix(sheet, false);
  if (matrix) return { sheet, matrix };
  const [only] = table.columns.values();
  if (isComplete(table) && headerKey(only.header) !== 'name') return { sheet, table, doubtful: true };
  return { sheet, nearest: table };
}

/** Takes as the header the first row that names the most columns. */
export function asTable(sheet: Sheet, kind: SheetKind, headers: Headers): Table {
  const tables = sheet.rows.slice(0, SEARCHED_ROWS).map((header): Table => {
    const columns = headers.match(kind, header.cells);
    return { sheet, kind, header, columns, missing: missingFields(kind, columns) };
  });
  const best = tables.reduce((first, table) => (byFit(first, table) > 0 ? table : first));
  if (best.columns.size > 1) return best;
  // A title such as "Machine: all" names one column too, but a header has more words.
  const complete = tables.filter(isComplete);
  const isTitle = ({ header }: Table): boolean =>
    headerKey(header.cells.map(cleanText).join('')) === headerKey(sheetName(kind));
  const candidates = [complete.filter((table) => !isTitle(table)), complete, tables].find((some) => some.length > 0)!;
  return candidates.reduce((first, table) => (wordCells(table.header) > wordCells(first.header) ? table : first));
}

/** Beside a column Machine, a column Name is the machine's and not a server's. */
function namesMachines({ kind, columns }: Table): boolean {
  const keyOf = (field: string): string => headerKey(columns.get(field)?.header ?? '');
  return kind === 'servers' && keyOf('server') === 'name' && keyOf('machines') === 'machine';
}

function missingFields(kind: SheetKind, columns: Map<string, Column>): string[] {
  const hasDuration = kind === 'jobs' && IN_PLACE_OF_DURATION.some((field) => columns.has(field));
  return Object.entries(columnsOf(kind))
    .filter(([field, { required }]) => required && !columns.has(field) && !(hasDuration && field === 'duration'))
    .map(([field]) => field);
}

function byFit(a: Table, b: Table): number {
  return b.columns.size - a.columns.size || Number(isComplete(b)) - Number(isComplete(a));
}

function isComplete(table: Table): boolean {
  return table.missing.length === 0;
}

function wordCells(row: Row): number {
  const isWord = (cell: Cell): boolean =>
    typeof cell === 'string' && !isBlank(cell) && /\p{L}/u.test(cell) && parseLength(cell, '.') === undefined;
  return row.cells.filter(isWord).length;
}

function kindsNamed(name: string, list: 'names' | 'hints'): SheetKind[] {
  const words = wordsOf(name);
  const phrases = new Set([...words, ...words.slice(1).map((word, index) => words[index] + word)]);
  return SHEET_KINDS.filter((kind) => (KINDS[kind] as KindSpec)[list].some((phrase) => phrases.has(headerKey(phrase))));
}
