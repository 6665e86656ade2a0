import { generateScenarios } from '../../algorithms/scenario-generation.ts';
import { slackAt, type Search } from '../common/uncertain/search.ts';
import { CoverSearch } from './cover.ts';
import { areIdentical, hindsightCeilings, listAllSets, type Hindsight } from './hindsight.ts';
import { bestOrderOf, selectMasks, SetSums, type JobSets } from './job-sets.ts';
import { cheapestTimes, type Crews, type Rival } from './lanes.ts';
import type { Rivals } from './rivals.ts';

/** A machine's sets at the longest times, with the best makespan known in hindsight if each of them overruns. */
interface Candidates extends JobSets {
  hindsight: Float64Array;
}

/**
 * A machine's term of the regret depends on its own set of jobs alone. So list the sets, strike out those that
 * a known rival beats by more than a target, and cover the jobs with the rest. A cover's exact regret
 * brings new rivals, and no cover proves a bound.
 */
export function proveByCovers(crews: Crews, rivals: Rivals, hindsight: Hindsight, search: Search<number[][]>): void {
  const limits = hindsightCeilings(crews, rivals).map((ceiling) => ceiling + search.value);
  const candidates = listAllSets(rivals.longest, limits, () => search.expired())?.map((sets): Candidates => ({
    ...sets,
    hindsight: sets.lengths.map(() => Infinity),
  }));
  if (!candidates) return;
  const identical = areIdentical(crews);
  const cover = new CoverSearch(cheapestTimes(rivals.longest), identical, () => search.expiredAfterStep());
  let applied = 0;

  function master(known: readonly Rival[]): { choice?: number[][]; bound: number } {
    for (; applied < known.length; applied++) {
      candidates!.forEach((own, machine) => strikeOut(crews, known[applied], machine, own, search.cutoff));
    }
    while (!search.expired()) {
      const target = Math.max(search.bound(), (search.bound() + search.cutoff) / 2);
      let leastStruck = search.value;
      const found = cover.find(
        candidates!.map(({ masks, lengths, hindsight: makespans }) =>
          selectMasks(masks, (at) => {
            const term = lengths[at] - makespans[at];
            if (term <= target + slackAt(target) / 2) return true;
            leastStruck = Math.min(leastStruck, term);
            return false;
          }),
        ),
      );
      if (found === 'none') search.raiseBound(leastStruck);
      else if (found !== 'stopped') {
        return { choice: found.map((mask, machine) => bestOrderOf(crews.lanes[machine], mask)), bound: search.bound() };
      }
    }
    return { bound: search.bound() };
  }

  generateScenarios<number[][], Rival>(
    {
      master,
      adversary(lists) {
        const value = hindsight.regretOf(lists);
        if (value !== undefined) search.offer(lists, value);
        return value === undefined ? undefined : { value, scenarios: rivals.all.slice(applied) };
      },
      keyOf: (rival) => rivals.all.indexOf(rival),
    },
    { scenarios: rivals.all, shouldStop: () => search.expired() },
  );
}

function strikeOut(crews: Crews, rival: Rival, slow: number, candidates: Candidates, cutoff: number): void {
  const { masks, lengths, hindsight } = candidates;
  const extras = rival.lists.map((_, machine) =>
    crews.overrun[machine].map((extra, job) =>
      rival.machineOf[job] === machine && (machine === slow || crews.follows[job]) ? extra : 0,
    ),
  );
  const slowed = [...extras.keys()].filter((machine) => extras[machine].some((extra) => extra > 0));
  const sums = slowed.map((machine) => new SetSums(extras[machine]));
  const nominal = Math.max(...rival.loads);
  let kept = 0;
  for (let at = 0; at < masks.length; at++) {
    let makespan = nominal;
    for (let index = 0; index < slowed.length; index++) {
      makespan = Math.max(makespan, rival.loads[slowed[index]] + sums[index].of(masks[at]));
    }
    makespan = Math.min(makespan, hindsight[at]);
    if (lengths[at] - makespan > cutoff) continue;
    masks[kept] = masks[at];
    lengths[kept] = lengths[at];
    hindsight[kept++] = makespan;
  }
  candidates.masks = masks.subarray(0, kept);
}
