import { formatLocal } from '../../../solver/time/clock.ts';
import { splitList, splitPairs } from '../../../solver/plan/editing/typed-list.ts';
import { markFor, parseNumber } from '../../../solver/time/typed-number.ts';
import { cleanText, type Row } from '../files/sheet.ts';
import { headerKey } from '../../model/sheet-mapping.ts';
import type { Table } from '../layout/recognise.ts';
import { FRAME_LABELS, OPEN_BUDGET, type Setting, SETTINGS } from '../layout/settings.ts';
import type { CellReader } from './cell-reader.ts';
import type { TableReader } from './table-reader.ts';

type Tree = Record<string, unknown>;

/** The Format row, which only the export writes. */
export function statedFormat({ sheet, columns }: Table): string | undefined {
  const textAt = (row: Row, field: string): string => cleanText(row.cells[columns.get(field)?.index ?? -1]);
  const row = sheet.rows.find((candidate) => textAt(candidate, 'setting') === FRAME_LABELS.format);
  return row && textAt(row, 'value');
}

export function readFrame(reader: TableReader<'plan'>): { start?: string; timeZone?: string } {
  const { value } = reader.columns;
  const [startRow, zoneRow] = [rowLabelled(reader, FRAME_LABELS.start), rowLabelled(reader, FRAME_LABELS.timeZone)];
  return { start: startRow && readStart(reader, startRow), timeZone: zoneRow && value.text(zoneRow)?.trim() };
}

function readStart({ columns: { value }, dates }: TableReader<'plan'>, row: Row): string | undefined {
  const cell = value.cell(row);
  if (cell === undefined) return undefined;
  const date = typeof cell === 'string' ? dates.typed(value, row, cell) : cell.kind === 'date' ? cell : undefined;
  if (date === 'reported') return undefined;
  return date ? formatLocal(date.wall) : value.fail(row, 'is not a date. Write the start as 2027-01-18 06:00.');
}

/** Sets what the Plan sheet says of the plan and its goal. The plan's validation judges the words. */
export function readSettings(reader: TableReader<'plan'>, plan: object): void {
  const { rows, columns, context } = reader;
  const settings = new Map(SETTINGS.map((setting) => [headerKey(setting.label), setting]));
  const frame = Object.values(FRAME_LABELS).map(headerKey);
  for (const row of rows) {
    const label = headerKey(columns.setting.shown(row));
    const setting = settings.get(label);
    const value = setting && readValue(reader, row, setting);
    if (setting && value !== undefined) {
      branchAt(plan, setting.path.slice(0, -1))[setting.path.at(-1)!] = value;
      context.origins.set(setting.path.join('/'), columns.value.place(row));
    } else if (label === headerKey(OPEN_BUDGET.label)) {
      branchAt(plan, ['goal', 'budget']);
    } else if (!setting && !frame.includes(label)) {
      context.findings.warn(
        `${reader.place(row)}: the setting ${columns.setting.shown(row)} is not known, and is not used.`,
      );
    }
  }
}

/** Whether the sheet asks for a schedule, and not a commitment. */
export function asksForSchedule(reader: TableReader<'plan'>): boolean {
  const row = rowLabelled(reader, 'Decide');
  return !row || ['', 'schedule'].includes(reader.columns.value.shown(row));
}

function readValue(reader: TableReader<'plan'>, row: Row, { type }: Setting): unknown {
  const { value } = reader.columns;
  if (type === 'number') return value.number(row);
  if (type === 'length') return value.length(row);
  if (type === 'flag') return value.flag(row);
  if (type === 'instant') return reader.instant('value', row);
  const text = value.text(row);
  if (text === undefined) return undefined;
  if (type === 'byMachine') return readNumbersByMachine(value, row, text);
  return type === 'words' ? splitList(text) : type === 'word' ? text.trim() : text;
}

function readNumbersByMachine(column: CellReader, row: Row, text: string): Record<string, number> | undefined {
  const pairs = splitPairs(text).map(([name, number]) => [name, parseNumber(number, markFor(number, '.'))] as const);
  if (pairs.some(([name, number]) => !name || number === undefined))
    return column.fail(row, 'is not like Mixer 1 = 2; Mixer 2 = 1.');
  return Object.fromEntries(pairs.map(([name, number]) => [column.machineNamed(row, name!), number!]));
}

function rowLabelled({ rows, columns }: TableReader<'plan'>, label: string): Row | undefined {
  return rows.find((row) => headerKey(columns.setting.shown(row)) === headerKey(label));
}

function branchAt(root: object, path: string[]): Tree {
  return path.reduce((branch, key) => (branch[key] ??= {}) as Tree, root as Tree);
}
