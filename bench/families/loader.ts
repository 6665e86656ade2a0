import { loaderShape } from '../../solver/methods/loader/shape.ts';
import { compile } from '../../solver/plan/compile.ts';
import { Random } from '../../solver/search/random.ts';
import { neighbourhoodSearch } from '../baselines/neighbourhood-search/index.ts';
import { describeLoaderRecipe, drawLoaderRecipe, loaderPlan } from '../generators/loader.ts';
import type { Family } from './family.ts';

export const family: Family = {
  name: 'Travelling loader',
  baselineName: 'variable neighbourhood search',
  instances: (full) =>
    Array.from({ length: full ? 6 : 2 }, (_, index) => {
      const recipe = drawLoaderRecipe('large', index);
      return { name: describeLoaderRecipe(recipe), plan: loaderPlan(recipe, index) };
    }),
  baseline: (plan, seconds, seed) =>
    neighbourhoodSearch(loaderShape(compile(plan))!.model, seconds, new Random(seed)).makespan,
};
