import { sumOf } from '../../algorithms/arrays.ts';
import { type Durations, type Lanes } from '../../recourse/dispatch/model.ts';
import type { Budget } from '../method.ts';

const NODES_PER_ITERATION = 4096;

/** Machines whose worst ends are kept up to date while jobs are put on them and taken off again, last first. */
export interface Loads {
  /** The jobs to share out, in the order in which they are put on. */
  jobs: number[];
  /** Each machine's worst end. */
  ends: number[];
  /** The least that a job adds to a worst end. */
  leastOf(job: number): number;
  /** No sharing ends sooner. */
  floor: number;
  put(job: number, machine: number): void;
  takeOff(job: number, machine: number): void;
  areAlike(machine: number, other: number): boolean;
}

export interface Partition {
  /** Absent if nothing below the cutoff was found. */
  lanes?: Lanes;
  end: number;
  /** No sharing ends sooner. It is at most the cutoff. */
  bound: number;
}

export interface PartitionOptions {
  cutoff?: number;
  /** Any sharing that ends by this will do. */
  enough?: number;
  mostNodes?: number;
  budget?: Budget;
}

/** Shares jobs out so that the latest worst end is least, by depth-first search with the least loaded machine first. */
export function bestSharing(loads: Loads, options: PartitionOptions = {}): Partition {
  const { jobs, ends, floor } = loads;
  const { cutoff = Infinity, enough = 0, mostNodes = Infinity, budget } = options;
  const machineOf = new Int32Array(jobs.length);
  const tried = jobs.map(() => [...ends.keys()]);
  const best: Partition = { end: cutoff, bound: Math.min(floor, cutoff) };
  let nodes = 0;

  /** Returns whether the search goes on. */
  function extend(depth: number, workLeft: number): boolean {
    const limit = best.end * (1 - 1e-12);
    let total = workLeft;
    for (const end of ends) {
      if (end >= limit) return true;
      total += end;
    }
    if (total >= limit * ends.length) return true;
    if (depth === jobs.length) {
      best.end = Math.max(...ends);
      best.lanes = ends.map((_, machine) => jobs.filter((__, place) => machineOf[place] === machine));
      return best.end > Math.max(enough, floor * (1 + 1e-12));
    }
    const isSpent = ++nodes > mostNodes || (nodes % NODES_PER_ITERATION === 0 && budget?.expired());
    if (isSpent && best.end < Infinity) return false;
    const job = jobs[depth];
    const machines = sortBy(tried[depth], ends);
    for (let rank = 0; rank < machines.length; rank++) {
      const machine = machines[rank];
      if (rank > 0 && loads.areAlike(machine, machines[rank - 1])) continue;
      machineOf[depth] = machine;
      loads.put(job, machine);
      const goesOn = extend(depth + 1, workLeft - loads.leastOf(job));
      loads.takeOff(job, machine);
      if (!goesOn) return false;
    }
    return true;
  }

  if (floor < cutoff && extend(0, sumOf(jobs.map(loads.leastOf)))) best.bound = best.end;
  return best;
}

/** An insertion sort, as the lists are tiny and nearly in order. */
function sortBy(machines: number[], ends: number[]): number[] {
  for (let rank = 1; rank < machines.length; rank++) {
    const machine = machines[rank];
    let slot = rank;
    for (; slot > 0 && ends[machines[slot - 1]] > ends[machine]; slot--) machines[slot] = machines[slot - 1];
    machines[slot] = machine;
  }
  return machines;
}

/** Loads under listed outcomes, in ticks. `free[outcome][machine]` is when the machine can take the first of the jobs. */
export function outcomeLoads(jobs: number[], outcomes: Durations[], free: number[][]): Loads {
  const loads = free[0].map((_, machine) => free.map((times) => times[machine]));
  const ends = loads.map((times) => Math.max(...times));
  const least = outcomes[0].map((_, job) =>
    outcomes.reduce((shortest, outcome) => Math.min(shortest, outcome[job]), Infinity),
  );
  const total = (job: number): number => outcomes.reduce((sum, outcome) => sum + outcome[job], 0);

  function change(job: number, machine: number, sign: number): void {
    const times = loads[machine];
    let end = 0;
    for (let outcome = 0; outcome < times.length; outcome++) {
      times[outcome] += sign * outcomes[outcome][job];
      if (times[outcome] > end) end = times[outcome];
    }
    ends[machine] = end;
  }

  return {
    jobs: jobs.toSorted((one, other) => total(other) - total(one)),
    ends,
    leastOf: (job) => least[job],
    floor: Math.max(
      ...outcomes.map((durations, outcome) =>
        plainBound(
          jobs.map((job) => durations[job]),
          free[outcome],
        ),
      ),
    ),
    put: (job, machine) => change(job, machine, 1),
    takeOff: (job, machine) => change(job, machine, -1),
    areAlike: (machine, other) =>
      ends[machine] === ends[other] && loads[machine].every((time, outcome) => time === loads[other][outcome]),
  };
}

/** The work spread evenly and rounded up to the step that all these ticks share, or the longest job. */
function plainBound(durations: number[], free: number[]): number {
  const divisor = (one: number, other: number): number => (other === 0 ? one : divisor(other, one % other));
  const step = [...durations, ...free].reduce(divisor, 0) || 1;
  const even = step * Math.ceil((sumOf(durations) + sumOf(free)) / step / free.length);
  return Math.max(even, ...free, Math.min(...free) + Math.max(0, ...durations));
}
