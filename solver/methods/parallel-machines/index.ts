import { loadHighs } from '../../milp/index.ts';
import type { Budget } from '../method.ts';
import { specialist } from '../common/nominal/specialist.ts';
import { balanceLoads } from './balance.ts';
import { solveAssignmentProgram } from './integer-program.ts';
import { raiseByKnapsacks } from './knapsack-bound.ts';
import { exactPrices, roughPrices, type MachinePrices } from './machine-prices.ts';
import type { Lanes } from './model.ts';
import { parallelShape, type ParallelShape } from './shape.ts';
import { canTabulate, solveBySubsets } from './subset-search.ts';

/** With more jobs, HiGHS seldom closes a gap in the time that it takes from the search. */
const MOST_PROGRAMMED_JOBS = 120;

async function pricesOf({ model, orderless }: ParallelShape, budget: Budget): Promise<MachinePrices> {
  return canTabulate(model) ? roughPrices(orderless) : exactPrices(orderless, await loadHighs(), budget);
}

export const PARALLEL_MACHINE_METHODS = specialist<ParallelShape, Lanes>('parallel-machines', parallelShape, [
  {
    stage: 'bound',
    share: 0.12,
    fits: ({ model }) => !canTabulate(model),
    async run(shape, incumbent, context) {
      const prices = await pricesOf(shape, context);
      incumbent.raiseBound(prices.bound);
      if (shape.likeness !== 'exact') return;
      balanceLoads(shape.model, prices, incumbent, context.share(0.15), context.random);
      raiseByKnapsacks(shape.orderless, prices, incumbent, context);
    },
  },
  {
    stage: 'prove',
    share: 0.8,
    fits: ({ model }) => canTabulate(model),
    run: ({ model }, incumbent, context) => solveBySubsets(model, incumbent, context),
  },
  {
    stage: 'prove',
    share: 0.25,
    fits: ({ model }) => !model.changeover && !canTabulate(model) && model.jobs <= MOST_PROGRAMMED_JOBS,
    async run(shape, incumbent, context) {
      const prices = await pricesOf(shape, context);
      solveAssignmentProgram(shape.model, prices, await loadHighs(), incumbent, context);
    },
  },
  {
    stage: 'improve',
    // On long lists with changeovers, the general search does as well.
    share: ({ model }) => (!model.changeover ? 0.98 : model.jobs <= 400 ? 0.85 : 0.3),
    async run(shape, incumbent, context) {
      const prices = await pricesOf(shape, context.share(0.25));
      incumbent.catchUp();
      balanceLoads(shape.model, prices, incumbent, context, context.random);
    },
  },
]);
