import type { HighsCallbackMap, InterruptCallbackEvent, Model } from 'highs';
import type { LpResult, MipOptions, MipResult, SolveBudget } from './types.ts';

// The codes of the HiGHS C API.
const STATUS = { empty: 6, optimal: 7, infeasible: 8, unboundedOrInfeasible: 9, unbounded: 10, cutOff: 11 };
const CALLBACK = { simplex: 1, interiorPoint: 2, improvingSolution: 4, mip: 6 } as const;
const FEASIBLE_SOLUTION = 2;

const PIVOTS_PER_ITERATION = 16;

type Tuning = NonNullable<MipOptions['tuning']>;

export function runLp(native: Model, budget: SolveBudget | undefined, tuning: Tuning = {}): LpResult {
  if (budget?.expired()) return { status: 'stopped' };
  let pivots = 0;
  const poll = (event: InterruptCallbackEvent, period: number): undefined => {
    if (++pivots % period === 0 && budget?.expired()) event.interrupt();
  };
  const callbacks: HighsCallbackMap = {
    [CALLBACK.simplex]: (event) => poll(event, PIVOTS_PER_ITERATION),
    [CALLBACK.interiorPoint]: (event) => poll(event, 1),
  };
  let status = run(native, budget, tuning, budget && callbacks);
  if (status === STATUS.unboundedOrInfeasible) status = run(native, budget, { ...tuning, presolve: 'off' });
  if (status === STATUS.empty) return solveEmpty(native);
  if (status === STATUS.infeasible) return { status: 'infeasible' };
  if (status === STATUS.unbounded) return { status: 'unbounded' };
  if (status !== STATUS.optimal) return { status: 'stopped' };
  const { colValue, colDual, rowDual } = native.getSolution();
  const objective = native.getObjectiveValue();
  return { status: 'optimal', objective, values: colValue, duals: rowDual, reducedCosts: colDual };
}

export function runMip(
  native: Model,
  integerColumns: readonly number[],
  budget: SolveBudget | undefined,
  options: MipOptions,
): MipResult {
  const { start, cutoff = Infinity, absoluteGap = 1e-7, relativeGap = 1e-8 } = options;
  let bound = -Infinity;
  let objective = Infinity;
  let values: Float64Array | undefined;

  // HiGHS prunes by the cutoff, so whatever it claims above the cutoff is unproved.
  const prove = (claimed: number): void => {
    if (!(Math.min(claimed, cutoff) > bound)) return;
    bound = Math.min(claimed, cutoff);
    if (Number.isFinite(bound)) options.onBound?.(bound);
  };
  const accept = (solution: Float64Array, value: number): void => {
    if (value >= Math.min(objective, cutoff)) return;
    for (const column of integerColumns) solution[column] = Math.round(solution[column]) + 0;
    values = solution;
    objective = value;
    options.onSolution?.(solution, value);
  };
  const finish = (status: MipResult['status']): MipResult => {
    const isCutOff = status === 'optimal' && !values;
    if (status === 'infeasible') prove(Infinity);
    return { status: isCutOff ? 'infeasible' : status, bound, objective, values };
  };

  if (integerColumns.length === 0) {
    const relaxed = runLp(native, budget);
    if (relaxed.status === 'optimal') {
      accept(relaxed.values, relaxed.objective);
      prove(relaxed.objective);
    }
    return finish(relaxed.status);
  }
  if (budget?.expired()) return finish('stopped');

  // HiGHS completes a partial start, or what an earlier solve left, by a search whose bounds hold for that part alone.
  native.clearSolver();
  const trustsRunningBounds = start === undefined || setStart(native, start, integerColumns);

  const tuning = { mip_abs_gap: absoluteGap, mip_rel_gap: relativeGap, objective_bound: cutoff, ...options.tuning };
  const status = run(native, budget, tuning, {
    [CALLBACK.improvingSolution]: ({ data }) => {
      if (data.mip_solution) accept(data.mip_solution, data.objective_function_value ?? Infinity);
    },
    [CALLBACK.mip]: (event) => {
      if (trustsRunningBounds) prove(Math.min(event.data.mip_dual_bound ?? -Infinity, objective));
      if (budget?.expired()) event.interrupt();
    },
  });

  if (native.info.get('primal_solution_status') === FEASIBLE_SOLUTION) {
    accept(native.getSolution().colValue, native.getObjectiveValue());
  }
  if (status === STATUS.infeasible || status === STATUS.cutOff) return finish(values ? 'stopped' : 'infeasible');
  if (status === STATUS.unbounded || status === STATUS.unboundedOrInfeasible) return finish('unbounded');
  const hasSearched = Number(native.info.get('mip_node_count')) >= 0;
  if (status === STATUS.optimal || (trustsRunningBounds && hasSearched)) {
    prove(Math.min(Number(native.info.get('mip_dual_bound')), objective));
  }
  if (status !== STATUS.optimal) return finish('stopped');
  // HiGHS leaves its bound unset when the cutoff prunes the root.
  const found = native.getObjectiveValue();
  prove(found - Math.max(absoluteGap, relativeGap * Math.abs(found)));
  return finish('optimal');
}

/** Returns whether the start gives every integer column a whole value. */
function setStart(native: Model, start: NonNullable<MipOptions['start']>, integerColumns: readonly number[]): boolean {
  const given = new Map(start instanceof Float64Array ? start.entries() : start);
  if (given.size === 0) return true;
  native.setSolution({ indices: [...given.keys()], values: [...given.values()] });
  return integerColumns.every((column) => Number.isInteger(given.get(column)));
}

/** Runs with `tuning` in force, and returns the model's status. */
function run(native: Model, budget: SolveBudget | undefined, tuning: Tuning, callbacks?: HighsCallbackMap): number {
  // Presolve and the sub-searches of heuristics call nothing back, so a time limit backs the callbacks up.
  const seconds = budget && !budget.countsIterations ? budget.secondsLeft() : Infinity;
  const settings = Object.entries({ time_limit: Math.max(seconds, 0) + 0.02, ...tuning }).filter(
    ([, value]) => value !== Infinity,
  );
  native.options.set(Object.fromEntries(settings));
  native.zeroAllClocks();
  try {
    return native.run(callbacks).modelStatus;
  } finally {
    if (settings.length > 0) {
      native.options.reset();
      native.options.set('output_flag', false);
    }
  }
}

/** HiGHS does not look at the rows of a model that has no columns. */
function solveEmpty(native: Model): LpResult {
  const { rowLower, rowUpper, offset } = native.getLp();
  if (rowLower.some((lower) => lower > 0) || rowUpper.some((upper) => upper < 0)) return { status: 'infeasible' };
  const none = new Float64Array();
  const duals = new Float64Array(rowLower.length);
  return { status: 'optimal', objective: offset, values: none, duals, reducedCosts: none };
}
