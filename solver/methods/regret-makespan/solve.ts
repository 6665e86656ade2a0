import { Random } from '../../search/random.ts';
import { grainOf, type Search } from '../uncertain/search.ts';
import { annealLanes, insertGreedily } from './anneal.ts';
import { CoverSearch } from './cover.ts';
import { Hindsight, hindsightCeilings, listAllSets } from './hindsight.ts';
import { bestOrderOf, MOST_LISTED_JOBS } from './job-sets.ts';
import { laneLength, lengthened, longestLanes, makespanFloor, type Crews, type Lane } from './lanes.ts';
import { proveByCovers } from './master.ts';
import { Rivals, type Effort } from './rivals.ts';

type Lists = number[][];

export function grainOfCrews({ lanes, overrun }: Crews): number {
  return grainOf(...lanes.flatMap(({ first, between }) => [first, between]), ...overrun);
}

/** The plan's regret is at most this. */
export function regretCeiling(crews: Crews, lists: readonly number[][]): number {
  return Math.max(0, makespanOf(longestLanes(crews), lists) - makespanFloor(crews.lanes));
}

function makespanOf(lanes: readonly Lane[], lists: readonly number[][]): number {
  return Math.max(...lists.map((jobs, machine) => laneLength(lanes[machine], jobs)));
}

/** A good plan for the middle times, if one is found that takes no forbidden step. */
function midpointPlan(crews: Crews, effort: Effort): Lists | undefined {
  const lanes = crews.lanes.map((lane, machine) =>
    lengthened(
      lane,
      crews.overrun[machine].map((extra) => extra / 2),
    ),
  );
  const lists = annealLanes(lanes, insertGreedily(lanes), effort);
  if (makespanOf(lanes, lists) < Infinity) return lists;
  if (crews.follows.length > MOST_LISTED_JOBS) return undefined;
  const sets = listAllSets(
    lanes,
    lanes.map(() => Number.MAX_VALUE / 2),
    effort.shouldStop,
  );
  const found =
    sets &&
    new CoverSearch(
      lanes[0].first.map(() => 1),
      false,
      effort.shouldStop,
    ).find(sets.map(({ masks }) => masks));
  return Array.isArray(found) ? found.map((mask, machine) => bestOrderOf(lanes[machine], mask)) : undefined;
}

export function constructCrews(crews: Crews, search: Search<Lists>): void {
  const effort = { moves: 20 * crews.follows.length, random: search.random, shouldStop: () => search.expired() };
  const lists = midpointPlan(crews, effort);
  if (lists) search.offer(lists, regretCeiling(crews, lists), 'guarantee');
  search.raiseBound(0);
}

interface Contest {
  rivals: Rivals;
  start: Lists;
  /** Absent where the machines have too many sets of jobs. */
  hindsight?: Hindsight;
}

/** The first rivals come from a fixed seed, so that all threads agree on whether hindsight is exact. */
function openContest(crews: Crews, search: Search<Lists>): Contest | undefined {
  const jobs = [...crews.follows.keys()];
  const shouldStop = (): boolean => search.expired();
  const effort = { moves: Math.min(40 * jobs.length ** 2, 2e5), random: new Random(1), shouldStop };
  const start = midpointPlan(crews, effort);
  if (!start) return undefined;
  search.offer(start, regretCeiling(crews, start), 'guarantee');
  const rivals = new Rivals(crews);
  crews.lanes.forEach((_, machine) => rivals.seek(machine, jobs, start, effort));
  rivals.seek(0, [], start, effort);
  const ceiling = Math.max(...hindsightCeilings(crews, rivals));
  const sets =
    jobs.length <= MOST_LISTED_JOBS &&
    listAllSets(
      crews.lanes,
      crews.lanes.map(() => ceiling),
      shouldStop,
    );
  if (!sets) return { rivals, start };
  return {
    rivals,
    start,
    hindsight: new Hindsight(crews, rivals, sets, grainOfCrews(crews), () => search.expiredAfterStep()),
  };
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
  const effort = { moves: 200 * start.flat().length, random: search.random, shouldStop: () => search.expired() };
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
    effort.moves *= 1.3;
  }
}

export function proveCrews(crews: Crews, search: Search<Lists>): void {
  const contest = crews.follows.length <= MOST_LISTED_JOBS ? openContest(crews, search) : undefined;
  if (!contest?.hindsight) return;
  playExactly(contest, contest.hindsight, 3, search);
  proveByCovers(crews, contest.rivals, contest.hindsight, search);
}

export function improveCrews(crews: Crews, search: Search<Lists>): void {
  const contest = openContest(crews, search);
  if (contest?.hindsight) playExactly(contest, contest.hindsight, Infinity, search);
  else if (contest) playByEstimate(contest, search);
}
