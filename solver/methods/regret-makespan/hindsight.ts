import { slackAt } from '../common/uncertain/search.ts';
import { CoverSearch } from './cover.ts';
import { bestOrderOf, listJobSets, selectMasks, SetSums, type JobSets } from './job-sets.ts';
import { cheapestTimes, extraTimes, laneLength, floorOf, type Crews } from './lanes.ts';
import type { Rivals } from './rivals.ts';

const MOST_SETS = 2_000_000;

export function areIdentical({ lanes, overrun, follows }: Crews): boolean {
  const keys = lanes.map(({ first, between }, machine) => [first, between, overrun[machine]].join());
  return keys.every((key) => key === keys[0]) && follows.every((shared, job) => shared || overrun[0][job] === 0);
}

/** By machine: no outcome in which it is the slow one has a longer makespan in hindsight. */
export function hindsightCeilings({ lanes, follows }: Crews, rivals: Rivals): number[] {
  return lanes.map((_, machine) => rivals.bestFor(machine, [...follows.keys()]).makespan);
}

/** Lists each machine's sets up to its limit. Undefined if there are too many, or if stopped. */
export function listAllSets(lanes: Crews['lanes'], limits: number[], shouldStop: () => boolean): JobSets[] | undefined {
  const lists = [];
  for (const [machine, lane] of lanes.entries()) {
    const sets = listJobSets(lane, limits[machine] + slackAt(limits[machine]), MOST_SETS / lanes.length, shouldStop);
    if (!sets) return undefined;
    lists.push(sets);
  }
  return lists;
}

/** Exact hindsight, by covering the jobs with listed sets. Every schedule that it finds joins the rivals. */
export class Hindsight {
  private readonly crews: Crews;
  private readonly rivals: Rivals;
  private readonly sets: JobSets[];
  private readonly cover: CoverSearch;
  /** Makespans differ by at least this, or by rounding alone if it is 0. */
  private readonly grain: number;
  /** Proved lower bounds on the makespan in hindsight, by outcome. */
  private readonly floors = new Map<string, number>();
  private nominalFloor: number;

  /** `sets` must reach the highest of `hindsightCeilings`. */
  constructor(crews: Crews, rivals: Rivals, sets: JobSets[], grain: number, shouldStop: () => boolean) {
    this.crews = crews;
    this.rivals = rivals;
    this.sets = sets;
    this.grain = grain;
    this.cover = new CoverSearch(cheapestTimes(crews.lanes), areIdentical(crews), shouldStop);
    this.nominalFloor = floorOf(cheapestTimes(crews.lanes), crews.lanes.length);
  }

  /** The plan's exact regret. Undefined if stopped. */
  regretOf(lists: readonly number[][]): number | undefined {
    if (!this.settle(0, [], Infinity)) return undefined;
    this.nominalFloor = this.rivals.bestFor(0, []).makespan;
    const terms = this.rivals.terms(lists);
    let regret = Math.max(0, ...terms);
    for (const machine of [...terms.keys()].sort((one, other) => terms[other] - terms[one])) {
      const load = laneLength(this.rivals.longest[machine], lists[machine]);
      if (!this.settle(machine, lists[machine], load - regret)) return undefined;
      regret = Math.max(regret, load - this.rivals.bestFor(machine, lists[machine]).makespan);
    }
    return regret;
  }

  /** Makes sure that the rivals hold an outcome's optimum, if that is below `ceiling`. False if stopped. */
  private settle(slow: number, jobs: readonly number[], ceiling: number): boolean {
    const outcome = `${slow} ${jobs.toSorted()}`;
    const extras = extraTimes(this.crews, slow, jobs).map((extra) => new SetSums(extra));
    for (;;) {
      const known = Math.min(ceiling, this.rivals.bestFor(slow, jobs).makespan);
      const limit = known - Math.max(this.grain / 2, slackAt(known));
      if (limit < Math.max(this.nominalFloor, this.floors.get(outcome) ?? 0)) return true;
      const found = this.cover.find(
        this.sets.map(({ masks, lengths }, machine) =>
          selectMasks(masks, (at) => lengths[at] + extras[machine].of(masks[at]) <= limit),
        ),
      );
      if (found === 'stopped') return false;
      if (found === 'none') this.floors.set(outcome, known);
      else
        this.rivals.add(
          found.map((mask, machine) => bestOrderOf(this.crews.lanes[machine], mask)),
          slow,
        );
    }
  }
}
