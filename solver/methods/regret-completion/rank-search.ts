import { moveToFront } from '../common/uncertain/pool.ts';
import type { Search } from '../common/uncertain/search.ts';
import {
  bestRanking,
  levelAt,
  levelsOf,
  runsNoLater,
  type Benches,
  type Hindsight,
  type LevelAdversary,
} from './levels.ts';

/** Sets of jobs are bit masks. */
export const MOST_RANKED_JOBS = 30;
const MOST_OUTCOMES = 100;

/**
 * The exact search over the rankings that keep the dominance rule, from the last jobs to the first. A branch fails
 * if in some pooled outcome, or average of outcomes, even the best ranking of the other jobs has too much regret.
 */
export function searchRanks(
  benches: Benches,
  adversary: LevelAdversary,
  mixture: Hindsight,
  search: Search<Int32Array>,
): void {
  const { machines, nominal, overrun } = benches;
  // Longest first by shortest time, then by longest: exactly the comparisons of the rule, so rounding cannot break it.
  const jobs = [...nominal.keys()].sort(
    (one, other) => nominal[other] - nominal[one] || nominal[other] + overrun[other] - (nominal[one] + overrun[one]),
  );
  const count = jobs.length;
  const levels = Float64Array.from(jobs, (_, rank) => levelAt(rank, machines));
  // By job: the jobs that must be ranked before it. They all precede it in `jobs`.
  const required = new Int32Array(count);
  for (const job of jobs) for (const other of jobs) if (runsNoLater(benches, job, other)) required[job] |= 1 << other;
  const pooled = (outcome: Hindsight): Hindsight & { best: Int32Array } => ({
    ...outcome,
    best: bestRanking(outcome.times),
  });
  const pool = [pooled(mixture)];
  const ranking = new Int32Array(count);

  function admits(length: number, ranked: number): boolean {
    for (let index = 0; index < pool.length; index++) {
      const outcome = pool[index];
      const { times, best } = outcome;
      let regret = -outcome.optimum;
      for (let rank = 0; rank < length; rank++) regret += levels[rank] * times[ranking[rank]];
      for (let at = 0, rank = length; rank < count; at++) {
        if ((ranked & (1 << best[at])) === 0) regret += levels[rank++] * times[best[at]];
      }
      if (regret <= search.cutoff) continue;
      moveToFront(pool, index);
      return false;
    }
    return true;
  }

  function judgeRanking(): void {
    const { value, scenario } = adversary.worstCase(levelsOf(ranking, machines));
    search.offer(ranking, value);
    if (pool.unshift(pooled(scenario)) > MOST_OUTCOMES) pool.pop();
  }

  /** Within a level, jobs come in the order of `jobs`, from `from` on. False if time ran out. */
  function extend(length: number, ranked: number, from: number): boolean {
    if (length === count) judgeRanking();
    for (let at = length % machines === 0 ? 0 : from; at < count; at++) {
      const job = jobs[at];
      if (ranked & (1 << job) || required[job] & ~ranked) continue;
      if (search.expiredAfterStep()) return false;
      ranking[length] = job;
      if (admits(length + 1, ranked | (1 << job)) && !extend(length + 1, ranked | (1 << job), at + 1)) return false;
    }
    return true;
  }

  if (extend(0, 0, 0)) search.proveOptimal();
}
