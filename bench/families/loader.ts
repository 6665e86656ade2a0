import { loaderShape } from '../../solver/methods/loader/shape.ts';
import { compile } from '../../solver/plan/compile.ts';
import type { Plan } from '../../solver/plan/schema.ts';
import { Random } from '../../solver/search/random.ts';
import { neighbourhoodSearch } from '../baselines/neighbourhood-search/index.ts';
import { describeLoaderRecipe, drawLoaderRecipe, loaderPlan } from '../generators/loader.ts';

export const family = {
  name: 'Travelling loader',
  baselineName: 'variable neighbourhood search',
  instances: (full: boolean): { name: string; plan: Plan }[] =>
    Array.from({ length: full ? 6 : 2 }, (_, index) => {
      const recipe = drawLoaderRecipe('large', index);
      return { name: describeLoaderRecipe(recipe), plan: loaderPlan(recipe, index) };
    }),
  baseline: (plan: Plan, seconds: number, seed: number): number =>
    neighbourhoodSearch(loaderShape(compile(plan))!.model, seconds, new Random(seed)).makespan,
};
