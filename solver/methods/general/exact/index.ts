import { goalDefinition } from '../../../goals/index.ts';
import { featuresOf } from '../../../plan/features.ts';
import type { Problem } from '../../../plan/problem.ts';
import { valueTolerance } from '../../../time/tolerance.ts';
import type { Method } from '../../method.ts';
import { describeClash } from '../diagnosis/smallest-clash.ts';
import { ANY_PLAN } from '../shape.ts';
import { BranchAndBound } from './branch-and-bound.ts';
import { isSearchable, openSteps } from './reach.ts';

/** Up to this many steps with a decision, a proof is likely. */
function likelySteps(problem: Problem): number {
  if (problem.goal.kind !== 'nominal') return 7;
  return featuresOf(problem).has('routings') ? 18 : 13;
}

export const exactSearch: Method = {
  ...ANY_PLAN,
  name: 'exact-search',
  stage: 'prove',
  fits: (problem) => ANY_PLAN.fits(problem) && isSearchable(problem),
  share: (problem) => (openSteps(problem) <= likelySteps(problem) ? 0.95 : 0.1),
  run(problem, context) {
    const valuer = problem.goal.kind === 'nominal' ? undefined : goalDefinition(problem).valuer?.(problem);
    let hasSchedule = false;
    // A schedule whose value is only bounded from above may be better than it looks.
    let isEveryValueExact = true;
    const search = new BranchAndBound(
      problem,
      {
        bestRank: () => context.best()?.rank,
        consider(timeline) {
          hasSchedule = true;
          const toBeat = context.best()?.rank[0] ?? Infinity;
          const cutoff = toBeat + valueTolerance(toBeat);
          const valuation = valuer?.value(timeline, cutoff);
          isEveryValueExact &&=
            !valuation || valuation.certainty === 'exact' || (valuation.atLeast ?? -Infinity) > cutoff;
          if (valuation && valuation.value > cutoff) return;
          context.offer({ sequence: timeline, ...valuation });
        },
      },
      context,
    );
    if (!search.run()) return;
    const best = context.best();
    if (best?.certainty === 'exact' && isEveryValueExact) context.proveBest();
    else if (!best && !hasSchedule) context.proveInfeasible(describeClash(problem, context.share(0.5)));
  },
};
