import { computed, type ComputedRef, type Ref, shallowRef, watch } from 'vue';
import { isEqual } from '../../service/model/patch.ts';
import { EntryError, exactText, readEntry } from './codec.ts';
import type { CellChange, CellIssues, GridColumn } from './column.ts';
import { type Match, rowOrder, type Sort } from './row-order.ts';
import { between, type GridSelection, type Position, useGridSelection } from './selection.ts';

export interface GridProps<Row> {
  label: string;
  rows: readonly Row[];
  columns: readonly GridColumn<Row>[];
  /** Applies one entry, paste or fill as one edit. It may refuse by throwing `EntryError`. */
  change?: (changes: CellChange<Row>[]) => void;
  /** Invites typing in an empty last row, such as "Add a machine". Without it no rows can be added. */
  addLabel?: string;
  remove?: (rows: number[]) => void;
  duplicate?: (rows: number[]) => void;
  /** Takes over a paste by returning true. */
  interceptPaste?: (cells: string[][], text: string) => boolean;
  isContinuation?: (row: Row) => boolean;
  issues?: CellIssues;
  search?: string;
  /** For rows whose order means something. */
  unsorted?: boolean;
  /** As tall as its rows, up to this many, where it would otherwise fill its parent. */
  maxRows?: number;
}

/** A grid's order, selection and edits, apart from how it is drawn. A line is a row's place on screen. */
export class GridModel<Row> {
  readonly props: GridProps<Row>;
  readonly sort = shallowRef<Sort>();
  readonly matches = shallowRef<Match[]>([]);
  readonly order: ComputedRef<number[]>;
  readonly lineCount: ComputedRef<number>;
  readonly selection: GridSelection;
  /** Rows stay where they are while they are being edited, as in a spreadsheet, until the view or the data is changed otherwise. */
  private readonly held: Ref<number[] | undefined> = shallowRef();
  private expectsRows = false;

  constructor(props: GridProps<Row>) {
    this.props = props;
    this.order = computed(() => {
      const { rows, columns, search = '', isContinuation } = props;
      return (
        this.held.value ??
        rowOrder(rows, columns, { search, isContinuation, matches: this.matches.value, sort: this.sort.value })
      );
    });
    this.lineCount = computed(() => this.order.value.length + (props.addLabel ? 1 : 0));
    this.selection = useGridSelection(
      this.lineCount,
      computed(() => props.columns.length),
    );
    watch([this.sort, this.matches, () => props.search], () => (this.held.value = undefined), { flush: 'sync' });
    watch(
      () => props.rows,
      (rows, before) => this.follow(rows, before),
      { flush: 'sync' },
    );
  }

  rowAt(line: number): Row | undefined {
    return this.props.rows[this.order.value[line]];
  }

  isEditable({ line, column }: Position): boolean {
    const [row, own] = [this.rowAt(line), this.props.columns[column]];
    if (!this.props.change || !own?.withValue) return false;
    return row === undefined ? Boolean(this.props.addLabel) : !own.isLocked?.(row);
  }

  valueAt({ line, column }: Position): unknown {
    const row = this.rowAt(line);
    return row === undefined ? undefined : this.props.columns[column].value(row);
  }

  /** The next cell down, or up, that holds a value of its own. */
  below({ line, column }: Position, step: number): Position {
    const continues = (row?: Row): boolean => row !== undefined && Boolean(this.props.isContinuation?.(row));
    let next = line + step;
    while (this.props.columns[column].isShared && continues(this.rowAt(next))) next += step;
    return { line: next, column };
  }

  selectedRows(): number[] {
    const { top, bottom } = this.selection.range.value;
    return this.order.value.slice(top, bottom + 1);
  }

  selectedText(): string[][] {
    const { top, bottom, left, right } = this.selection.range.value;
    return between(top, Math.min(bottom, this.order.value.length - 1)).map((line) =>
      between(left, right).map((column) => {
        const [{ codec }, value] = [this.props.columns[column], this.valueAt({ line, column })];
        return value !== undefined && codec.copy ? codec.copy(value) : exactText(codec, value);
      }),
    );
  }

  enter(position: Position, text: string): void {
    this.apply([position], () => readEntry(this.props.columns[position.column].codec, text));
  }

  /** Puts one text in every selected cell. */
  fill(text: string): void {
    this.apply(this.selectedCells(), ({ column }) => readEntry(this.props.columns[column].codec, text));
  }

  /** Copies the top of the range down it, or the row above into a range of one row. */
  fillDown(): void {
    const { top, bottom } = this.selection.range.value;
    const line = top === bottom ? top - 1 : top;
    if (line >= 0) this.apply(this.selectedCells(), ({ column }) => this.valueAt({ line, column }));
  }

  /** A block is repeated over a range that it fits a whole number of times. Gives the far corner of what it covered. */
  paste(cells: string[][]): Position {
    const { top, bottom, left, right } = this.selection.range.value;
    const width = cells.reduce((most, row) => Math.max(most, row.length), 0);
    const last = (first: number, selected: number, size: number): number =>
      (selected - first + 1) % size === 0 ? selected : first + size - 1;
    const lastSelected = Math.max(top, Math.min(bottom, this.order.value.length - 1));
    const corner = {
      line: last(top, lastSelected, cells.length),
      column: Math.min(last(left, right, width), this.props.columns.length - 1),
    };
    const peers = between(0, width - 1).map((column) => cells.map((row) => row[column] ?? ''));
    const positions = between(top, corner.line).flatMap((line) =>
      between(left, corner.column).map((column) => ({ line, column })),
    );
    this.apply(positions, ({ line, column }) => {
      const [own, { codec, label }] = [peers[(column - left) % width], this.props.columns[column]];
      try {
        return readEntry(codec, own[(line - top) % cells.length], own);
      } catch (error) {
        throw error instanceof EntryError
          ? new EntryError(`Nothing was pasted. Line ${line - top + 1}, under ${label}: ${error.message}`)
          : error;
      }
    });
    return corner;
  }

  private selectedCells(): Position[] {
    const { top, bottom, left, right } = this.selection.range.value;
    const lines = between(top, top === bottom ? bottom : Math.min(bottom, this.order.value.length - 1));
    return lines.flatMap((line) => between(left, right).map((column) => ({ line, column })));
  }

  private apply(positions: Position[], valueFor: (position: Position) => unknown): void {
    const order = this.order.value;
    const added = new Map<number, number>();
    const changes = positions.flatMap((position): CellChange<Row>[] => {
      if (!this.isEditable(position)) return [];
      const value = valueFor(position);
      if (isEqual(value, this.valueAt(position))) return [];
      const { line } = position;
      if (line >= order.length && !added.has(line)) added.set(line, this.props.rows.length + added.size);
      return [{ row: order[line] ?? added.get(line), column: this.props.columns[position.column], value }];
    });
    if (changes.length === 0) return;
    this.props.change!(changes);
    this.held.value = order;
    this.expectsRows = true;
  }

  private follow(rows: readonly Row[], before: readonly Row[]): void {
    const keepsPlaces =
      this.expectsRows &&
      rows.length >= before.length &&
      (this.sort.value || this.held.value?.length !== before.length);
    const held = keepsPlaces ? this.held.value : undefined;
    this.held.value = held && [...held, ...between(before.length, rows.length - 1)];
    this.expectsRows = false;
  }
}
