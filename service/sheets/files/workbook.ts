import { type CellObject, type Range, read, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { SHEET_LIMITS, TOO_MANY_CELLS, TOO_MANY_ROWS } from '../../model/sheet-limits.ts';
import { DAMAGED, inspectArchive } from './archive.ts';
import { type Cell, type Row, type Sheet, type SourceFile, UnreadableFile } from './sheet.ts';
import { workbookCell, type WorkbookTraits } from './workbook-cell.ts';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

export function isWorkbook(bytes: Uint8Array): boolean {
  return startsWith(bytes, ZIP) || startsWith(bytes, COMPOUND_FILE);
}

/** Web pages and XML that reporting tools save with the ending .xls. */
export function isMarkupWorkbook(text: string): boolean {
  return /^\s*<(?:\?xml|!doctype|html|table|meta|head)/i.test(text.slice(0, 200));
}

export function readWorkbook({ name, bytes }: SourceFile): Sheet[] {
  const archive = startsWith(bytes, ZIP) ? inspectArchive(bytes) : undefined;
  const isOpenDocument = archive?.isOpenDocument ?? false;
  const book = open(() =>
    read(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), {
      dense: true,
      cellNF: true,
      cellHTML: false,
      cellText: isOpenDocument,
      cellFormula: archive !== undefined && !isOpenDocument,
      sheetStubs: !isOpenDocument,
    }),
  );
  return sheetsOf(name, book, archive?.lacksValues ?? false);
}

export function readMarkupWorkbook(name: string, text: string): Sheet[] {
  const book = open(() => read(text, { type: 'string', dense: true, raw: true, cellNF: true, cellText: false }));
  return sheetsOf(name, book, false);
}

function open(parse: () => WorkBook): WorkBook {
  try {
    return parse();
  } catch (error) {
    const reason = String(error);
    if (/password|encrypt/i.test(reason)) throw new UnreadableFile('has a password. Save a copy without one.');
    const isOtherKind = /unsupported zip file|could not find|cannot find|unrecognized/i.test(reason);
    throw new UnreadableFile(isOtherKind ? 'holds no workbook. Save the table as .xlsx or CSV.' : DAMAGED);
  }
}

function sheetsOf(fileName: string, book: WorkBook, lacksValues: boolean): Sheet[] {
  const traits = { date1904: Boolean(book.Workbook?.WBProps?.date1904), lacksValues };
  return book.SheetNames.map((name, index) => {
    if (!book.Sheets[name]) throw new UnreadableFile(DAMAGED);
    const hidden = Boolean(book.Workbook?.Sheets?.[index]?.Hidden);
    return {
      name,
      place: `${fileName}, sheet ${name}`,
      rows: rowsOf(book.Sheets[name], traits),
      warnings: hidden ? ['it is hidden, and was read like the others.'] : [],
    };
  });
}

function rowsOf(sheet: WorkSheet, traits: WorkbookTraits): Row[] {
  const data: CellObject[][] = sheet['!data'] ?? [];
  const grid: Cell[][] = [];
  // Both levels are sparse, and forEach passes over the holes.
  data.forEach((source, row) => {
    source?.forEach((object, column) => {
      const cell = object && workbookCell(object, traits);
      if (cell !== undefined && cell !== '') (grid[row] ??= [])[column] = cell;
    });
  });
  fillMerged(grid, sheet['!merges'] ?? []);
  const rows: Row[] = [];
  grid.forEach((cells, index) => rows.push({ number: index + 1, cells }));
  if (rows.length > SHEET_LIMITS.rows) throw new UnreadableFile(TOO_MANY_ROWS);
  return rows;
}

function fillMerged(grid: Cell[][], merges: Range[]): void {
  let filled = 0;
  for (const { s: first, e: last } of merges) {
    const cell = grid[first.r]?.[first.c];
    if (cell === undefined) continue;
    for (let row = first.r + 1; row <= Math.min(last.r, grid.length - 1); row++) {
      if (++filled > SHEET_LIMITS.cells) throw new UnreadableFile(TOO_MANY_CELLS);
      if (grid[row]) grid[row][first.c] = cell;
    }
  }
}

function startsWith(bytes: Uint8Array, signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}
