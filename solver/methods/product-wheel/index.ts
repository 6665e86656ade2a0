import { loadHighs } from '../../milp/index.ts';
import { hasRepairs, type WheelModel, wheelModelOf } from '../../recourse/wheel/model.ts';
import { needsLinearModel } from '../../recourse/wheel/worst-case.ts';
import type { Method, MethodContext, Stage } from '../method.ts';
import { tryEveryWheel } from './every-wheel.ts';
import { WheelJudge } from './judge.ts';
import { refuteTargets } from './listing.ts';
import { generateOutcomes } from './outcome-model.ts';
import { searchWheels } from './search.ts';
import { startWheel, tryShortestWheels } from './start.ts';
import { scanThresholds } from './unrepaired.ts';

/** The most families for each way of proof. A skip is so quick to find that more wheels can be tried. */
const MOST_FAMILIES = { everyWheel: 8, everyWheelWithSkips: 11, shortTours: 20, linearModel: 40 };
const MOST_LISTED_REPLACEMENTS = 7;

async function prove(model: WheelModel, context: MethodContext): Promise<void> {
  const lend = await loadHighs();
  const judge = new WheelJudge(model, lend, context);
  const { size, skipped, replaced, outcomes } = model;
  if (!hasRepairs(model) && outcomes.length === 0) return scanThresholds(model, judge, lend, context);
  const harshest = tryShortestWheels(model, judge, lend, context);
  if (size <= (skipped > 0 ? MOST_FAMILIES.everyWheelWithSkips : MOST_FAMILIES.everyWheel)) {
    return tryEveryWheel(model, judge, context);
  }
  if (skipped === 0 && size <= MOST_FAMILIES.shortTours && replaced <= MOST_LISTED_REPLACEMENTS) {
    return refuteTargets(model, outcomes.length > 0 ? harshest : model.nominal, judge, context);
  }
  if (size <= MOST_FAMILIES.linearModel) generateOutcomes(model, judge, lend, { ...context, ...context.share(0.5) });
}

async function search(model: WheelModel, context: MethodContext): Promise<void> {
  const lend = needsLinearModel(model) ? await loadHighs() : undefined;
  searchWheels(model, new WheelJudge(model, lend, context), context);
}

/** Any thread may be the first to need a wheel, so each method makes sure of one. */
function wheelMethod(name: string, stage: Stage, run?: typeof prove): Method {
  return {
    name,
    stage,
    goals: ['wheel'],
    fits: () => true,
    share: () => 0.9,
    async run({ plan }, context) {
      const model = wheelModelOf(plan);
      await startWheel(model, context);
      if (context.best()) await run?.(model, context);
    },
  };
}

export const WHEEL_METHODS: readonly Method[] = [
  wheelMethod('wheel-start', 'construct'),
  wheelMethod('wheel-proof', 'prove', prove),
  wheelMethod('wheel-search', 'improve', search),
];
