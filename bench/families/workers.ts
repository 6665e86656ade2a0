import { poolShape } from '../../solver/methods/worker-pool/shape.ts';
import { compile } from '../../solver/plan/compile.ts';
import { Random } from '../../solver/search/random.ts';
import { nestedPartitions } from '../baselines/nested-partitions.ts';
import { describeWorkersRecipe, workersPlan, type WorkersRecipe } from '../generators/workers.ts';
import type { Family } from './family.ts';

const RECIPES: WorkersRecipe[] = [
  { jobs: 15, cells: 5, workers: 6, divisible: 0.8 },
  { jobs: 60, cells: 5, workers: 8, divisible: 0.5 },
  { jobs: 10, cells: 3, workers: 4, divisible: 0.2 },
  { jobs: 15, cells: 4, workers: 5, divisible: 0.5 },
  { jobs: 20, cells: 3, workers: 4, divisible: 0.8 },
  { jobs: 100, cells: 6, workers: 10, divisible: 0.8 },
];

export const family: Family = {
  name: 'Flexible workers',
  baselineName: 'nested partitions',
  instances: (full) =>
    RECIPES.slice(0, full ? undefined : 2).map((recipe, index) => ({
      name: describeWorkersRecipe(recipe),
      plan: workersPlan(recipe, index),
    })),
  baseline: (plan, seconds, seed) => nestedPartitions(poolShape(compile(plan))!.model, seconds, new Random(seed)),
};
