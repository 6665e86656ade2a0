import { type CellObject, utils, type WorkSheet, write } from '@e965/xlsx';
import Papa from 'papaparse';
import { InputError } from '../../solver/plan/issue.ts';
import { parseDate } from '../../solver/time/typed-date.ts';
import { withStyledHeaders } from './export/header-style.ts';
import { wallToSerial } from './files/workbook-cell.ts';

/** Text is always stored as text, never as a formula. `date` is a local date-time such as `2027-01-18T06:00`. */
export type OutputCell = string | number | undefined | { date: string } | { number: number; format: string };

export interface OutputSheet {
  name: string;
  rows: OutputCell[][];
  /** The first row is a header: it is bold, stays in view and has filter buttons. */
  filter?: boolean;
}

const LONGEST_TEXT = 32_767;
const LONGEST_NAME = 31;
/** Spreadsheets disagree about the days before this one. */
const FIRST_SOUND_DAY = Date.UTC(1900, 2, 1);
const MEASURED_ROWS = 500;

/** An .xlsx file. Sheet names are made legal and distinct. */
export function writeWorkbook(sheets: OutputSheet[]): Uint8Array {
  const book = utils.book_new();
  for (const sheet of sheets) utils.book_append_sheet(book, worksheetOf(sheet), freeName(sheet.name, book.SheetNames));
  const headed = sheets.flatMap(({ filter }, index) => (filter ? index : []));
  return withStyledHeaders(write(book, { type: 'buffer', bookType: 'xlsx', bookSST: true }), headed);
}

/** UTF-8 with a mark, which Excel needs. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function writeCsv({ rows }: OutputSheet): Uint8Array {
  const table = rows.map((row) =>
    Array.from(row, (cell) => (typeof cell === 'string' ? cell.replace(/^'*[-=+@\t\r]/, "'$&") : shown(cell))),
  );
  return new TextEncoder().encode(`\ufeff${Papa.unparse(table, { newline: '\r\n' })}\r\n`);
}

function worksheetOf({ name, rows, filter }: OutputSheet): WorkSheet {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 1);
  const ref = utils.encode_range({ s: { r: 0, c: 0 }, e: { r: Math.max(0, rows.length - 1), c: width - 1 } });
  const measured = rows.slice(0, MEASURED_ROWS);
  const columnWidth = (column: number): number => Math.max(6, ...measured.map((row) => shown(row[column]).length));
  return {
    '!data': rows.map((row, index) => row.map((cell) => cellObject(cell, name, index + 1))) as CellObject[][],
    '!ref': ref,
    '!cols': Array.from({ length: width }, (_, column) => ({ wch: Math.min(60, columnWidth(column) + 3) })),
    ...(filter && { '!autofilter': { ref } }),
  };
}

function cellObject(cell: OutputCell, sheet: string, row: number): CellObject | undefined {
  if (cell === undefined || cell === '') return undefined;
  if (typeof cell === 'number') return Number.isFinite(cell) ? { t: 'n', v: cell } : undefined;
  if (typeof cell === 'string') {
    if (cell.length > LONGEST_TEXT)
      throw new InputError(
        `Row ${row} of the sheet ${sheet} has more text than a cell can hold. Export the plan file instead.`,
      );
    // The file format spells control characters as _x000D_, so text that looks so must be escaped itself.
    return { t: 's', v: cell.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'), z: cell.length < 256 ? '@' : undefined };
  }
  if ('number' in cell) return { t: 'n', v: cell.number, z: cell.format };
  const wall = parseDate(cell.date, 'dmy')?.wall;
  if (wall === undefined || wall < FIRST_SOUND_DAY) return { t: 's', v: cell.date };
  return { t: 'n', v: wallToSerial(wall), z: wall % 60_000 ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd hh:mm' };
}

function shown(cell: OutputCell): string {
  if (typeof cell !== 'object') return String(cell ?? '');
  if ('number' in cell) return cell.format.includes('min') ? `${cell.number} min` : String(cell.number);
  return cell.date.includes(':') ? cell.date.replace('T', ' ') : `${cell.date} 00:00`;
}

function freeName(wanted: string, taken: string[]): string {
  const legal = wanted.replace(/[\\/?*[\]:\p{Cc}]|^'|'$/gu, ' ').trim() || 'Sheet';
  for (let copy = 1; ; copy++) {
    const suffix = copy > 1 ? ` ${copy}` : '';
    const name = legal.slice(0, LONGEST_NAME - suffix.length).replace(/'$/, '') + suffix;
    if (![...taken, 'History'].some((other) => other.toLowerCase() === name.toLowerCase())) return name;
  }
}
