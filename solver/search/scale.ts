import { loadTime, setupTime, shortestRunTime } from '../plan/lengths.ts';
import type { Problem } from '../plan/problem.ts';

/** A plan's typical sizes, by which rules and temperatures become independent of its units. All are positive. */
export interface Scale {
  run: number;
  /** Of the setups that take any time. */
  setup: number;
  weight: number;
  /** Roughly how long the open work takes. */
  horizon: number;
}

const SAMPLE_SIZE = 500;

function mean(values: number[], otherwise: number): number {
  const usable = values.filter((value) => value > 0 && value < Infinity);
  return usable.length > 0 ? usable.reduce((sum, value) => sum + value, 0) / usable.length : otherwise;
}

export function scaleOf({ open, machines }: Problem): Scale {
  const stride = Math.ceil(open.length / SAMPLE_SIZE);
  const sample = open.filter((_, position) => position % stride === 0);
  const run = mean(
    sample.map((operation) => shortestRunTime(operation, operation.machines[0]) + loadTime(operation)),
    1,
  );
  const setups = sample.flatMap((operation, position) =>
    [1, 2, 3].map((ahead) => {
      const before = sample[(position + ahead) % sample.length].family;
      return setupTime(operation, operation.machines[0], before);
    }),
  );
  const weight = mean(
    sample.map((operation) => operation.job.weight),
    1,
  );
  return { run, setup: mean(setups, run / 10), weight, horizon: run * Math.max(1, open.length / machines.length) };
}
