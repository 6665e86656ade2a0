import type { Highs } from 'highs';
import { LinearModel } from './model.ts';

export type { LinearModel } from './model.ts';
export type { ColumnSpec, LpResult, MipOptions, MipResult, SolveBudget, Term } from './types.ts';

/** Lends an empty model to a synchronous `use`, and frees it afterwards. */
export type ModelLender = <Value>(use: (model: LinearModel) => Value) => Value;

let runtime: Promise<Highs> | undefined;

/** Loads HiGHS on first use, so that runs that need no linear model do not pay for it. */
export async function loadHighs(): Promise<ModelLender> {
  const silent = (): void => {};
  runtime ??= import('highs').then(({ default: load }) => load({ print: silent, printErr: silent }));
  const highs = await runtime;
  return (use) => {
    const native = highs.createModel();
    try {
      return use(new LinearModel(native));
    } finally {
      native.dispose();
    }
  };
}

/** Lends an empty model to a synchronous `use`. Code that needs models inside a loop calls `loadHighs` once instead. */
export async function withModel<Value>(use: (model: LinearModel) => Value): Promise<Value> {
  return (await loadHighs())(use);
}
