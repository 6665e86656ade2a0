import { shareAtRank } from '../../algorithms/budget.ts';
import { type DispatchModel, type Durations, type Lanes, toTicks } from './model.ts';

export function firstFree(free: ArrayLike<number>, from = 0, count = free.length): number {
  let first = from;
  for (let machine = from + 1; machine < from + count; machine++) if (free[machine] < free[first]) first = machine;
  return first;
}

/** The end when each job of the list in turn takes the first free machine. */
export function listMakespan(list: number[], durations: Durations, machines: number): number {
  const free: number[] = new Array(machines).fill(0);
  let end = 0;
  for (const job of list) end = Math.max(end, (free[firstFree(free)] += durations[job]));
  return end;
}

/** Where a list's jobs run. Machines that are free at the same moment are all filled before anything more is seen. */
export function lanesOfList(list: number[], durations: Durations, machines: number): Lanes {
  const lanes: Lanes = Array.from({ length: machines }, () => []);
  const free = lanes.map(() => 0);
  for (let next = 0; next < list.length;) {
    const now = Math.min(...free);
    for (let machine = 0; machine < machines && next < list.length; machine++) {
      if (free[machine] !== now) continue;
      lanes[machine].push(list[next]);
      free[machine] += toTicks(durations[list[next++]]);
    }
  }
  return lanes;
}

/** The jobs by their starts on lanes that are free from `free`. As a list they end no later than the lanes. */
export function listOfLanes(lanes: Lanes, durations: Durations, free: number[] = []): number[] {
  const starts = lanes.flatMap((jobs, lane) => {
    let end = free[lane] ?? 0;
    return jobs.map((job, place) => ({ job, place, start: (end += durations[job]) - durations[job] }));
  });
  return starts.sort((one, other) => one.start - other.start || one.place - other.place).map(({ job }) => job);
}

export function lanesMakespan(lanes: Lanes, durations: Durations): number {
  return Math.max(0, ...lanes.map((jobs) => jobs.reduce((end, job) => end + durations[job], 0)));
}

/**
 * By place in the list, a limit on that job's end under the budget: it starts by the time that the work before it,
 * spread evenly over the machines, ends. That is linear in the durations, so its worst case is greedy.
 */
export function promisedEnds({ machines, nominal, overrun, budget }: DispatchModel, list: number[]): number[] {
  /** The largest overruns so far, falling, each spread over the machines. */
  const spread: number[] = [];
  const share = (rank: number): number => shareAtRank(rank, budget);
  let work = 0;
  return list.map((job, place) => {
    let end = nominal[job];
    let ownRank = 0;
    if (place >= machines) {
      while (ownRank < spread.length && spread[ownRank] > overrun[job]) ownRank++;
      end += work / machines;
      for (let rank = 0; rank < spread.length; rank++) end += spread[rank] * share(rank < ownRank ? rank : rank + 1);
    }
    end += overrun[job] * share(ownRank);

    work += nominal[job];
    let slot = spread.length;
    for (; slot > 0 && spread[slot - 1] < overrun[job] / machines; slot--) spread[slot] = spread[slot - 1];
    spread[slot] = overrun[job] / machines;
    if (spread.length > Math.ceil(budget)) spread.pop();
    return end;
  });
}
