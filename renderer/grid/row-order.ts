import { type GridColumn, shownText } from './column.ts';

export interface Sort {
  key: string;
  isDescending: boolean;
}

/** Only the rows that show this text in this column. */
export interface Match {
  key: string;
  text: string;
}

export interface View<Row> {
  search: string;
  matches: Match[];
  sort?: Sort;
  /** Rows that belong under the one before, such as a job's later steps, are sorted and filtered with it. */
  isContinuation?(row: Row): boolean;
}

const COLLATOR = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

/** The indices of the rows to show, in order. */
export function rowOrder<Row>(rows: readonly Row[], columns: readonly GridColumn<Row>[], view: View<Row>): number[] {
  const words = view.search.toLowerCase().split(/\s+/).filter(Boolean);
  const columnOf = (key: string | undefined): GridColumn<Row> | undefined =>
    columns.find((column) => column.key === key);
  const sorted = columnOf(view.sort?.key);
  if (words.length === 0 && view.matches.length === 0 && !sorted) return rows.map((_, index) => index);

  let groups: number[][] = [];
  rows.forEach((row, index) =>
    index > 0 && view.isContinuation?.(row) ? groups.at(-1)!.push(index) : groups.push([index]),
  );
  for (const { key, text } of view.matches) {
    const column = columnOf(key);
    if (column) groups = groups.filter((group) => group.some((index) => shownText(column, rows[index]) === text));
  }
  if (words.length > 0) {
    groups = groups.filter((group) => {
      const text = group
        .flatMap((index) => columns.map((column) => shownText(column, rows[index])))
        .join('\n')
        .toLowerCase();
      return words.every((word) => text.includes(word));
    });
  }
  return (sorted ? sortGroups(groups, rows, sorted, view.sort!.isDescending) : groups).flat();
}

/** Blanks come last either way, as in a spreadsheet. */
function sortGroups<Row>(
  groups: number[][],
  rows: readonly Row[],
  column: GridColumn<Row>,
  isDescending: boolean,
): number[][] {
  const { codec } = column;
  const blanks: number[][] = [];
  const keyed: { group: number[]; key: number | string }[] = [];
  for (const group of groups) {
    const value = column.value(rows[group[0]]);
    if (value === undefined) blanks.push(group);
    else keyed.push({ group, key: codec.sortKey?.(value) ?? codec.show(value) });
  }
  const compare = (a: number | string, b: number | string): number =>
    typeof a === 'number' ? a - Number(b) : COLLATOR.compare(a, String(b));
  keyed.sort((a, b) => (isDescending ? -1 : 1) * compare(a.key, b.key));
  return [...keyed.map(({ group }) => group), ...blanks];
}
