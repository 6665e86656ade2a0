import { type Pair, splitList, splitPairs, splitSeries } from '../../../solver/plan/editing/typed-list.ts';
import { type LengthUnit, parseLength, toMinutes } from '../../../solver/time/typed-length.ts';
import { type DecimalMark, markFor, markShownBy, parseNumber } from '../../../solver/time/typed-number.ts';
import { type Cell, cleanText, rawText, type Row, type Sheet } from '../files/sheet.ts';
import { UNSAVED_FORMULA } from '../files/workbook-cell.ts';
import type { Column } from '../layout/headers.ts';
import { SHEET_LIMITS } from '../../model/sheet-limits.ts';
import type { ImportContext } from './context.ts';
import { quoted } from './findings.ts';
import type { Names } from './names.ts';

export const LONGEST_MINUTES = SHEET_LIMITS.years * 366 * 1440;

const FLAGS = new Map([
  ...['yes', 'y', 'true', '1', 'x'].map((word) => [word, true] as const),
  ...['no', 'n', 'false', '0'].map((word) => [word, false] as const),
]);

/** Reads the cells of one column. A blank cell gives `undefined`; so does a bad one, after it is reported. */
export class CellReader {
  readonly context: ImportContext;
  readonly sheet: Sheet;
  readonly column: Column;
  readonly isExported: boolean;
  private readonly settle: () => DecimalMark;
  private settled?: DecimalMark;

  constructor(context: ImportContext, sheet: Sheet, column: Column, settle: () => DecimalMark) {
    this.context = context;
    this.sheet = sheet;
    this.column = column;
    this.settle = settle;
    this.isExported = context.exported.has(sheet.place);
  }

  get mark(): DecimalMark {
    return (this.settled ??= this.settle());
  }

  place(row: Row): string {
    return `${this.sheet.place}, row ${row.number}, column ${this.column.header}`;
  }

  /** Reports the cell, quoting it before `problem`. */
  fail(row: Row, problem: string): undefined {
    return this.context.findings.error(`${this.place(row)}: ${quoted(this.shown(row))} ${problem}`);
  }

  shown(row: Row): string {
    return cleanText(row.cells[this.column.index]);
  }

  isBlank(row: Row): boolean {
    return this.shown(row) === '';
  }

  /** Reports a blank cell, in a column that is there. */
  require(row: Row): this {
    if (this.column.index >= 0 && this.isBlank(row) && this.text(row) === undefined) {
      this.context.findings.error(`${this.place(row)}: the cell is empty. Fill it in, or delete the row.`);
    }
    return this;
  }

  cell(row: Row): Exclude<Cell, { kind: 'error' }> {
    const cell = this.column.index < 0 ? undefined : row.cells[this.column.index];
    if (typeof cell !== 'object') return cell === undefined ? undefined : cleanText(cell) || undefined;
    if (cell.kind !== 'error') return cell;
    if (cell.text !== UNSAVED_FORMULA) return this.fail(row, 'is a formula error. Mend the formula, or type a value.');
    return this.context.findings.error(
      `${this.place(row)}: ${cell.text}. Open the workbook in a spreadsheet and save it.`,
    );
  }

  text(row: Row): string | undefined {
    const cell = this.cell(row);
    const raw = this.isExported ? row.cells[this.column.index] : undefined;
    return (typeof raw === 'string' ? raw : rawText(cell)) || undefined;
  }

  flag(row: Row): boolean | undefined {
    const cell = this.cell(row);
    if (cell === undefined) return undefined;
    return FLAGS.get(rawText(cell).toLowerCase()) ?? this.fail(row, 'is neither yes nor no.');
  }

  signedNumber(row: Row): number | undefined {
    const cell = this.cell(row);
    if (cell === undefined) return undefined;
    if (typeof cell === 'object')
      return cell.kind === 'number' ? cell.value : this.fail(row, `is a ${cell.kind}, not a number.`);
    return parseNumber(cell, this.mark) ?? this.fail(row, `is not a number${this.markClash(cell)}.`);
  }

  number(row: Row): number | undefined {
    const value = this.signedNumber(row);
    return value !== undefined && value < 0 ? this.fail(row, 'is negative. Write 0 or more.') : value;
  }

  length(row: Row): number | undefined {
    const cell = this.cell(row);
    if (cell === undefined) return undefined;
    if (typeof cell === 'string') return this.typedLength(row, cell, this.mark);
    if (cell.kind === 'date') return this.fail(row, 'is a date, not a length. Format the cell as a number or a time.');
    const unit: LengthUnit = cell.kind === 'time' ? 'd' : (cell.unit ?? this.column.unit ?? 'min');
    return this.checkedLength(row, toMinutes(cell.kind === 'time' ? cell.days : cell.value, unit));
  }

