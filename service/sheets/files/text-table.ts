import Papa from 'papaparse';
import { SHEET_LIMITS, TOO_MANY_CELLS, TOO_MANY_ROWS } from '../../model/sheet-limits.ts';
import { type Cell, type Row, UnreadableFile } from './sheet.ts';

const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_ROWS = 60;
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t]*\n/i;
const FORMULA_ERROR = /^#(?:N\/A|NV|DIV\/0!|VALUE!|WERT!|REF!|BEZUG!|NAME\?|NUM!|NULL!|SPILL!|CALC!|#+)$/;

export type HeaderCount = (cells: string[]) => number;

/** Splits CSV or tab-separated text. `knownHeaders` says how much a row looks like a header. */
export function readTextTable(source: string, knownHeaders: HeaderCount): { rows: Row[]; separator: string } {
  let text = source.replace(/\r{1,2}\n|\r/g, '\n');
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  // A spreadsheet does not show this line, so it has no row number.
  const declared = SEPARATOR_LINE.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const separator = declared?.[1] ?? likeliestSeparator(text, knownHeaders);
  if (occursMoreThan(text, separator, SHEET_LIMITS.cells * 2)) throw new UnreadableFile(TOO_MANY_CELLS);
  if (occursMoreThan(text, '\n', SHEET_LIMITS.rows * 3)) throw new UnreadableFile(TOO_MANY_ROWS);

  const { data, errors } = split(text, separator);
  if (errors.length > 0) {
    const row = (errors[0].row ?? 0) + 1;
    throw new UnreadableFile(
      `has a quotation mark in row ${row} that is not closed at the end of its cell. Close or remove it.`,
    );
  }
  const rows: Row[] = [];
  data.forEach((cells, index) => {
    if (cells.some((cell) => cell.trim() !== '')) rows.push({ number: index + 1, cells: cells.map(textCell) });
  });
  if (rows.length > SHEET_LIMITS.rows) throw new UnreadableFile(TOO_MANY_ROWS);
  return { rows, separator };
}

function split(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  // Some systems put a space after each separator, and so before an opening quotation mark.
  const padded = delimiter !== '\t' && SEPARATORS.includes(delimiter) && text.includes(`${delimiter} "`);
  const tight = padded ? text.replace(quotedCell(delimiter), '$1$2') : text;
  return Papa.parse<string[]>(tight, { delimiter, newline: '\n', preview });
}

function quotedCell(delimiter: string): RegExp {
  return new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, 'gm');
}

/** The one that reveals the most headers, and then the one that gives the most rows of one width. */
function likeliestSeparator(text: string, knownHeaders: HeaderCount): string {
  const sample = text.slice(0, 500_000);
  const trials = SEPARATORS.map((separator) => {
    const rows = split(sample, separator, SAMPLE_ROWS).data;
    const counts = rows.map(knownHeaders);
    const headers = Math.max(0, ...counts);
    const headerWidth = rows[counts.indexOf(headers)]?.length;
    const widths = Map.groupBy(rows, (cells) => cells.length);
    const evenRows = Math.max(0, ...[...widths].map(([width, alike]) => (width > 1 ? alike.length : 0)));
    // A list of one column is not split at the commas of its names.
    const lone = counts[0] === 1 && headerWidth === 1;
    return { separator, headers: headers > 1 ? headers : 0, evenRows: lone ? widths.get(1)!.length : evenRows };
  });
  return trials.sort((a, b) => b.headers - a.headers || b.evenRows - a.evenRows)[0].separator;
}

function textCell(text: string): Cell {
  if (text[0] === '#' && FORMULA_ERROR.test(text)) return { kind: 'error', text };
  // Two ways in which exports keep a spreadsheet from taking text for a number or a formula.
  if (text[0] === '=') return /^="(.*)"$/.exec(text)?.[1] ?? text;
  return text[0] === "'" && /^'+[-=+@\t]/.test(text) ? text.slice(1) : text;
}

function occursMoreThan(text: string, character: string, limit: number): boolean {
  if (text.length <= limit) return false;
  let found = 0;
  for (let at = text.indexOf(character); at >= 0 && found <= limit; at = text.indexOf(character, at + 1)) found++;
  return found > limit;
}
