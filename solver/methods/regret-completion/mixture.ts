import { moveTowards } from '../../algorithms/arrays.ts';
import type { Search } from '../common/uncertain/search.ts';
import { bestRanking, levelsOf, regretIn, type Benches, type Hindsight, type LevelAdversary } from './levels.ts';

/**
 * Regret is linear in the outcome's times and optimum, so an average of outcomes bounds every plan from below, and
 * shortest-first is the best plan against it. Planner and adversary each reply to the other's average (fictitious play).
 */
export function boundByMixture(
  { machines }: Benches,
  adversary: LevelAdversary,
  start: Int32Array,
  rounds: number,
  search: Search<Int32Array>,
): Hindsight {
  const averageLevels = levelsOf(start, machines);
  const mixture = adversary.worstCase(averageLevels).scenario;
  let best = { bound: -Infinity, mixture: structuredClone(mixture) };
  for (let round = 0; round < rounds && !search.expired(); round++) {
    const reply = bestRanking(mixture.times);
    const bound = regretIn(reply, machines, mixture);
    if (bound > best.bound) best = { bound, mixture: structuredClone(mixture) };
    const step = 2 / (round + 4);
    moveTowards(averageLevels, levelsOf(reply, machines), step);
    const { times, optimum } = adversary.worstCase(averageLevels).scenario;
    moveTowards(mixture.times, times, step);
    mixture.optimum += step * (optimum - mixture.optimum);
  }
  search.raiseBound(best.bound);
  return best.mixture;
}
