import type { Random } from '../../search/random.ts';
import { annealLanes } from './anneal.ts';
import {
  extraTimes,
  laneLength,
  lengthened,
  longestLanes,
  makespanOf,
  rivalMakespan,
  rivalOf,
  type Crews,
  type Lane,
  type Rival,
} from './lanes.ts';

const MOST_RIVALS_A_MACHINE = 12;

export interface Effort {
  moves: number;
  random: Random;
  shouldStop(): boolean;
}

/** The hindsight schedules met so far. Each bounds the regret of any plan from below. */
export class Rivals {
  /** Every one, in the order that they came. */
  readonly all: Rival[] = [];
  readonly longest: Lane[];
  private readonly crews: Crews;
  /** By machine: the latest ones found for an outcome in which it is slow. The first of each is never dropped. */
  private readonly recent: Rival[][];
  private readonly scratch: Float64Array;

  constructor(crews: Crews) {
    this.crews = crews;
    this.longest = longestLanes(crews);
    this.recent = crews.lanes.map(() => []);
    this.scratch = new Float64Array(crews.lanes.length);
  }

  add(lists: number[][], slow: number): Rival {
    const rival = rivalOf(this.crews, lists);
    this.all.push(rival);
    if (this.recent[slow].push(rival) > MOST_RIVALS_A_MACHINE) this.recent[slow].splice(1, 1);
    return rival;
  }

  /** The best known schedule for the outcome where `jobs` overrun on machine `slow`. */
  bestFor(slow: number, jobs: readonly number[]): { rival?: Rival; makespan: number } {
    let best: { rival?: Rival; makespan: number } = { makespan: Infinity };
    for (const rival of this.all) {
      const makespan = rivalMakespan(this.crews, rival, slow, jobs, this.scratch);
      if (makespan < best.makespan) best = { rival, makespan };
    }
    return best;
  }

  /** By machine: its load at the longest times, less the best known makespan in hindsight. */
  terms(lists: readonly number[][]): number[] {
    return lists.map((jobs, machine) => laneLength(this.longest[machine], jobs) - this.bestFor(machine, jobs).makespan);
  }

  /** Searches for a better schedule for one outcome, from the best known or else from `start`. */
  seek(slow: number, jobs: readonly number[], start: readonly number[][], effort: Effort): void {
    const known = this.bestFor(slow, jobs);
    const extra = extraTimes(this.crews, slow, jobs);
    const lanes = this.crews.lanes.map((lane, machine) => lengthened(lane, extra[machine]));
    const lists = annealLanes(lanes, known.rival?.lists ?? start, effort);
    const makespan = makespanOf(lanes, lists);
    if (makespan < known.makespan - 1e-9 || this.recent[slow].length === 0) this.add(lists, slow);
  }

  /** The plan's regret against heuristic hindsight: never above the truth. */
  estimate(lists: readonly number[][], effort: Effort): number {
    lists.forEach((jobs, machine) => this.seek(machine, jobs, lists, effort));
    return Math.max(0, ...this.terms(lists));
  }

  /** Searches for the plan of least regret against the recent rivals. */
  outwit(start: readonly number[][], effort: Effort): number[][] {
    const allowance = (machine: number, jobs: readonly number[]): number => {
      let least = Infinity;
      for (const rival of this.recent[machine])
        least = Math.min(least, rivalMakespan(this.crews, rival, machine, jobs, this.scratch));
      return least;
    };
    return annealLanes(this.longest, start, { ...effort, allowance });
  }
}
