import { computed, type ComputedRef, type Ref, shallowRef, watch } from 'vue';

/** A cell by its place on screen, after sorting and filtering. */
export interface Position {
  line: number;
  column: number;
}

export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export interface GridSelection {
  /** The cell that typing goes to. */
  active: Ref<Position>;
  /** The opposite corner of the range. */
  far: Ref<Position>;
  range: ComputedRef<Range>;
  isSingle: ComputedRef<boolean>;
  select(from: Position, to?: Position): void;
}

export function useGridSelection(lines: Ref<number>, columns: Ref<number>): GridSelection {
  const active = shallowRef<Position>({ line: 0, column: 0 });
  const far = shallowRef(active.value);
  const within = (index: number, count: number): number => Math.max(0, Math.min(count - 1, index));
  const clamp = ({ line, column }: Position): Position => ({
    line: within(line, lines.value),
    column: within(column, columns.value),
  });

  function select(from: Position, to = from): void {
    active.value = clamp(from);
    far.value = clamp(to);
  }

  watch([lines, columns], () => select(active.value, far.value));
  const range = computed(() => ({
    top: Math.min(active.value.line, far.value.line),
    bottom: Math.max(active.value.line, far.value.line),
    left: Math.min(active.value.column, far.value.column),
    right: Math.max(active.value.column, far.value.column),
  }));
  const isSingle = computed(() => range.value.top === range.value.bottom && range.value.left === range.value.right);
  return { active, far, range, isSingle, select };
}

export function between(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, offset) => first + offset);
}
