import type { Model } from 'highs';
import { PendingVectors } from './pending.ts';
import { runLp, runMip } from './run.ts';
import type { ColumnSpec, LpResult, MipOptions, MipResult, SolveBudget, Term } from './types.ts';

/**
 * A minimising linear model. Columns and rows are numbered from 0 as they are added.
 * It may be changed between solves, and a linear solve then restarts from the last basis.
 */
export class LinearModel {
  columnCount = 0;
  rowCount = 0;
  private readonly native: Model;
  private readonly integerColumns: number[] = [];
  /** How many of `integerColumns` HiGHS treats as integer at present. */
  private markedIntegers = 0;
  private newColumns = new PendingVectors();
  private newCosts: number[] = [];
  private newRows = new PendingVectors();

  constructor(native: Model) {
    this.native = native;
    native.options.set('output_flag', false);
  }

  continuous({ cost = 0, lower = 0, upper = Infinity, rows }: ColumnSpec = {}): number {
    if (rows && this.newRows.count > 0) this.flush();
    this.newColumns.add(rows ?? [], lower, upper);
    this.newCosts.push(cost);
    return this.columnCount++;
  }

  integer(spec: ColumnSpec = {}): number {
    const column = this.continuous(spec);
    this.integerColumns.push(column);
    return column;
  }

  binary(spec: ColumnSpec = {}): number {
    return this.integer({ upper: 1, ...spec });
  }

  between(terms: Iterable<Term>, lower: number, upper: number): number {
    this.newRows.add(terms, lower, upper);
    return this.rowCount++;
  }

  atMost(terms: Iterable<Term>, limit: number): number {
    return this.between(terms, -Infinity, limit);
  }

  atLeast(terms: Iterable<Term>, limit: number): number {
    return this.between(terms, limit, Infinity);
  }

  equal(terms: Iterable<Term>, value: number): number {
    return this.between(terms, value, value);
  }

  setCost(column: number, cost: number): void {
    this.flush();
    this.native.changeColCost(column, cost);
  }

  /** Sets the costs of consecutive columns, from `firstColumn` on. */
  setCosts(costs: ArrayLike<number>, firstColumn = 0): void {
    if (costs.length === 0) return;
    this.flush();
    const columns = { kind: 'range', from: firstColumn, to: firstColumn + costs.length - 1 } as const;
    this.native.changeColsCost(columns, Float64Array.from(costs));
  }

  /** Sets the constant that the objective, its bounds and the cutoff include. */
  setOffset(offset: number): void {
    this.native.changeObjectiveOffset(offset);
  }

  setBounds(column: number, lower: number, upper: number): void {
    this.flush();
    this.native.changeColBounds(column, lower, upper);
  }

  setRowBounds(row: number, lower: number, upper: number): void {
    this.flush();
    this.native.changeRowBounds(row, lower, upper);
  }

  setFactor(row: number, column: number, factor: number): void {
    this.flush();
    this.native.changeCoefficient(row, column, factor);
  }

  /** Solves with every column continuous. Without a budget it runs to the end. */
  solveLp(budget?: SolveBudget, tuning?: MipOptions['tuning']): LpResult {
    this.flush();
    if (this.markedIntegers > 0) this.native.clearIntegrality();
    this.markedIntegers = 0;
    return runLp(this.native, budget, tuning);
  }

  /** Solves with the integer columns whole. Without a budget it runs to the end. */
  solveMip(budget?: SolveBudget, options: MipOptions = {}): MipResult {
    this.flush();
    const indices = this.integerColumns.slice(this.markedIntegers);
    if (indices.length > 0) {
      this.native.changeColsIntegrality({ kind: 'set', indices }, new Int32Array(indices.length).fill(1));
    }
    this.markedIntegers = this.integerColumns.length;
    return runMip(this.native, this.integerColumns, budget, options);
  }

  private flush(): void {
    if (this.newColumns.count > 0) {
      const numRows = this.rowCount - this.newRows.count;
      const columns = this.newColumns.pack({ format: 'csc', numRows, numCols: this.newColumns.count });
      this.native.addCols({ ...columns, cost: Float64Array.from(this.newCosts) });
      this.newColumns = new PendingVectors();
      this.newCosts = [];
    }
    if (this.newRows.count > 0) {
      this.native.addRows(this.newRows.pack({ format: 'csr', numRows: this.newRows.count, numCols: this.columnCount }));
      this.newRows = new PendingVectors();
    }
  }
}
