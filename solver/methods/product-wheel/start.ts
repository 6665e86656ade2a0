import { type ModelLender, withModel } from '../../milp/index.ts';
import { arcsOf, familiesOf, hasRepairs, type Times, type WheelModel, wheelOf } from '../../recourse/wheel/model.ts';
import { leastTimes } from '../../recourse/wheel/repairer.ts';
import { worstUnrepaired } from '../../recourse/wheel/worst-case.ts';
import type { MethodContext } from '../method.ts';
import type { WheelJudge } from './judge.ts';
import { findAnyWheel } from './outcome-model.ts';
import { shortestWheel } from './shortest.ts';
import { timesAbove } from './unrepaired.ts';

/** Offers a short wheel at its unrepaired worst time, or proves that there is no wheel. */
export async function startWheel(model: WheelModel, context: MethodContext): Promise<void> {
  if (context.best()) return;
  const short = shortestWheel(model, leastTimes(model), { budget: context, random: context.random });
  const wheel =
    short.bound === Infinity
      ? 'none'
      : (short.wheel ?? (await withModel((linear) => findAnyWheel(linear, model, context))));
  if (wheel === 'none') return context.proveInfeasible([whyNoWheel(model)]);
  if (!wheel) return;
  const value = worstUnrepaired(model, arcsOf(model, wheel)).time;
  context.offer({
    decision: { wheel: familiesOf(model, wheel) },
    value,
    certainty: hasRepairs(model) ? 'guarantee' : 'exact',
  });
  context.raiseBound(shortestWaysOut(model));
}

/**
 * Tries the wheels that are shortest at nominal times, under a cautious view of the overruns, and in single outcomes.
 * Unless families may be skipped, a single outcome's shortest wheel is a bound. Returns the outcome of the best bound.
 */
export function tryShortestWheels(
  model: WheelModel,
  judge: WheelJudge,
  lend: ModelLender,
  context: MethodContext,
): Times {
  const budget = context.share(0.3);
  const solve = (times: Times): number => {
    const { wheel, bound } = shortestWheel(model, times, { budget, random: context.random, lend });
    if (wheel) judge.consider(wheel, budget);
    return bound;
  };
  const worst = judge.appraise(wheelOf(model, context.best()!.decision!.wheel!), budget, Infinity);
  let harshest = { times: worst.times, bound: 0 };
  for (const times of model.outcomes.length > 0 ? model.outcomes : [model.nominal, worst.times]) {
    if (budget.expired()) break;
    const bound = solve(times);
    if (bound > harshest.bound) harshest = { times, bound };
  }
  if (model.skipped === 0) context.raiseBound(Math.min(harshest.bound, context.bestValue()));
  const overruns = model.overruns.filter((overrun) => overrun > 0).sort();
  if (model.budget > 0 && overruns.length > 0) solve(timesAbove(model, overruns[overruns.length >> 1]));
  return harshest.times;
}

/** Each family that is not skipped must be left by some arc. */
function shortestWaysOut(model: WheelModel): number {
  const { size, skipped, families } = model;
  const times = leastTimes(model);
  const shortest = Float64Array.from(families, (_, family) =>
    Math.min(...times.subarray(family * size, (family + 1) * size)),
  );
  return shortest
    .sort()
    .subarray(0, size - skipped)
    .reduce((total, time) => total + time, 0);
}

function whyNoWheel({ families, size, nominal }: WheelModel): string {
  const mayFollow = (before: number, after: number): boolean => nominal[before * size + after] < Infinity;
  const deadEnd = families.find((_, before) => !families.some((__, after) => mayFollow(before, after)));
  const unreachable = families.find((_, after) => !families.some((__, before) => mayFollow(before, after)));
  if (deadEnd !== undefined) return `No family may follow ${deadEnd}. Allow a changeover from it.`;
  if (unreachable !== undefined) return `${unreachable} may follow no family. Allow a changeover to it.`;
  return `The forbidden changeovers leave no cycle through ${families.join(', ')}. Allow more changeovers.`;
}
