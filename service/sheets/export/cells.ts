import type { Instant } from '../../../solver/plan/schema.ts';
import { joinList, joinPairs } from '../../../solver/plan/editing/typed-list.ts';
import { columnsOf, type Field, MATRIX, sheetName, type SheetKind } from '../../model/sheet-columns.ts';
import type { OutputCell, OutputSheet } from '../write-workbook.ts';

export type OutputRow<Kind extends SheetKind> = Partial<Record<Field<Kind>, OutputCell>>;

/** A sheet with the required columns, those `always` wanted, and any other that a row fills. None if it has no rows. */
export function sheetOf<Kind extends SheetKind>(
  kind: Kind,
  rows: OutputRow<Kind>[],
  always: Field<Kind>[] = [],
): OutputSheet[] {
  if (rows.length === 0) return [];
  const specs = columnsOf(kind);
  const fields = (Object.keys(specs) as Field<Kind>[]).filter(
    (field) => specs[field].required || always.includes(field) || rows.some((row) => row[field] !== undefined),
  );
  const header = fields.map((field) => specs[field].names[0]);
  return [
    {
      name: sheetName(kind),
      filter: kind !== 'plan',
      rows: [header, ...rows.map((row) => fields.map((field) => row[field]))],
    },
  ];
}

/** Minutes show their unit, so that they are never taken for a date's serial number. */
export function instantCell(instant: Instant | undefined): OutputCell {
  if (instant === undefined) return undefined;
  return typeof instant === 'string' ? { date: instant } : { number: instant, format: 'General" min"' };
}

export function listCell(items: readonly string[] | undefined): OutputCell {
  return items && joinList(items);
}

export function flagCell(flag: boolean | undefined): OutputCell {
  return flag === undefined ? undefined : flag ? 'yes' : 'no';
}

export function byMachineCell(values: number | Record<string, number> | undefined): OutputCell {
  return typeof values === 'object'
    ? joinPairs(Object.entries(values).map(([id, value]) => [id, String(value)]))
    : values;
}

export function changeoverCell(minutes: number | null): OutputCell {
  return minutes ?? MATRIX.forbidden;
}
