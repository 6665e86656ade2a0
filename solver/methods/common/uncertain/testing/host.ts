import { expect } from 'vitest';
import { Random } from '../../../../search/random.ts';
import { Search } from '../search.ts';

function countedBudget(limit, parent) {
  let spent = 0;
  const budget = {
    expired: () => Boolean(parent?.expired()) || ++spent > limit,
    progress: () => Math.min(1, spent / limit),
    secondsLeft: () => 60,
    share: (fraction) => countedBudget((limit - spent) * fraction, budget),
  };
  return budget;
}

/** Runs a kernel alone for a count of iterations, and returns its best answer and its bound. */
export function runKernel(kernel, { grain = 0, iterations = 1e6, start } = {}) {
  const run = { found: start?.found, value: start?.value ?? Infinity, certainty: 'exact', bound: -Infinity };
  const host = {
    ...countedBudget(iterations),
    random: new Random(1),
    best: () => run.found,
    bestValue: () => run.value,
    bound: () => run.bound,
    offer: (found, value, certainty) => Object.assign(run, { found: structuredClone(found), value, certainty }),
    raiseBound: (bound) => (run.bound = Math.max(run.bound, bound)),
  };
  kernel(new Search(host, grain));
  return run;
}

/** The run claims a proof of `optimum`, and its answer is truly worth that. */
export function expectProof(run, optimum, valueOf) {
  expect(run.value).toBeCloseTo(optimum, 5);
  expect(run.bound).toBeCloseTo(optimum, 5);
  expect(valueOf(run.found)).toBeCloseTo(optimum, 5);
}
