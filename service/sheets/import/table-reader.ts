import type { Instant } from '../../../solver/plan/schema.ts';
import type { DayEdge } from '../../../solver/time/typed-date.ts';
import { parseLength } from '../../../solver/time/typed-length.ts';
import { type Cell, cleanText, columnLetter, isBlank, rawText, type Row, type Sheet } from '../files/sheet.ts';
import { columnsOf, type Field, sheetName, type SheetKind } from '../../model/sheet-columns.ts';
import { type Headers, headerText } from '../layout/headers.ts';
import { headerKey } from '../../model/sheet-mapping.ts';
import type { Table } from '../layout/recognise.ts';
import { CellReader } from './cell-reader.ts';
import type { ImportContext } from './context.ts';
import { DateReader } from './dates.ts';
import { settleMark } from './decimal-mark.ts';
import { listed, quoted } from './findings.ts';

const TOTALS = new Set(['total', 'totals', 'grandtotal', 'sum', 'summe', 'celkem']);

/** The data rows of a table, and a reader for each of its kind's columns, whether the sheet has it or not. */
export class TableReader<Kind extends SheetKind = SheetKind> {
  readonly context: ImportContext;
  readonly table: Table;
  readonly sheet: Sheet;
  readonly rows: Row[];
  readonly columns: Record<Field<Kind>, CellReader>;
  readonly dates: DateReader;

  constructor(context: ImportContext, table: Table) {
    this.context = context;
    this.table = table;
    this.sheet = table.sheet;
    this.rows = dataRows(table, context.exported.has(table.sheet.place));
    const specs = Object.entries(columnsOf(table.kind));
    const readers = specs.map(([field, { names }]) => {
      const column = table.columns.get(field) ?? { index: -1, header: names[0] };
      const cells = (): Cell[] => this.rows.map((row) => row.cells[column.index]);
      const settle = (): '.' | ',' => settleMark(context, this.sheet, `column ${column.header}`, cells());
      return [field, new CellReader(context, this.sheet, column, settle)];
    });
    this.columns = Object.fromEntries(readers);
    const timed = specs.flatMap(([field, spec]) => (spec.timed ? (table.columns.get(field)?.index ?? []) : []));
    this.dates = new DateReader(this.rows, timed);
  }

  has(field: Field<Kind>): boolean {
    return this.table.columns.has(field);
  }

  place(row: Row): string {
    return `${this.sheet.place}, row ${row.number}`;
  }

  instant(field: Field<Kind>, row: Row, edge: DayEdge = 'start'): Instant | undefined {
    return this.dates.instant(this.columns[field], row, edge);
  }

  /** Reports the required columns that are missing, but for those `waived`, and the columns that go unused. */
  checkColumns(headers: Headers, waived: string[]): void {
    const { kind, header, columns, missing } = this.table;
    const { findings, options } = this.context;
    for (const field of missing.filter((name) => !waived.includes(name))) {
      const [name, ...others] = columnsOf(kind)[field].names;
      const found = listed(header.cells.map(headerText).filter(Boolean));
      const remedy = options.into
        ? 'Choose the column that holds it.'
        : `Head one column ${[name, ...others.slice(0, 2)].join(' or ')}.`;
      findings.error(
        `${this.place(header)}: a ${sheetName(kind)} sheet needs a column ${name}, and this has ${found}. ${remedy}`,
      );
    }
    const used = new Set([...columns.values()].map((column) => column.index));
    const unused = new Map<number, string>();
    header.cells.forEach((cell, index) => {
      if (isBlank(cell) || used.has(index)) return;
      used.add(index);
      if (!headers.isLeftOut(kind, headerText(cell))) unused.set(index, headerText(cell));
    });
    for (const row of this.rows) {
      row.cells.forEach((cell, index) => {
        if (used.has(index) || isBlank(cell)) return;
        unused.set(index, `${columnLetter(index)} (no header)`);
        if (this.sheet.separator !== ',' || index < header.cells.length || !/^\d/.test(cleanText(cell))) return;
        const problem = `${quoted(cleanText(cell))} stands beyond the last column. Put quotes around any cell that holds a comma.`;
        findings.error(`${this.place(row)}: ${problem}`);
      });
    }
    if (unused.size > 0)
      findings.warn(`${this.sheet.place}: these columns are not used: ${listed([...unused.values()], 500)}.`);
  }
}

export function readersOf<Kind extends SheetKind>(readers: TableReader[], kind: Kind): TableReader<Kind>[] {
  return readers.filter((reader) => reader.table.kind === kind) as unknown as TableReader<Kind>[];
}

export function isTotalsLabel(cell: Cell): boolean {
  return TOTALS.has(headerKey(cleanText(cell)));
}

export function holdsOnlyTotals(row: Row): boolean {
  return row.cells.every((cell) => isBlank(cell) || isNumeric(cell) || isTotalsLabel(cell));
}

function dataRows(table: Table, isExported: boolean): Row[] {
  const below = table.sheet.rows.slice(table.sheet.rows.indexOf(table.header) + 1);
  if (isExported) return below.filter((row) => row.cells.some((cell) => rawText(cell) !== ''));
  const indices = [...table.columns.values()].map((column) => column.index);
  const rows = below.filter((row) => !isDecoration(row, table.header, indices));
  while (rows.length > 0 && isTotalsRow(rows, table)) rows.pop();
  return rows;
}

/** An empty row, a ruled line, or the header again at the top of a printed page. */
function isDecoration(row: Row, header: Row, indices: number[]): boolean {
  if (indices.length > 1 && indices.every((index) => row.cells[index] === header.cells[index])) return true;
  return row.cells.every((cell) => /^(?:[-=_]{3,})?$/.test(cleanText(cell)));
}

function isTotalsRow(rows: Row[], { kind, columns }: Table): boolean {
  const last = rows.at(-1)!;
  if (!holdsOnlyTotals(last)) return false;
  if (last.cells.some(isTotalsLabel)) return true;
  // Job 4711 of 90 minutes is only numbers too. A number in place of the id is a total only if it counts the rows above.
  const key = Object.entries(columnsOf(kind)).find(([, spec]) => spec.required)![0];
  const idOf = (row: Row): string => cleanText(row.cells[columns.get(key)?.index ?? -1]);
  if (idOf(last) === '') return true;
  const above = rows.slice(0, -1).map(idOf);
  const counts = [above.length, new Set(above).size];
  return above.length > 1 && counts.includes(Number(idOf(last))) && !above.some(isNumeric);
}

function isNumeric(cell: Cell): boolean {
  if (typeof cell === 'object') return cell.kind === 'number' || cell.kind === 'time';
  const text = cleanText(cell);
  return (parseLength(text, '.') ?? parseLength(text, ',')) !== undefined;
}
