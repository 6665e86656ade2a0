import type { Certainty } from '../../plan/result.ts';
import { Random } from '../../search/random.ts';
import { grainOf } from '../common/uncertain/search.ts';
import { annealLanes, insertGreedily } from './anneal.ts';
import { CoverSearch } from './cover.ts';
import { Hindsight, hindsightCeilings, listAllSets } from './hindsight.ts';
import { bestOrderOf, MOST_LISTED_JOBS, type JobSets } from './job-sets.ts';
import { cheapestTimes, extraTimes, floorOf, laneLength, lengthened, makespanOf, type Crews } from './lanes.ts';
import { Rivals, type Effort } from './rivals.ts';

/** A valuer is asked often, so its exact hindsight is kept to small plans and to this many steps an answer. */
const MOST_VALUED_JOBS = 16;
const MOST_VALUER_STEPS = 50_000;

/** A first plan, and the means to judge plans against hindsight. */
export interface Contest {
  start: number[][];
  rivals: Rivals;
  /** Absent where the machines have too many sets of jobs. */
  hindsight?: Hindsight;
}

type Preparation = Omit<Contest, 'hindsight'> & { sets?: JobSets[] };

export function grainOfCrews({ lanes, overrun }: Crews): number {
  return grainOf(...lanes.flatMap(({ first, between }) => [first, between]), ...overrun);
}

/** Returns a quick upper bound on a plan's regret. */
export function regretCeiling(crews: Crews): (lists: readonly number[][]) => number {
  const cheapest = crews.lanes.map((lane) => cheapestTimes([lane]));
  return (lists) => {
    const terms = lists.map((jobs, slow) => {
      const extra = extraTimes(crews, slow, jobs);
      const least = cheapest[0].map((_, job) =>
        cheapest.reduce((best, own, at) => Math.min(best, own[job] + extra[at][job]), Infinity),
      );
      return (
        jobs.reduce((load, job) => load + extra[slow][job], laneLength(crews.lanes[slow], jobs)) -
        floorOf(least, lists.length)
      );
    });
    return Math.max(0, ...terms);
  };
}

/** A good plan for the middle times. Undefined if none is found that takes no forbidden step. */
export function midpointPlan(crews: Crews, effort: Effort): number[][] | undefined {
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

/** The phases of a run share the listed sets and the rivals. */
const prepared = new WeakMap<Crews, Preparation>();

/** `known` is any valid plan, in case none is found here. `stopsAtNode` ends the hindsight's searches. */
export function openContest(
  crews: Crews,
  known: number[][] | undefined,
  shouldStop: () => boolean,
  stopsAtNode = shouldStop,
): Contest | undefined {
  const preparation = prepared.get(crews) ?? prepare(crews, known, shouldStop);
  if (!preparation || shouldStop()) return undefined;
  prepared.set(crews, preparation);
  const { start, rivals, sets } = preparation;
  return { start, rivals, hindsight: sets && new Hindsight(crews, rivals, sets, grainOfCrews(crews), stopsAtNode) };
}

/** It draws from a fixed seed, so that all threads agree on whether hindsight is exact. */
function prepare(crews: Crews, known: number[][] | undefined, shouldStop: () => boolean): Preparation | undefined {
  const jobs = [...crews.follows.keys()];
  const effort = {
    moves: Math.min(40 * jobs.length ** 2, 3e5 / crews.lanes.length),
    random: new Random(1),
    shouldStop,
  };
  const start = midpointPlan(crews, effort) ?? known;
  if (!start) return undefined;
  const rivals = new Rivals(crews);
  crews.lanes.forEach((_, machine) => rivals.seek(machine, jobs, start, effort));
  rivals.seek(0, [], start, effort);
  const limits = Array<number>(crews.lanes.length).fill(Math.max(...hindsightCeilings(crews, rivals)));
  return {
    start,
    rivals,
    sets: jobs.length <= MOST_LISTED_JOBS ? listAllSets(crews.lanes, limits, shouldStop) : undefined,
  };
}

/** Returns a function that values any valid plan: exactly if it is small, and otherwise by a guarantee. */
export function regretValuer(crews: Crews): (lists: number[][]) => { value: number; certainty: Certainty } {
  const ceilingOf = regretCeiling(crews);
  let contest: Contest | undefined;
  let steps = 0;
  return (lists) => {
    steps = 0;
    if (crews.follows.length <= MOST_VALUED_JOBS)
      contest ??= openContest(
        crews,
        lists,
        () => false,
        () => ++steps > MOST_VALUER_STEPS,
      );
    const value = contest?.hindsight?.regretOf(lists);
    return value === undefined ? { value: ceilingOf(lists), certainty: 'guarantee' } : { value, certainty: 'exact' };
  };
}
