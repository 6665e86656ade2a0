import type { LengthUnit } from '../../../solver/time/typed-length.ts';
import { cleanText } from '../files/sheet.ts';
import type { SheetKind } from '../../model/sheet-columns.ts';
import { headerText } from '../layout/headers.ts';
import type { Recognition } from '../layout/recognise.ts';
import { kindOf } from './survey.ts';

const SHOWN_ROWS = 5;
const SHOWN_COLUMNS = 200;

export interface ColumnPreview {
  header: string;
  field?: string;
  unit?: LengthUnit;
  cells: string[];
}

/** How a sheet was understood, with its first rows, for the planner to correct. */
export interface SheetPreview {
  name: string;
  place: string;
  kind?: SheetKind;
  /** Only a table's columns can be mapped; a matrix has none. */
  isTable: boolean;
  rowCount: number;
  columns: ColumnPreview[];
}

export function previewOf(recognition: Recognition): SheetPreview {
  const { sheet, table, matrix } = recognition;
  const header = table?.header ?? matrix?.header ?? sheet.rows[0];
  const below = sheet.rows.slice(sheet.rows.indexOf(header) + 1);
  const shown = below.slice(0, SHOWN_ROWS);
  const mapped = new Map([...(table?.columns ?? [])].map(([field, { index, unit }]) => [index, { field, unit }]));
  const width = Math.min(SHOWN_COLUMNS, Math.max(...[header, ...shown].map((row) => row.cells.length)));
  const columns = Array.from({ length: width }, (_, index) => ({
    header: headerText(header.cells[index]),
    ...mapped.get(index),
    cells: shown.map((row) => cleanText(row.cells[index]).slice(0, 100)),
  }));
  return {
    name: sheet.name,
    place: sheet.place,
    kind: kindOf(recognition),
    isTable: table !== undefined,
    rowCount: below.length,
    columns: columns.filter((column) => column.header !== '' || column.cells.some(Boolean)),
  };
}
