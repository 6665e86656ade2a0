import { loadHighs } from '../../milp/index.ts';
import { exactPrices } from '../parallel-machines/machine-prices.ts';
import { specialist } from '../common/nominal/specialist.ts';
import { shopBound } from './bounds.ts';
import { evolveShop } from './evolution.ts';
import type { ShopSolution } from './model.ts';
import { shopShape, type ShopShape } from './shape.ts';

export const JOB_SHOP_METHODS = specialist<ShopShape, ShopSolution>('job-shop', shopShape, [
  {
    stage: 'bound',
    share: 0.1,
    async run({ model }, incumbent, context) {
      incumbent.raiseBound(shopBound(model));
      const { eligible, machines, duration } = model;
      if (context.expired() || eligible.every((choices) => choices.length === 1)) return;
      const loads = { jobs: eligible.length, machines, duration, busy: new Float64Array(machines) };
      incumbent.raiseBound(exactPrices(loads, await loadHighs(), context).bound);
    },
  },
  {
    stage: 'improve',
    // On large shops, and where whole batches are worth moving, the general search has its own strengths.
    share: ({ model }) => (model.setup || model.eligible.length > 400 ? 0.7 : 0.97),
    run({ model }, incumbent, context) {
      incumbent.catchUp();
      evolveShop(model, incumbent, context, context.random);
    },
  },
]);
