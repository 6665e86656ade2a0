import { withFamilies } from '../../../solver/plan/editing/edit-table.ts';
import type { PlanTable } from '../../../solver/plan/schema.ts';
import { formatNumber } from '../../format/numbers.ts';
import { type Codec, readEntry, refuse } from '../../grid/codec.ts';
import { type CellChange, type GridColumn, withField } from '../../grid/column.ts';
import { lengthCodec } from '../../grid/number-codecs.ts';

export type Layer = 'times' | 'overruns';
type Entry = number | null;

/** A row of the matrix. The one with no family is a machine that is set up for nothing. */
export interface FromRow {
  family?: string;
  entries: Entry[];
}

const HOTTEST = 62;

const entryCodec: Codec<Entry> = {
  isNumeric: true,
  show: (minutes) => (minutes === null ? '✕ never' : formatNumber(minutes)),
  exact: (minutes) => (minutes === null ? 'x' : lengthCodec.copy!(minutes)),
  read: (text, peers) => (/^(x|✕.*|never)$/i.test(text) ? null : text === '-' ? 0 : lengthCodec.read(text, peers)),
};

export function matrixRows({ families, first, ...table }: PlanTable, layer: Layer): FromRow[] {
  const zeros = families.map(() => 0);
  const rows = families.map((family, index) => ({ family, entries: table[layer]?.[index] ?? zeros }));
  return layer === 'times' && families.length > 0 ? [{ entries: first ?? zeros }, ...rows] : rows;
}

export function matrixColumns(table: PlanTable, rows: FromRow[], family: Codec<string>): GridColumn<FromRow>[] {
  const longest = rows.reduce((most, row) => Math.max(most, ...row.entries.map(Number)), 0);
  const tint = (minutes: Entry | undefined): string | undefined =>
    minutes === null
      ? 'var(--hover)'
      : minutes
        ? `color-mix(in srgb, var(--heat) ${Math.round((HOTTEST * minutes) / longest)}%, var(--surface))`
        : undefined;
  const names: GridColumn<FromRow> = {
    key: 'family',
    label: 'From ↓ to →',
    hint: 'type a family in the last row to add it',
    width: 170,
    codec: family,
    value: (row) => row.family,
    placeholder: () => 'Nothing set up yet',
    isLocked: (row) => row.family === undefined,
    withValue: (row) => row,
  };
  const entries = table.families.map((to, index): GridColumn<FromRow> => ({
    key: String(index),
    label: to,
    hint: `minutes to change over to ${to}; x forbids it`,
    width: Math.max(76, Math.min(132, 24 + 7 * to.length)),
    codec: entryCodec,
    value: (row) => row.entries[index],
    isFaint: (row) => row.entries[index] === 0,
    tint: (row) => tint(row.entries[index]),
    withValue: (row) => row,
  }));
  return [names, ...entries];
}

/** The table after edits to its matrix. A cleared cell is 0. */
export function withChanges(
  table: PlanTable,
  layer: Layer,
  rows: FromRow[],
  changes: CellChange<FromRow>[],
): PlanTable {
  const offset = rows.length - table.families.length;
  const families = [...table.families];
  for (const { row, column, value } of changes) {
    if (column.key === 'family')
      families[row - offset] = (value as string) ?? refuse('A family needs a name. Delete the row instead.');
    else if (row - offset >= families.length) refuse('Name the family first, at the start of the row.');
  }
  const grown = withFamilies({ ...table, families: families.slice(0, table.families.length) }, families);
  const zeros = (): Entry[] => families.map(() => 0);
  for (const { row, column, value = 0 } of changes.filter((change) => change.column.key !== 'family')) {
    const entries = row < offset ? (grown.first ??= zeros()) : (grown[layer] ??= families.map(zeros))[row - offset];
    entries[Number(column.key)] = value as Entry;
  }
  return withoutIdleParts(grown);
}

/** Takes in a block that has families along its top and down its side. Gives nothing for any other. */
export function withPastedMatrix(
  table: PlanTable,
  layer: Layer,
  [header, ...lines]: string[][],
  family: Codec<string>,
): PlanTable | undefined {
  const nameOf = (text: string): string => family.read(text.trim());
  const [top, side] = [header.slice(1).map(nameOf), lines.map((line) => nameOf(line[0]))];
  const isTime = (text: string): boolean => /^([\d.,:\s]*|x)$/i.test(text) && !table.families.includes(text);
  if (top.length < 2 || top.some(isTime) || !side.some((name) => top.includes(name))) return undefined;
  const families = [...new Set([...table.families, ...side.filter(Boolean), ...top])];
  const grown = withFamilies(table, families);
  const matrix = (grown[layer] ??= families.map(() => families.map(() => 0)));
  const peers = lines.flatMap((line) => line.slice(1));
  lines.forEach((line, row) => {
    top.forEach((to, column) => {
      const entry = readEntry(entryCodec, line[column + 1] ?? '', peers);
      if (side[row] && entry !== undefined) matrix[families.indexOf(side[row])][families.indexOf(to)] = entry;
    });
  });
  return withoutIdleParts(grown);
}

function withoutIdleParts(table: PlanTable): PlanTable {
  const isIdle = (entries: Entry[] = []): boolean => entries.every((entry) => entry === 0);
  const trimmed = isIdle(table.first) ? withField(table, 'first', undefined) : table;
  return isIdle(table.overruns?.flat()) ? withField(trimmed, 'overruns', undefined) : trimmed;
}
