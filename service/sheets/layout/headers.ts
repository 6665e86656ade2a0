import { type LengthUnit, unitNamed } from '../../../solver/time/typed-length.ts';
import { type Cell, cleanText } from '../files/sheet.ts';
import { columnsOf, SHEET_KINDS, type SheetKind } from '../../model/sheet-columns.ts';
import { headerKey, type Mapping, wordsOf } from '../../model/sheet-mapping.ts';

export interface Column {
  index: number;
  header: string;
  unit?: LengthUnit;
}

interface Meaning {
  /** `null` for a header that the planner left out. */
  field: string | null;
  rank: number;
  unit?: LengthUnit;
}

const CLOCK_SUFFIX = /[([]\s*\[?hh?\]?:mm(?::ss)?\s*[)\]]\s*$/i;
const LONGEST_HEADER = 200;

/** Tells which column a header names, by the standard names and the planner's mapping. */
export class Headers {
  private readonly meanings = new Map<SheetKind, Map<string, Meaning>>();

  constructor(mapping: Mapping) {
    for (const kind of SHEET_KINDS) {
      const byKey = new Map<string, Meaning>();
      for (const [field, { names }] of Object.entries(columnsOf(kind))) {
        names.forEach((name, rank) => byKey.set(headerKey(name), { field, rank }));
      }
      this.meanings.set(kind, byKey);
    }
    for (const { kind, header, field, unit } of mapping.columns) {
      if (field !== null && !Object.hasOwn(columnsOf(kind), field)) continue;
      this.meanings.get(kind)!.set(mappedKey(header), { field, rank: -1, unit });
    }
  }

  /** The columns, by field, that a row names if it is the header of a sheet of this kind. */
  match(kind: SheetKind, cells: Cell[]): Map<string, Column> {
    const columns = new Map<string, Column>();
    const ranks = new Map<string, number>();
    cells.forEach((cell, index) => {
      const header = headerText(cell);
      const meaning = this.meaningOf(kind, header);
      if (!meaning?.field || (ranks.get(meaning.field) ?? Infinity) <= meaning.rank) return;
      ranks.set(meaning.field, meaning.rank);
      columns.set(meaning.field, { index, header, unit: meaning.unit });
    });
    return columns;
  }

  isLeftOut(kind: SheetKind, header: string): boolean {
    return this.meaningOf(kind, header)?.field === null;
  }

  /** The most columns that a row names for any kind. */
  count(cells: Cell[]): number {
    return Math.max(...SHEET_KINDS.map((kind) => this.match(kind, cells).size));
  }

  private readonly parsed = new Map<string, { key: string; stem?: string; unit?: LengthUnit }>();

  private meaningOf(kind: SheetKind, header: string): Meaning | undefined {
    if (header === '' || header.length > LONGEST_HEADER) return undefined;
    let parts = this.parsed.get(header);
    if (!parts) this.parsed.set(header, (parts = { key: mappedKey(header), ...splitUnit(header) }));
    const byKey = this.meanings.get(kind)!;
    const whole = byKey.get(parts.key);
    if (whole) return { ...whole, unit: whole.unit ?? (whole.rank < 0 ? parts.unit : undefined) };
    const stem = parts.stem === undefined ? undefined : byKey.get(parts.stem);
    return stem?.field && columnsOf(kind)[stem.field].timed ? { ...stem, unit: parts.unit } : undefined;
  }
}

export function headerText(cell: Cell): string {
  return cleanText(cell).replace(/\s+/g, ' ');
}

/** Parts `Run time (hrs)` or `Setup in minutes` into its name and its unit. */
export function splitUnit(header: string): { stem?: string; unit?: LengthUnit } {
  if (CLOCK_SUFFIX.test(header)) return { stem: headerKey(header.replace(CLOCK_SUFFIX, '')), unit: 'h' };
  const words = wordsOf(header);
  const unit = unitNamed(words.pop() ?? '');
  if (words.at(-1) === 'in') words.pop();
  return unit ? { stem: words.join(''), unit } : {};
}

/** A header of signs alone, such as `#`, can be mapped too. */
function mappedKey(header: string): string {
  return headerKey(header) || header;
}
