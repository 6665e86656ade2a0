import { specialist } from '../common/nominal/specialist.ts';
import { annealCrews } from './crew-annealing.ts';
import { effortBound } from './effort-bound.ts';
import { ExactCrewSearch, MOST_EXACT_JOBS } from './exact-search.ts';
import { bestFixedCrews } from './fixed-crews.ts';
import type { Staffing } from './model.ts';
import { poolShape, type PoolShape } from './shape.ts';

export const WORKER_POOL_METHODS = specialist<PoolShape, Staffing>('worker-pool', poolShape, [
  {
    // Fixed crews are also a flexible schedule, so the flexible answer is never the worse of the two.
    stage: 'construct',
    share: 0.2,
    run({ model, fixed }, incumbent) {
      const best = bestFixedCrews(model);
      if (!best) return;
      incumbent.consider(best.makespan, () => best.staffing);
      if (fixed) incumbent.raiseBound(best.makespan);
    },
  },
  {
    stage: 'prove',
    share: ({ model }) => (model.modes.length <= 20 ? 0.8 : 0.4),
    fits: ({ model, fixed }) => !fixed && model.modes.length <= MOST_EXACT_JOBS,
    run: ({ flexible }, incumbent, context) => new ExactCrewSearch(flexible, incumbent, context).run(),
  },
  {
    stage: 'improve',
    share: 0.98,
    fits: ({ fixed }) => !fixed,
    run({ flexible }, incumbent, context) {
      const bound = effortBound(flexible);
      incumbent.raiseBound(bound);
      annealCrews(flexible, bound, incumbent, context, context.random);
    },
  },
]);
