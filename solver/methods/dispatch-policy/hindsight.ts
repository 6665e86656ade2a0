import { sumOf } from '../../algorithms/arrays.ts';
import { listOfLanes } from '../../recourse/dispatch/list.ts';
import {
  byFallingOverrun,
  decidingOutcomes,
  type DispatchModel,
  type Durations,
  jobsOf,
  longestDurations,
  overrunning,
  toTicks,
} from '../../recourse/dispatch/model.ts';
import type { Budget } from '../method.ts';
import { bestSharing, outcomeLoads } from './partition.ts';

/** The outcomes in which even hindsight is likely to end late, the most work first. */
export function harshOutcomes(model: DispatchModel): Durations[] {
  const largestFirst = byFallingOverrun(model, jobsOf(model));
  const longest = longestDurations(model);
  const longestJob = longest.indexOf(Math.max(...longest));
  const outcomes = decidingOutcomes(model) ?? [
    overrunning(model, largestFirst),
    overrunning(model, [longestJob, ...largestFirst.filter((job) => job !== longestJob)]),
  ];
  return outcomes.toSorted((one, other) => sumOf(other) - sumOf(one));
}

/** No policy ends sooner than one that knows the outcome. Returns that bound, and the best list for that outcome. */
export function hindsight(
  model: DispatchModel,
  budget: Budget,
  mostNodes = Infinity,
): { bound: number; list: number[] } {
  const { machines, underWay } = model;
  const waiting = jobsOf(model);
  const started = waiting.splice(0, underWay);
  let worst = { bound: 0, list: jobsOf(model) };
  for (const durations of harshOutcomes(model)) {
    const ticks = durations.map(toTicks);
    const free = Array.from({ length: machines }, (_, machine) => (machine < underWay ? ticks[machine] : 0));
    const options = { enough: toTicks(worst.bound), budget: budget.share(0.5), mostNodes };
    const { lanes, bound } = bestSharing(outcomeLoads(waiting, [ticks], [free]), options);
    const rounding = sumOf(ticks.map((tick, job) => Math.max(0, tick / 1e6 - durations[job])));
    if (bound / 1e6 - rounding <= worst.bound) continue;
    worst = { bound: bound / 1e6 - rounding, list: [...started, ...listOfLanes(lanes!, ticks, free)] };
  }
  return worst;
}
