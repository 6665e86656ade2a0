import type { Search } from '../common/uncertain/search.ts';
import { midpointPlan, openContest, regretCeiling, type Contest } from './contest.ts';
import type { Hindsight } from './hindsight.ts';
import { MOST_LISTED_JOBS } from './job-sets.ts';
import type { Crews } from './lanes.ts';
import { proveByCovers } from './master.ts';

type Lists = number[][];

export function constructCrews(crews: Crews, search: Search<Lists>): void {
  const effort = { moves: 20 * crews.follows.length, random: search.random, shouldStop: () => search.expired() };
  const lists = midpointPlan(crews, effort);
  if (lists) search.offer(lists, regretCeiling(crews)(lists), 'guarantee');
}

function enterContest(crews: Crews, search: Search<Lists>): Contest | undefined {
  const contest = openContest(
    crews,
    search.best(),
    () => search.expired(),
    () => search.expiredAfterStep(),
  );
  if (contest) search.offer(contest.start, regretCeiling(crews)(contest.start), 'guarantee');
  return contest;
}

/** Planner and hindsight anneal in turns. A plan that looks better than the best gets its exact regret. */
function playExactly({ rivals, start }: Contest, hindsight: Hindsight, rounds: number, search: Search<Lists>): void {
  const effort = { moves: 30 * start.flat().length ** 2, random: search.random, shouldStop: () => search.expired() };
  for (let round = 0, lists = start; round < rounds && !search.expired(); round++) {
    lists = rivals.outwit(lists, effort);
    const promising = Math.max(...rivals.terms(lists)) <= search.cutoff;
    if (!promising && round > 0) continue;
    if (rivals.estimate(lists, { ...effort, moves: effort.moves / 4 }) > search.cutoff && round > 0) continue;
    const regret = hindsight.regretOf(lists);
    if (regret !== undefined) search.offer(lists, regret);
  }
}

/** As `playExactly`, with ever longer searches. A plan is scored anew against later rivals, which corrects lucky scores. */
function playByEstimate({ rivals, start }: Contest, search: Search<Lists>): void {
  const effort = { moves: 100 * start.flat().length, random: search.random, shouldStop: () => search.expired() };
  const plans = [start];
  const regretOf = (lists: Lists): number => Math.max(0, ...rivals.terms(lists));
  const leader = (): Lists => plans.reduce((best, lists) => (regretOf(lists) < regretOf(best) ? lists : best));
  for (let round = 1; !search.expired(); round++) {
    plans.push(rivals.outwit(leader(), { ...effort, moves: 2 * effort.moves }));
    rivals.estimate(plans.at(-1)!, effort);
    if (round % 3 !== 1) continue;
    const best = leader();
    const regret = rivals.estimate(best, { ...effort, moves: 3 * effort.moves });
    if (!search.expired()) search.offer(best, regret, 'estimate');
    effort.moves *= 1.5;
  }
}

export function proveCrews(crews: Crews, search: Search<Lists>): void {
  const contest = crews.follows.length <= MOST_LISTED_JOBS ? enterContest(crews, search) : undefined;
  if (!contest?.hindsight) return;
  playExactly(contest, contest.hindsight, 3, search);
  search.raiseBound(0);
  proveByCovers(crews, contest.rivals, contest.hindsight, search);
}

export function improveCrews(crews: Crews, search: Search<Lists>): void {
  const contest = enterContest(crews, search);
  if (contest?.hindsight) playExactly(contest, contest.hindsight, Infinity, search);
  else if (contest) playByEstimate(contest, search);
}