  /** `60; 35; 25` */
  lengths(row: Row): number[] | undefined {
    const cell = this.cell(row);
    if (cell === undefined) return undefined;
    const lengths =
      typeof cell === 'string' ? splitSeries(cell).map((part) => this.partLength(row, part)) : [this.length(row)];
    return lengths.every((length) => length !== undefined) ? lengths : undefined;
  }

  /** `flour = 3; sugar = 2` */
  namedLengths(row: Row): [name: string | undefined, minutes: number][] | undefined {
    const cell = this.cell(row);
    if (cell === undefined) return undefined;
    const pairs: Pair[] = typeof cell === 'string' ? splitPairs(this.text(row)!) : [[undefined, '']];
    const lengths = pairs.map(([, value]) =>
      typeof cell === 'string' ? this.partLength(row, value) : this.length(row),
    );
    return lengths.every((length) => length !== undefined) ? pairs.map(([name], at) => [name, lengths[at]]) : undefined;
  }

  /** One length, or `Mixer 1 = 90; Mixer 2 = 120`. */
  lengthByMachine(row: Row): number | Record<string, number> | undefined {
    if (!/=|^\(none\)$/.test(this.shown(row))) return this.length(row);
    const pairs = this.namedLengths(row);
    if (pairs?.some(([name]) => !name))
      return this.fail(row, 'needs a machine before each length: Mixer 1 = 90; Mixer 2 = 120.');
    return pairs && Object.fromEntries(pairs.map(([name, minutes]) => [this.machineNamed(row, name!), minutes]));
  }

  /** A list. A cell that as a whole is one of `known` is not split, though it may hold a comma. */
  list(row: Row, known: { ids: Set<string> }): string[] | undefined {
    const text = this.text(row);
    if (text === undefined || this.isBlank(row)) return undefined;
    if (!this.isExported && known.ids.has(text)) return [text];
    const items = splitList(text);
    return items.length > 0 || /\w/.test(text) ? items : undefined;
  }

  machines(row: Row): string[] | undefined {
    const names = this.list(row, this.context.machines);
    return names && [...new Set(names.map((name) => this.machineNamed(row, name)))];
  }

  machine(row: Row): string | undefined {
    const name = this.text(row);
    return name && this.machineNamed(row, name);
  }

  machineNamed(row: Row, name: string): string {
    const { machines, kinds } = this.context;
    return kinds.has('machines') ? this.known(row, name, machines, 'machine', 'Machines') : machines.meet(name);
  }

  calendar(row: Row): string | undefined {
    const name = this.text(row);
    return name && this.known(row, name, this.context.calendars, 'calendar', 'Shifts');
  }

  table(row: Row): string | undefined {
    const name = this.text(row);
    return name && this.known(row, name, this.context.tables, 'table', 'Changeovers');
  }

  family(row: Row): string | undefined {
    const name = this.text(row);
    return name === undefined || this.isExported ? name : this.context.families.meet(name);
  }

  known(row: Row, name: string, names: Pick<Names, 'find'>, noun: string, sheet: string): string {
    const id = names.find(name);
    if (id === undefined) {
      const within = name === this.shown(row) ? '' : ` in ${quoted(this.shown(row))}`;
      const problem = `${quoted(name)}${within} is not a known ${noun}. Correct it, or add it to the ${sheet} sheet.`;
      this.context.findings.error(`${this.place(row)}: ${problem}`);
    }
    return id ?? name;
  }

  private partLength(row: Row, part: string): number | undefined {
    return this.typedLength(row, part, markFor(part, this.isExported ? '.' : this.mark));
  }

  private typedLength(row: Row, text: string, mark: DecimalMark): number | undefined {
    const minutes = parseLength(text, mark, this.column.unit);
    if (minutes !== undefined) return this.checkedLength(row, minutes);
    return this.fail(row, `is not a length${this.markClash(text)}. Write it as 90, 1:30 or 1h 30m.`);
  }

  private checkedLength(row: Row, minutes: number): number | undefined {
    if (minutes < 0) return this.fail(row, 'is negative. A length is 0 or more.');
    if (minutes > LONGEST_MINUTES && !this.isExported)
      return this.fail(row, `is longer than ${SHEET_LIMITS.years} years. Check its unit.`);
    return minutes;
  }

  private markClash(text: string): string {
    const other = this.mark === '.' ? ',' : '.';
    return markShownBy(text) === other ? `, since the rest of its column has "${this.mark}" as the decimal mark` : '';
  }
}
