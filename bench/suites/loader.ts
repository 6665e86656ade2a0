import { solve } from '../harness/product.ts';
import { loaderShape } from '../../solver/methods/loader/shape.ts';
import { compile } from '../../solver/plan/compile.ts';
import { publishedBound } from '../baselines/neighbourhood-search/index.ts';
import {
  describeLoaderRecipe,
  drawLoaderRecipe,
  LOADER_TRANSFERS,
  loaderPlan,
  type LoaderRecipe,
} from '../generators/loader.ts';
import { mean, percent, percentAbove, type Suite, type SuiteOptions } from '../suite.ts';

/** The paper's mean gaps to its own bound on the large set, in percent. */
const PUBLISHED_GAPS = { short: 1.46, middle: 5.39, long: 11.3, all: 6.04 };

interface Run {
  recipe: LoaderRecipe;
  proved: boolean;
  seconds: number;
  overOurBound: number;
  overTheirBound: number;
}

async function runSet(
  set: 'small' | 'large',
  count: number,
  seconds: number,
  log: SuiteOptions['log'],
): Promise<Run[]> {
  const runs = [];
  for (let index = 0; index < count; index++) {
    const recipe = drawLoaderRecipe(set, index);
    const plan = loaderPlan(recipe, index);
    const result = await solve(plan, { seconds });
    if (result.objective === undefined) throw new Error(`No schedule in ${seconds} s. Is the machine busy?`);
    log(`${describeLoaderRecipe(recipe)}: ${result.objective.toFixed(2)}, bound ${result.bound!.toFixed(2)}`);
    runs.push({
      recipe,
      proved: result.status === 'optimal',
      seconds: result.seconds,
      overOurBound: percentAbove(result.objective, result.bound!),
      overTheirBound: percentAbove(result.objective, publishedBound(loaderShape(compile(plan))!.model)),
    });
  }
  return runs;
}

export const suite: Suite = {
  title: 'A travelling loader',
  about:
    'Seeded draws from the small and large recipes of Belieres, Adulyasak and Cordeau, at 1.5 s each (10 s with `--full`). ' +
    'Their instances are not published, so their figures are for other draws of the same recipes. In two hours each, ' +
    'their two integer programmes close 318 of 3,240 small instances to within 1%; their search takes 263 s on a large one.',
  async run({ full, log }) {
    const seconds = full ? 10 : 1.5;
    const small = await runSet('small', full ? 36 : 10, seconds, log);
    const large = await runSet('large', full ? 36 : 12, seconds, log);
    const gap = (runs: Run[], field: 'overOurBound' | 'overTheirBound'): number => mean(runs.map((run) => run[field]));
    const smallRows = [10, 20].map((jobs) => {
      const runs = small.filter((run) => run.recipe.jobs === jobs);
      const closed = runs.filter((run) => run.overOurBound <= 1).length;
      return [jobs, runs.length, runs.filter((run) => run.proved).length, closed, mean(runs.map((run) => run.seconds))];
    });
    const largeRows = ([...Object.keys(LOADER_TRANSFERS), 'all'] as (keyof typeof PUBLISHED_GAPS)[]).map(
      (transfers) => {
        const runs = large.filter((run) => transfers === 'all' || run.recipe.transfers === transfers);
        return [
          transfers,
          runs.length,
          percent(gap(runs, 'overTheirBound')),
          percent(PUBLISHED_GAPS[transfers]),
          percent(gap(runs, 'overOurBound')),
        ];
      },
    );
    return {
      tables: [
        {
          caption: 'Small set',
          columns: ['Jobs', 'Plans', 'Proved optimal', 'Proved within 1%', 'Mean seconds'],
          rows: smallRows,
        },
        {
          caption: 'Large set',
          columns: ['Transfers', 'Plans', "Above the paper's bound", "The paper's search", 'Above our bound'],
          rows: largeRows,
        },
      ],
      targets: [{ claim: 'Large plans average within 2% of a proved bound', met: gap(large, 'overOurBound') <= 2 }],
    };
  },
};
