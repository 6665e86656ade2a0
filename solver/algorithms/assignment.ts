/**
 * The linear assignment problem by shortest augmenting paths, in O(rows² × columns).
 * One instance is a workspace: it grows when needed, and a solve of a size that it has seen allocates nothing.
 *
 * Costs are row-major, `cost[row * columns + column]`, of any sign; Infinity forbids a pair. Every row gets a column
 * of its own, so there must be at least as many columns as rows.
 *
 * After a feasible solve, `rowDual[row] + columnDual[column] <= cost` for every pair, with equality on the chosen
 * ones, and the duals sum to the optimum. Unused columns have dual 0, the others at most 0.
 * The arrays may be longer than the problem, and the next solve overwrites them.
 */
export class AssignmentSolver {
  columnOfRow = new Int32Array(0);
  /** -1 for an unused column. */
  rowOfColumn = new Int32Array(0);
  rowDual = new Float64Array(0);
  columnDual = new Float64Array(0);

  private distance = new Float64Array(0);
  private reachedFrom = new Int32Array(0);
  /** A permutation of the columns: the ones that a search has not settled come first. */
  private open = new Int32Array(0);

  /**
   * The least total cost, or Infinity if there is no assignment.
   * `shouldStop` is asked before each row; a stopped solve returns NaN.
   */
  solve(cost: ArrayLike<number>, rows: number, columns = rows, shouldStop?: () => boolean): number {
    if (rows > columns) return Infinity;
    this.reserve(columns);
    this.columnDual.fill(0, 0, columns);
    return this.assignRows(cost, rows, columns, shouldStop);
  }

  /**
   * Solves a square problem from the column duals that the last solve left, which is much quicker where the costs
   * are alike. The duals prove the optimum as before, but may have any sign.
   */
  solveNearby(cost: ArrayLike<number>, size: number, shouldStop?: () => boolean): number {
    this.reserve(size);
    return this.assignRows(cost, size, size, shouldStop);
  }

  private assignRows(cost: ArrayLike<number>, rows: number, columns: number, shouldStop?: () => boolean): number {
    this.columnOfRow.fill(-1, 0, rows);
    this.rowOfColumn.fill(-1, 0, columns);
    for (let row = 0; row < rows; row++) {
      if (shouldStop?.()) return NaN;
      if (!this.augment(cost, columns, row)) return Infinity;
    }
    return this.total(cost, rows, columns);
  }

  private reserve(columns: number): void {
    if (this.open.length >= columns) return;
    this.columnOfRow = new Int32Array(columns);
    this.rowOfColumn = new Int32Array(columns);
    this.rowDual = new Float64Array(columns);
    this.columnDual = new Float64Array(columns);
    this.distance = new Float64Array(columns);
    this.reachedFrom = new Int32Array(columns);
    this.open = new Int32Array(columns);
  }

  private total(cost: ArrayLike<number>, rows: number, columns: number): number {
    let sum = 0;
    for (let row = 0; row < rows; row++) sum += cost[row * columns + this.columnOfRow[row]];
    return sum;
  }

  /** Dijkstra's search on reduced costs from an unassigned row to the nearest unused column. */
  private augment(cost: ArrayLike<number>, columns: number, source: number): boolean {
    const { columnOfRow, rowOfColumn, rowDual, columnDual, distance, reachedFrom, open } = this;
    for (let column = 0; column < columns; column++) {
      open[column] = column;
      distance[column] = Infinity;
    }
    rowDual[source] = 0;
    let openCount = columns;
    let row = source;
    let reach = 0;
    let sink = -1;
    while (sink < 0) {
      const rowStart = row * columns;
      const base = reach - rowDual[row];
      let nearest = -1;
      reach = Infinity;
      for (let slot = 0; slot < openCount; slot++) {
        const column = open[slot];
        const through = base + cost[rowStart + column] - columnDual[column];
        let length = distance[column];
        if (through < length) {
          distance[column] = length = through;
          reachedFrom[column] = row;
        }
        // Among equals an unused column ends the search at once, which matters where many costs are alike.
        if (length < reach || (length === reach && rowOfColumn[column] < 0)) {
          reach = length;
          nearest = slot;
        }
      }
      if (reach === Infinity) return false;
      const settled = open[nearest];
      open[nearest] = open[--openCount];
      open[openCount] = settled;
      row = rowOfColumn[settled];
      if (row < 0) sink = settled;
    }

    rowDual[source] = reach;
    for (let slot = openCount + 1; slot < columns; slot++) {
      const column = open[slot];
      const slack = reach - distance[column];
      columnDual[column] -= slack;
      rowDual[rowOfColumn[column]] += slack;
    }
    for (let column = sink; column >= 0;) {
      const taker = reachedFrom[column];
      const released = columnOfRow[taker];
      rowOfColumn[column] = taker;
      columnOfRow[taker] = column;
      column = released;
    }
    return true;
  }
}

export interface Assignment {
  cost: number;
  columnOfRow: Int32Array;
  rowDual: Float64Array;
  columnDual: Float64Array;
}

/** Solves one problem; see `AssignmentSolver`. Undefined if there is no assignment, or if it was stopped. */
export function solveAssignment(
  cost: ArrayLike<number>,
  rows: number,
  columns = rows,
  shouldStop?: () => boolean,
): Assignment | undefined {
  const solver = new AssignmentSolver();
  const total = solver.solve(cost, rows, columns, shouldStop);
  if (!Number.isFinite(total)) return undefined;
  return {
    cost: total,
    columnOfRow: solver.columnOfRow.subarray(0, rows),
    rowDual: solver.rowDual.subarray(0, rows),
    columnDual: solver.columnDual,
  };
}
