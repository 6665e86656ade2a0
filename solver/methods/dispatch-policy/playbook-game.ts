import { listOfLanes } from '../../recourse/dispatch/list.ts';
import { type DispatchModel, type Durations, longestFirst, toTicks } from '../../recourse/dispatch/model.ts';
import type { Budget } from '../method.ts';
import { bestSharing, outcomeLoads } from './partition.ts';

/** An outcome as it is being played: when each machine is free, in ticks. */
interface Play {
  outcome: number;
  free: number[];
}

/** Each outcome's jobs in the order in which they start; `none` is a proof, `unknown` is not. */
export type GameResult = number[][] | 'none' | 'unknown';

/**
 * Looks for an adaptive policy that always ends before `limit`. The planner tries each job for a free machine, and must
 * then succeed in every group of outcomes that look alike at the next completion. Hindsight prunes, and finishes a group
 * of one.
 */
export function policyBelow(
  model: DispatchModel,
  outcomes: Durations[],
  limit: number,
  budget: Budget,
  mostNodes: number,
): GameResult {
  const ticks = outcomes.map((durations) => durations.map(toTicks));
  const cutoff = toTicks(limit);
  const starts: number[][] = outcomes.map(() => []);
  const total = model.nominal.length;
  let isComplete = true;

  function hasHindsight({ outcome, free }: Play, waiting: number[], isAlone: boolean): boolean {
    const loads = outcomeLoads(waiting, [ticks[outcome]], [free]);
    const { lanes, bound } = bestSharing(loads, { cutoff, enough: cutoff, mostNodes, budget });
    if (lanes) starts[outcome].splice(total - waiting.length, Infinity, ...listOfLanes(lanes, ticks[outcome], free));
    if (!lanes && bound < cutoff && isAlone) isComplete = false;
    return lanes !== undefined || (bound < cutoff && !isAlone);
  }

  /** `idle` machines are filled together, so their jobs are tried in one order only: from `firstPlace` on. */
  function fill(group: Play[], waiting: number[], idle: number[], firstPlace: number): boolean {
    if (waiting.length === 0) return true;
    if (idle.length === 0) return observe(group, waiting);
    const [machine, ...others] = idle;
    const lastPlace = Math.max(0, waiting.length - idle.length);
    for (let place = firstPlace; place <= lastPlace && !budget.expired(); place++) {
      const job = waiting[place];
      const next = group.map(({ outcome, free }) => ({
        outcome,
        free: free.with(machine, free[machine] + ticks[outcome][job]),
      }));
      if (next.some(({ free }) => free[machine] >= cutoff)) return false;
      for (const { outcome } of group) starts[outcome][total - waiting.length] = job;
      if (fill(next, waiting.toSpliced(place, 1), others, place)) return true;
    }
    return false;
  }

  function observe(plays: Play[], waiting: number[]): boolean {
    const idleIn = ({ free }: Play): number[] =>
      [...free.keys()].filter((machine) => free[machine] === Math.min(...free));
    const groups = [...Map.groupBy(plays, (play) => `${Math.min(...play.free)} ${idleIn(play)}`).values()];
    return (
      groups.every((group) => group.every((play) => hasHindsight(play, waiting, group.length === 1))) &&
      groups.every((group) => group.length === 1 || fill(group, waiting, idleIn(group[0]), 0))
    );
  }

  const waiting = longestFirst(model);
  const started = waiting.splice(0, model.underWay);
  const machines = [...Array(model.machines).keys()];
  const plays = ticks.map((durations, outcome) => {
    starts[outcome] = [...started];
    return { outcome, free: machines.map((machine) => (machine < started.length ? durations[machine] : 0)) };
  });
  if (plays.some(({ free }) => Math.max(...free) >= cutoff)) return 'none';
  if (fill(plays, waiting, machines.slice(started.length), 0)) return starts;
  return isComplete && !budget.expired() ? 'none' : 'unknown';
}
