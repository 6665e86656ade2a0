import { expect, test } from 'vitest';
import { decode } from '../../solver/methods/loader/cell-state.ts';
import { loaderShape } from '../../solver/methods/loader/shape.ts';
import { poolShape } from '../../solver/methods/worker-pool/shape.ts';
import { compile } from '../../solver/plan/compile.ts';
import { Random } from '../../solver/search/random.ts';
import { drawLoaderRecipe, loaderPlan } from '../generators/loader.ts';
import { workersPlan } from '../generators/workers.ts';
import { neighbourhoodSearch, publishedBound } from './neighbourhood-search/index.ts';
import { nestedPartitions } from './nested-partitions.ts';

test('the neighbourhood search returns an order of all loads that keeps its makespan', () => {
  for (let index = 0; index < 4; index++) {
    const { model } = loaderShape(compile(loaderPlan(drawLoaderRecipe('small', index), index)))!;
    const { order, makespan } = neighbourhoodSearch(model, 0.03, new Random(1));
    expect(new Set(order).size).toBe(model.loads);
    // The product's decoder chooses the machines itself, and never worse.
    expect(decode(model, order).makespan).toBeLessThanOrEqual(makespan + 1e-9);
    expect(makespan).toBeGreaterThanOrEqual(publishedBound(model));
    expect(makespan).toBeLessThan(Infinity);
  }
});

test('nested partitions put the whole pool on a job that is alone', () => {
  const plan = workersPlan({ jobs: 1, cells: 1, workers: 4, divisible: 0.8 }, 1);
  const makespan = nestedPartitions(poolShape(compile(plan))!.model, 0, new Random(1));
  expect(makespan).toBe(plan.jobs![0].durationByWorkers!.at(-1));
});
