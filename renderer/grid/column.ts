import { type Codec, refuse } from './codec.ts';

export interface GridColumn<Row> {
  key: string;
  label: string;
  hint?: string;
  width?: number;
  codec: Codec;
  value(row: Row): unknown;
  /** The row with another value. A column without it cannot be edited. */
  withValue?(row: Row, value: unknown): Row;
  /** What a blank cell means, shown faintly. */
  placeholder?(row: Row): string | undefined;
  isLocked?(row: Row): boolean;
  /** Shown faintly, as a value that repeats the row above. */
  isFaint?(row: Row): boolean;
  /** Its value belongs to a row and those that continue it, so Enter passes over those. */
  isShared?: boolean;
  /** A background colour. */
  tint?(row: Row): string | undefined;
}

/** Rows past the last are new, and come in order. */
export interface CellChange<Row> {
  row: number;
  column: GridColumn<Row>;
  value: unknown;
}

/** Messages by row, and then by column key. */
export type CellIssues = Map<number, Map<string, string>>;

export type ColumnOptions<Row> = Partial<Omit<GridColumn<Row>, 'placeholder'>> & {
  placeholder?: string | GridColumn<Row>['placeholder'];
  isRequired?: boolean;
};

/** A column for one property of its rows. A blank removes the property. */
export function fieldColumn<Row extends object>(
  key: keyof Row & string,
  label: string,
  codec: Codec,
  { placeholder, isRequired, ...options }: ColumnOptions<Row> = {},
): GridColumn<Row> {
  return {
    key,
    label,
    codec,
    value: (row) => row[key],
    withValue: (row, value) =>
      isRequired && value === undefined
        ? refuse(`${label} cannot be empty. Delete the row instead.`)
        : withField(row, key, value),
    placeholder: typeof placeholder === 'string' ? () => placeholder : placeholder,
    ...options,
  };
}

export function withField<Row extends object>(row: Row, key: keyof Row, value: unknown): Row {
  const changed = { ...row, [key]: value };
  if (value === undefined) delete changed[key];
  return changed;
}

export function shownText<Row>(column: GridColumn<Row>, row: Row): string {
  const value = column.value(row);
  return value === undefined ? '' : column.codec.show(value);
}

/** The list after the changes. `create` makes each new row, given those before it. */
export function applyChanges<Row>(
  rows: readonly Row[],
  changes: CellChange<Row>[],
  create: (before: Row[]) => Row,
): Row[] {
  const changed = [...rows];
  for (const { row, column, value } of changes) {
    while (changed.length <= row) changed.push(create(changed));
    changed[row] = column.withValue!(changed[row], value);
  }
  return changed;
}
