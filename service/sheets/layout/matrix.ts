import { type Cell, cleanText, isBlank, rawText, type Row, type Sheet } from '../files/sheet.ts';
import { MATRIX } from '../../model/sheet-columns.ts';

/** Where a changeover matrix lies in its sheet. */
export interface MatrixLayout {
  /** The row of the families after. A table with no families has none. */
  header?: Row;
  /** The column of the families before. */
  side: number;
  rows: Row[];
  table?: Cell;
  holdsOverruns: boolean;
}

const SEARCHED_ROWS = 30;
const SAMPLED_ROWS = 2_500;

/** Finds the row and the column that list the same families. `expected` where the sheet is known to hold changeovers. */
export function findMatrix({ rows }: Sheet, expected: boolean): MatrixLayout | undefined {
  const titled = expected ? titledMatrix(rows) : undefined;
  if (titled) return titled;
  const sample = rows.slice(0, SAMPLED_ROWS);
  const left = Math.min(...sample.map(firstFilled));
  if (!Number.isFinite(left)) return undefined;
  let best = { shared: 0, labels: 0, at: -1, side: left };
  for (let side = left; side < left + 3; side++) {
    const lastRowOf = new Map(sample.map((row, at) => [label(row.cells[side]), at]));
    sample.slice(0, SEARCHED_ROWS).forEach((row, at) => {
      const top = new Set(
        row.cells
          .slice(side + 1)
          .map(label)
          .filter(Boolean),
      );
      const shared = [...top].filter((family) => (lastRowOf.get(family) ?? -1) > at).length;
      const holdsLabels = !isBlank(sample[at + 1]?.cells[side]);
      // Times can pass for numbered families, but never stand above the row of families.
      const isBetter =
        best.at < 0 ? shared > 0 : side === best.side ? shared > best.shared : at <= best.at && shared > best.shared;
      if (holdsLabels && isBetter) best = { shared, labels: top.size, at, side };
    });
  }
  const convincing = best.shared >= 2 && best.shared * 2 >= best.labels && isFewRows(rows.length, best.labels);
  if (!convincing && !expected) return undefined;
  const at = best.at >= 0 ? best.at : rows.findIndex((row) => row.cells.slice(left + 1).some((cell) => !isBlank(cell)));
  return at < 0 ? undefined : { header: rows[at], side: best.side, rows: rows.slice(at + 1), holdsOverruns: false };
}

/** `Table | dies` above a matrix names its table. */
export function titledMatrix([title, header, ...rows]: Row[]): MatrixLayout | undefined {
  if (!title) return undefined;
  const side = firstFilled(title);
  const word = label(title.cells[side]);
  const holdsOverruns = word === MATRIX.overruns.toLowerCase();
  const table = title.cells[side + 1];
  const isTitle = (holdsOverruns || word === MATRIX.table.toLowerCase()) && rawText(table) !== '';
  return isTitle && title.cells.slice(side + 2).every(isBlank)
    ? { header, side, rows, table, holdsOverruns }
    : undefined;
}

/** A long list whose first row happens to recur in a column is no matrix. */
function isFewRows(rows: number, families: number): boolean {
  return rows <= 3 * families + SEARCHED_ROWS;
}

function firstFilled(row: Row): number {
  const index = row.cells.findIndex((cell) => !isBlank(cell));
  return index < 0 ? Infinity : index;
}

function label(cell: Cell): string {
  return cleanText(cell).toLowerCase();
}
