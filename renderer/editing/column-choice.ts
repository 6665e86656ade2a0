import { computed, type ComputedRef, shallowReactive } from 'vue';
import type { GridColumn } from '../grid/index.ts';
import { useSetting } from '../stores/settings.ts';

export interface ColumnGroup<Row> {
  title: string;
  columns: GridColumn<Row>[];
}

export interface ColumnChoice<Row> {
  groups: ComputedRef<ColumnGroup<Row>[]>;
  shown: ComputedRef<GridColumn<Row>[]>;
  choose(key: string, isShown: boolean): void;
  /** Shows a column for as long as the screen is open. */
  reveal(key: string): void;
}

/** Shows the everyday columns and any that hold something. The planner's own choice overrides both, and is remembered. */
export function useColumnChoice<Row>(
  name: string,
  groups: ComputedRef<ColumnGroup<Row>[]>,
  rows: () => readonly Row[],
  everyday: () => string[],
): ColumnChoice<Row> {
  const chosen = useSetting<Record<string, boolean>>(`${name}.columns`, {});
  const revealed = shallowReactive(new Set<string>());
  /** A column stays when its last value is cleared, so that it does not vanish under the planner's hands. */
  const filled = new Set<string>();
  const shown = computed<GridColumn<Row>[]>((previous) => {
    const all = groups.value.flatMap((group) => group.columns);
    const isWanted = (column: GridColumn<Row>): boolean => {
      if (everyday().includes(column.key) || filled.has(column.key)) return true;
      return rows().some((row) => column.value(row) !== undefined) && Boolean(filled.add(column.key));
    };
    const next = all.filter(
      (column, index) => index === 0 || revealed.has(column.key) || (chosen.value[column.key] ?? isWanted(column)),
    );
    return previous?.length === next.length && next.every((column, index) => column === previous[index])
      ? previous
      : next;
  });
  return {
    groups,
    shown,
    choose(key, isShown) {
      revealed.delete(key);
      chosen.value = { ...chosen.value, [key]: isShown };
    },
    reveal: (key) => void revealed.add(key),
  };
}
