import { AssignmentSolver } from '../../algorithms/assignment.ts';
import { orderBy } from '../../algorithms/arrays.ts';

/**
 * Jobs of uncertain length on identical machines. A job's level is its place counted from the end of its machine,
 * from 1, and the total completion time is Σ level × time. Balanced plans suffice, so an answer is a ranking:
 * the jobs from last to first, dealt round the machines.
 */
export interface Benches {
  machines: number;
  nominal: Float64Array;
  overrun: Float64Array;
}

export interface Hindsight {
  times: Float64Array;
  /** The least total completion time under them. */
  optimum: number;
}

export function levelAt(rank: number, machines: number): number {
  return Math.floor(rank / machines) + 1;
}

export function levelsOf(ranking: Int32Array, machines: number): Float64Array {
  const levels = new Float64Array(ranking.length);
  ranking.forEach((job, rank) => (levels[job] = levelAt(rank, machines)));
  return levels;
}

export function regretIn(ranking: Int32Array, machines: number, { times, optimum }: Hindsight): number {
  let total = -optimum;
  for (let rank = 0, level = 0, room = 0; rank < ranking.length; rank++, room--) {
    if (room === 0) {
      level++;
      room = machines;
    }
    total += level * times[ranking[rank]];
  }
  return total;
}

/** Shortest first, which is optimal for known times. */
export function bestRanking(times: Float64Array): Int32Array {
  return orderBy(times.length, (job) => -times[job]);
}

export function midpointRanking({ nominal, overrun }: Benches): Int32Array {
  return bestRanking(nominal.map((time, job) => time + overrun[job] / 2));
}

/**
 * Some optimal plan runs a job no later than any other whose shortest and longest times are both at least its own.
 * Of equal jobs, the one with the higher index goes first.
 */
export function runsNoLater({ nominal, overrun }: Benches, job: number, other: number): boolean {
  const shortest = nominal[other] - nominal[job];
  const longest = nominal[other] + overrun[other] - (nominal[job] + overrun[job]);
  return shortest >= 0 && longest >= 0 && (shortest + longest > 0 || job > other);
}

/** The adversary gives each job a level in hindsight, and makes it long if it was planned earlier: an assignment. */
export class LevelAdversary {
  private readonly benches: Benches;
  private readonly solver = new AssignmentSolver();
  private readonly costs: Float64Array;

  constructor(benches: Benches) {
    this.benches = benches;
    this.costs = new Float64Array(benches.nominal.length ** 2);
  }

  /** The regret of these levels, by job. They may be unbalanced, or averages. */
  worstCase(levels: Float64Array): { value: number; scenario: Hindsight } {
    const { machines, nominal, overrun } = this.benches;
    const count = levels.length;
    const timeAt = (job: number, rank: number): number =>
      levels[job] > levelAt(rank, machines) ? nominal[job] + overrun[job] : nominal[job];
    for (let job = 0; job < count; job++) {
      for (let rank = 0; rank < count; rank++) {
        this.costs[job * count + rank] = (levelAt(rank, machines) - levels[job]) * timeAt(job, rank);
      }
    }
    const value = Math.max(0, -this.solver.solve(this.costs, count));
    const times = nominal.map((_, job) => timeAt(job, this.solver.columnOfRow[job]));
    const optimum = regretIn(bestRanking(times), machines, { times, optimum: 0 });
    return { value, scenario: { times, optimum } };
  }
}

/** By job: its level in these lists, one for each machine. */
export function levelsInLists(lists: readonly number[][]): Float64Array {
  const levels = new Float64Array(lists.flat().length);
  for (const jobs of lists) jobs.forEach((job, position) => (levels[job] = jobs.length - position));
  return levels;
}
