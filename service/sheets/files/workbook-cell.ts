import { formatLocal } from '../../../solver/time/clock.ts';
import { type CellObject, SSF } from '@e965/xlsx';
import { timeOfDayText } from '../../../solver/time/typed-date.ts';
import { type LengthUnit, unitNamed } from '../../../solver/time/typed-length.ts';
import { DAY_MS } from '../../../solver/time/zone.ts';
import type { Cell } from './sheet.ts';

const EPOCH_1900 = Date.UTC(1899, 11, 30);
const DAYS_TO_1904 = 1462;
const ERRORS = new Map([
  [0x00, '#NULL!'],
  [0x07, '#DIV/0!'],
  [0x0f, '#VALUE!'],
  [0x17, '#REF!'],
  [0x1d, '#NAME?'],
  [0x24, '#NUM!'],
  [0x2a, '#N/A'],
]);

export const UNSAVED_FORMULA = 'a formula with no saved value';

export interface WorkbookTraits {
  date1904: boolean;
  lacksValues: boolean;
}

interface Format {
  shows: 'number' | 'date' | 'time';
  showsClock: boolean;
  /** Pads or decorates a number, as `00000` does, so that the shown text is the id. */
  spellsId: boolean;
  unit?: LengthUnit;
}

/** The reading, to the second, of a day number in the 1900 system. */
export function serialToWall(serial: number): number {
  return EPOCH_1900 + Math.round(serial * 86_400) * 1000;
}

export function wallToSerial(wall: number): number {
  return (wall - EPOCH_1900) / DAY_MS;
}

export function workbookCell(cell: CellObject, traits: WorkbookTraits): Cell {
  if (cell.f !== undefined && (cell.t === 'z' || cell.v === undefined || (traits.lacksValues && cell.v === 0))) {
    return { kind: 'error', text: UNSAVED_FORMULA };
  }
  if (cell.t === 'e') return { kind: 'error', text: ERRORS.get(cell.v as number) ?? cell.w ?? '#ERROR' };
  if (cell.t === 'b') return cell.v ? 'TRUE' : 'FALSE';
  if (cell.t === 'z' || cell.v === undefined) return undefined;
  return typeof cell.v === 'number' ? numberCell(cell, cell.v, traits) : String(cell.v);
}

function numberCell(cell: CellObject, value: number, traits: WorkbookTraits): Cell {
  if (!Number.isFinite(value)) return { kind: 'error', text: '#NUM!' };
  const code = String(cell.z ?? 'General');
  const format = formatOf(code);
  // OpenDocument keeps the shown text, and may keep the format with the column, where the reader does not look.
  const shown = cell.w;
  const serial = value + (traits.date1904 ? DAYS_TO_1904 : 0);
  const isDatedTime = format.shows === 'time' && serial > 36_526 && !code.includes('[');
  if ((format.shows === 'date' || isDatedTime) && value > 1 && serial < 2_958_466) {
    const wall = serialToWall(serial);
    const hasTime =
      wall % DAY_MS !== 0 || (shown === undefined ? format.showsClock : /\d:\d\d|\d\s?[ap]m/i.test(shown));
    return {
      kind: 'date',
      wall,
      hasTime,
      text: formatLocal(wall)
        .replace('T', ' ')
        .slice(0, hasTime ? undefined : 10),
    };
  }
  if (format.showsClock) {
    return {
      kind: 'time',
      days: value,
      text: (value < 0 ? '-' : '') + timeOfDayText(Math.round(Math.abs(value) * 86_400)),
    };
  }
  const padded = shown !== undefined && /^0\d+$/.test(shown) ? shown : undefined;
  const text = padded ?? (format.spellsId ? formatted(code, value) : String(value));
  return {
    kind: 'number',
    value,
    text,
    unit: format.unit ?? unitNamed(/\d\s*([a-z]+)\.?$/i.exec(shown ?? '')?.[1] ?? ''),
  };
}

function formatted(code: string, value: number): string {
  try {
    return SSF.format(code, value);
  } catch {
    return String(value);
  }
}

const formats = new Map<string, Format>();

function formatOf(code: string): Format {
  let format = formats.get(code);
  if (!format) formats.set(code, (format = describeFormat(code)));
  return format;
}

function describeFormat(code: string): Format {
  const literals = /"[^"]*"|\\./g;
  const section = code.split(';')[0];
  const words = (section.match(literals) ?? []).join('').replace(/["\\.\s]/g, '');
  const tokens = section.replace(literals, '').replace(/\[(?![hms]+\])[^\]]*\]|[_*].|general/gi, '');
  const showsClock = /[hs]|\[m/i.test(tokens);
  const showsDate = /y|mmm/i.test(tokens) || (/d/i.test(tokens) && (!showsClock || /m.*h/i.test(tokens)));
  const unit = unitNamed(words);
  return {
    shows: showsDate ? 'date' : showsClock ? 'time' : 'number',
    showsClock,
    spellsId:
      !unit && !/[,e%]/i.test(tokens) && (/^[^.]*0[^.]*0/.test(tokens) || (words !== '' && tokens.includes('0'))),
    unit,
  };
}
