import type { Times, Wheel, WheelModel } from './model.ts';
import { ReplacingRepairer } from './replace.ts';
import { SkippingRepairer } from './skip.ts';

/** Finds permitted repairs of a wheel. Leaving the wheel as it is counts as one. */
export interface Repairer {
  /** Set once a search was cut short. The repairs found are permitted all the same, but shorter ones may exist. */
  isTruncated: boolean;
  use(wheel: Wheel): void;
  /** The time of the shortest repair below `below`, or with `takeFirst` of any such; Infinity if there is none. */
  shortest(times: Times, below?: number, takeFirst?: boolean): number;
  /** The arcs of the repair that `shortest` last found. */
  arcs(): number[];
}

/** `floor` is at most the times of every later call; by default, of every outcome of the model. */
export function repairerOf(model: WheelModel, floor = leastTimes(model)): Repairer {
  return model.skipped > 0 ? new SkippingRepairer(model) : new ReplacingRepairer(model, floor);
}

export function leastTimes({ nominal, outcomes }: WheelModel): Times {
  if (outcomes.length === 0) return nominal;
  return outcomes.reduce((least, times) => least.map((time, arc) => Math.min(time, times[arc])));
}
