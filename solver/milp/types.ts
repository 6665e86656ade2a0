import type { Budget } from '../methods/method.ts';

/** A column (or, in `ColumnSpec.rows`, a row) and its factor. Terms of the same index add up. */
export type Term = readonly [index: number, factor: number];

export type SolveBudget = Pick<Budget, 'expired' | 'secondsLeft' | 'countsIterations'>;

export interface ColumnSpec {
  /** Default 0. The objective is always minimised. */
  cost?: number;
  /** Default 0. */
  lower?: number;
  /** Default Infinity. */
  upper?: number;
  /** Its factors in rows that exist already, for column generation. */
  rows?: Iterable<Term>;
}

export type LpResult =
  | {
      status: 'optimal';
      objective: number;
      values: Float64Array;
      /** By row: the objective's change per unit that the row's binding side rises. */
      duals: Float64Array;
      reducedCosts: Float64Array;
    }
  | { status: 'infeasible' | 'unbounded' | 'stopped' };

export interface MipOptions {
  /** A solution to start from: a value for every column, or for some, which HiGHS then tries to complete. */
  start?: Float64Array | readonly Term[];
  /** Only solutions below this are wanted. */
  cutoff?: number;
  /** Stop once solution and bound are this close. Just under 1 suits a whole-number objective. */
  absoluteGap?: number;
  relativeGap?: number;
  /** Called with each solution that is better than the last. It must not touch this model. */
  onSolution?(values: Float64Array, objective: number): void;
  /** Called each time that the proved bound rises, the last one included. */
  onBound?(bound: number): void;
  /** HiGHS's own options, for this solve only. */
  tuning?: Record<string, boolean | number | string>;
}

export interface MipResult {
  /** `optimal` is within the gaps. `infeasible`: there is no solution, or none below the cutoff. */
  status: 'optimal' | 'infeasible' | 'unbounded' | 'stopped';
  /** Proved: no solution is lower. It never exceeds the cutoff, and is -Infinity if nothing was proved. */
  bound: number;
  /** Infinity without a solution. */
  objective: number;
  /** The best solution below the cutoff, with integer columns rounded. */
  values?: Float64Array;
}
