import type { Problem } from '../../plan/problem.ts';
import { TOTAL_OF } from '../../schedule/floor-state.ts';
import { Timeline } from '../../schedule/timeline.ts';
import { sequenceBuilder } from '../../search/construction/builder.ts';
import { carryOver } from '../../search/construction/from-baseline.ts';
import { scatterWeights, USUAL_WEIGHTS } from '../../search/construction/priority-rule.ts';
import type { Method } from '../method.ts';
import { ANY_PLAN, ANY_VALUED_PLAN, nominalMeasure } from './shape.ts';

const MOST_PASSES = 200;

export const earlierSchedule: Method = {
  ...ANY_VALUED_PLAN,
  name: 'earlier-schedule',
  stage: 'construct',
  fits: (problem) => problem.baseline !== undefined && ANY_PLAN.fits(problem),
  run(problem, context) {
    const sequence = carryOver(problem, problem.baseline?.schedule ?? []);
    if (!sequence) return;
    context.offer({ sequence });
    // The server that it names may be away by now.
    context.offer({ sequence: { ...sequence, serverOf: undefined } });
  },
};

export const dispatch: Method = {
  ...ANY_VALUED_PLAN,
  name: 'dispatch',
  stage: 'construct',
  run(problem, context) {
    context.offer({ sequence: sequenceBuilder(problem, context.random)(USUAL_WEIGHTS) });
  },
};

/** The larger the plan, the less annealing can rebuild in the time, and the more the rule's weights matter. */
function tuningShare({ open }: Problem): number {
  return Math.min(0.5, 0.01 + open.length / 15_000);
}

/** Repeats the dispatch, climbing through the rule's weights. */
export const tunedDispatch: Method = {
  ...ANY_PLAN,
  name: 'tuned-dispatch',
  stage: 'improve',
  fits: (problem) => problem.open.length > 30 && !problem.sameOrder && ANY_PLAN.fits(problem),
  share: tuningShare,
  run(problem, context) {
    const build = sequenceBuilder(problem, context.random);
    const timeline = new Timeline(problem);
    const total = TOTAL_OF[nominalMeasure(problem)];
    let best = { weights: USUAL_WEIGHTS, value: Infinity };
    for (let pass = 0; pass < MOST_PASSES && !context.expired(); pass++) {
      const weights = scatterWeights(best.weights, pass % 2 === 0 ? 0.3 : 0.8, context.random);
      const sequence = build(weights);
      const value = timeline.time(sequence).violation > 0 ? Infinity : timeline.state.totals[total];
      // A pass over a large plan is many iterations' worth of work.
      for (let steps = 200; steps < sequence.order.length; steps += 200) context.expired();
      if (value >= best.value) continue;
      best = { weights, value };
      context.offer({ sequence });
    }
  },
};
