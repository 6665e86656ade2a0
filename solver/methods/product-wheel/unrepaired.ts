import type { ModelLender } from '../../milp/index.ts';
import type { Times, WheelModel } from '../../recourse/wheel/model.ts';
import type { MethodContext } from '../method.ts';
import type { WheelJudge } from './judge.ts';
import { shortestWheel } from './shortest.ts';

/** Every overrun counts by how far it exceeds `threshold`. */
export function timesAbove({ nominal, overruns }: WheelModel, threshold: number): Times {
  return nominal.map((time, arc) => time + Math.max(0, overruns[arc] - threshold));
}

/**
 * Without repairs the best worst time is the least, over thresholds, of budget × threshold plus the shortest wheel at
 * `timesAbove` it. That wheel never lengthens as the threshold grows, so one solve bounds a whole range below it.
 */
export function scanThresholds(model: WheelModel, judge: WheelJudge, lend: ModelLender, context: MethodContext): void {
  const thresholds = [...new Set([0, ...model.overruns])].sort((one, other) => one - other);
  const shortestAt = (rank: number, cutoff: number): number => {
    const options = { budget: context, random: context.random, lend, cutoff };
    const { wheel, bound } = shortestWheel(model, timesAbove(model, thresholds[rank]), options);
    if (wheel) judge.appraise(wheel, context);
    return bound;
  };
  const range = (
    from: number,
    to: number,
    shortest: number,
  ): { from: number; to: number; shortest: number; bound: number } => ({
    from,
    to,
    shortest,
    bound: model.budget * thresholds[from] + shortest,
  });
  const last = thresholds.length - 1;
  const ranges = [range(0, last, shortestAt(last, context.bestValue()))];
  for (;;) {
    const { from, to, shortest, bound } = ranges.sort((one, other) => other.bound - one.bound).pop()!;
    context.raiseBound(bound >= judge.target ? context.bestValue() : bound);
    if (bound >= judge.target || from === to || context.expired()) return;
    const middle = (from + to) >> 1;
    const solved = shortestAt(middle, context.bestValue() - model.budget * thresholds[from]);
    ranges.push(range(from, middle, Math.max(shortest, solved)), range(middle + 1, to, shortest));
  }
}
