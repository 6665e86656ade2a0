import { parseLength } from '../../../solver/time/typed-length.ts';
import { type DecimalMark, markShownBy } from '../../../solver/time/typed-number.ts';
import { type Cell, cleanText, type Sheet } from '../files/sheet.ts';
import type { ImportContext } from './context.ts';
import { quoted } from './findings.ts';

/** The decimal mark that most of a column's cells show. Where none does and it matters, the file decides, with a warning. */
export function settleMark(context: ImportContext, sheet: Sheet, label: string, cells: Cell[]): DecimalMark {
  const votes = { '.': 0, ',': 0 };
  let doubtful: string | undefined;
  for (const cell of cells) {
    if (typeof cell !== 'string') continue;
    const shown = markShownBy(cell);
    // Dates and notes have points and commas too.
    if (!shown || parseLength(cleanText(cell), shown === 'either' ? '.' : shown) === undefined) continue;
    if (shown === 'either') doubtful ??= cleanText(cell);
    else votes[shown]++;
  }
  if (votes['.'] !== votes[',']) return votes['.'] > votes[','] ? '.' : ',';
  const mark = sheet.separator === ';' ? ',' : '.';
  if (doubtful !== undefined && votes['.'] === 0) {
    const reading = doubtful.includes(mark) ? doubtful.replace(',', '.') : doubtful.replace(/[.,]/, '');
    context.findings.warn(
      `${sheet.place}, ${label}: no cell shows which is the decimal mark, so it was taken to be "${mark}", and ${quoted(doubtful)} is ${reading.replace(/(\.\d*?)0+\b/, '$1').replace(/\.(?!\d)/, '')}.`,
    );
  }
  return mark;
}
