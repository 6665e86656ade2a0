import type { Instant } from '../../../solver/plan/schema.ts';
import {
  type DateOrder,
  type DayEdge,
  instantOf,
  orderShownBy,
  parseDate,
  parseShiftTime,
  timeOfDayText,
  type TypedDate,
} from '../../../solver/time/typed-date.ts';
import { parseLength, toMinutes } from '../../../solver/time/typed-length.ts';
import { DAY_MS } from '../../../solver/time/zone.ts';
import { parseNumber } from '../../../solver/time/typed-number.ts';
import type { Row } from '../files/sheet.ts';
import { serialToWall } from '../files/workbook-cell.ts';
import { SHEET_LIMITS } from '../../model/sheet-limits.ts';
import { type CellReader, LONGEST_MINUTES } from './cell-reader.ts';
import { quoted } from './findings.ts';

const YEAR_MS = 366 * DAY_MS;
const DAY_SECONDS = 86_400;

/** Reads the dates of one sheet, which share one order of day and month. */
export class DateReader {
  private readonly rows: Row[];
  private readonly dateColumns: number[];
  private shownOrder?: DateOrder | 'none';
  private readonly said = new Set<string>();

  constructor(rows: Row[], dateColumns: number[]) {
    this.rows = rows;
    this.dateColumns = dateColumns;
  }

  /** `edge` says which end of the day a date with no time means. */
  instant(column: CellReader, row: Row, edge: DayEdge): Instant | undefined {
    const cell = column.cell(row);
    if (cell === undefined) return undefined;
    if (typeof cell === 'object') {
      if (cell.kind === 'date') return this.fromDate(column, row, cell, edge);
      if (cell.kind === 'time') return column.fail(row, 'is a time with no date. Add the day.');
      const unit = cell.unit ?? column.column.unit;
      return unit
        ? this.elapsed(column, row, toMinutes(cell.value, unit))
        : this.fromNumber(column, row, cell.value, edge);
    }
    const date = this.typed(column, row, cell);
    if (date !== undefined) return date === 'reported' ? undefined : this.fromDate(column, row, date, edge);
    const number = column.column.unit ? undefined : parseNumber(cell, column.mark);
    if (number !== undefined) return this.fromNumber(column, row, number, edge);
    // "14:00" alone is a time of day on no known day, not a length.
    const minutes = cell.includes(':') ? undefined : parseLength(cell, column.mark, column.column.unit);
    if (minutes !== undefined) return this.elapsed(column, row, minutes);
    return column.fail(row, 'is not a date that exists. Write it as 2027-01-19 or 2027-01-19 14:00.');
  }

  typed(column: CellReader, row: Row, text: string): TypedDate | 'reported' | undefined {
    const shown = orderShownBy(text);
    if (shown === undefined) return parseDate(text, 'dmy');
    const { findings, options } = column.context;
    const order = options.dateOrder ?? (this.shownOrder ??= this.orderOfSheet());
    if (order !== 'none' && (shown === 'either' || shown === order)) return parseDate(text, order);
    if (order !== 'none') {
      const reason = options.dateOrder ? 'the chosen date order puts' : 'other dates of this sheet put';
      column.fail(
        row,
        `does not fit: ${reason} the ${order === 'dmy' ? 'day' : 'month'} first. Write all dates alike.`,
      );
    } else if (this.isFirst(column, 'order')) {
      findings.needsDateOrder = true;
      const remedy = options.into ? 'Choose the date order.' : 'Add --date-order dmy or --date-order mdy.';
      column.fail(row, `could have the day or the month first, and no date of this sheet shows which. ${remedy}`);
    }
    return 'reported';
  }

  private fromNumber(column: CellReader, row: Row, value: number, edge: DayEdge): Instant | undefined {
    const { start, findings } = column.context;
    const wall = serialToWall(value);
    if (!start || Math.abs(wall - start.wall) > YEAR_MS) return this.elapsed(column, row, value);
    if (this.isFirst(column, 'serial')) {
      const day = new Date(wall).toISOString().slice(0, 10);
      findings.warn(
        `${column.place(row)}: numbers such as ${quoted(column.shown(row))} were read as spreadsheet dates (${day}), not as minutes.`,
      );
    }
    return this.fromDate(column, row, { wall, hasTime: !Number.isInteger(value) }, edge);
  }

  private fromDate(column: CellReader, row: Row, date: TypedDate, edge: DayEdge): Instant | undefined {
    const { start, findings } = column.context;
    if (!start)
      return this.isFirst(column, 'start') ? column.fail(row, `is a date. ${startRemedy(column)}`) : undefined;
    if (!column.isExported) {
      if (this.elapsed(column, row, (date.wall - start.wall) / 60_000) === undefined) return undefined;
      // 27-01-19 reads as a day in 2019.
      if (start.wall - date.wall > 2 * YEAR_MS && this.isFirst(column, 'old')) {
        findings.warn(
          `${column.place(row)}: ${quoted(column.shown(row))} was read as a date in ${new Date(date.wall).getUTCFullYear()}, long before the start.`,
        );
      }
    }
    return instantOf(date, edge, start.clock);
  }

  private elapsed(column: CellReader, row: Row, minutes: number): number | undefined {
    if (Math.abs(minutes) <= LONGEST_MINUTES || column.isExported) return minutes;
    return column.fail(
      row,
      `is more than ${SHEET_LIMITS.years} years from the start. Write a nearer date, as 2027-01-19, or leave it empty.`,
    );
  }

  /** The columns that are read decide. Only if they cannot do the others, such as a creation date, help. */
  private orderOfSheet(): DateOrder | 'none' {
    for (const cellsOf of [(row: Row) => this.dateColumns.map((index) => row.cells[index]), (row: Row) => row.cells]) {
      let lead = 0;
      let first: DateOrder | undefined;
      for (const cell of this.rows.flatMap(cellsOf)) {
        const shown = typeof cell === 'string' ? orderShownBy(cell) : undefined;
        if (shown === undefined || shown === 'either' || !parseDate(cell as string, shown)) continue;
        first ??= shown;
        lead += shown === 'dmy' ? 1 : -1;
      }
      if (first) return lead === 0 ? first : lead > 0 ? 'dmy' : 'mdy';
    }
    return 'none';
  }

  private isFirst(column: CellReader, topic: string): boolean {
    const key = `${topic} ${column.column.index}`;
    return !this.said.has(key) && Boolean(this.said.add(key));
  }
}

export function startRemedy({ context }: CellReader): string {
  return context.options.into
    ? 'The scenario needs a start first.'
    : 'Say when the plan starts, as --start 2027-01-18T06:00.';
}

/** The From or To of a shift, as plans spell it. */
export function readTimeOfDay(column: CellReader, row: Row): string | undefined {
  const cell = column.cell(row);
  if (cell === undefined) return undefined;
  const days =
    typeof cell === 'string'
      ? dayShare(cell)
      : cell.kind === 'time'
        ? cell.days
        : cell.kind === 'number'
          ? dayShare(cell.text)
          : undefined;
  let seconds = days === undefined ? parseShiftTime(column.shown(row)) : Math.round(days * DAY_SECONDS);
  if (seconds !== undefined && seconds > DAY_SECONDS && seconds < 2 * DAY_SECONDS) seconds -= DAY_SECONDS;
  if (seconds !== undefined && seconds >= 0 && seconds <= DAY_SECONDS) return timeOfDayText(seconds);
  return column.fail(row, 'is not a time of day. Write it as 6:00, 14:00 or 2:00 PM.');
}

/** A time cell that has lost its format shows as 0.25. */
function dayShare(text: string): number | undefined {
  return /^0[.,](?:25|5|75|\d{3,})$/.test(text) ? Number(text.replace(',', '.')) : undefined;
}
