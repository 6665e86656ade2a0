import { sumOf } from '../../algorithms/arrays.ts';
import type { TourModel } from '../changeover-tour/model.ts';
import { isFirstRound, isLastRound, type LoaderModel } from './model.ts';

/** The least time from the end of one load to the start of the next; Infinity if it cannot come next. */
function leastGap(model: LoaderModel, from: number, to: number): number {
  const { roundOf, jobOf, runTime, loads } = model;
  const [before, after] = [roundOf[from], roundOf[to]];
  if (from === to) return Infinity;
  const transfer = model.transfer[from * loads + to];
  if (before === after) return transfer;
  const awaited = Math.max(transfer, runTime[before]);
  if (jobOf[before] === jobOf[after]) return after === before + 1 ? awaited : Infinity;
  if (model.machines > 1) return transfer;
  return isLastRound(model, before) && isFirstRound(model, after) ? awaited : Infinity;
}

/**
 * The server's day as a tour through the loads and one more stop, which is both its start and its end. An arc costs the
 * least time between two loads; the arc to the end costs the job's last run, if `withLastRun`. The shortest tour plus
 * all load times bounds the makespan.
 */
export function serverTour(model: LoaderModel, withLastRun: boolean): TourModel {
  const { loads, roundOf, jobOf, release, runTime, transfer } = model;
  const stops = loads + 1;
  const cost = new Float64Array(stops * stops).fill(Infinity);
  for (let load = 0; load < loads; load++) {
    const round = roundOf[load];
    for (let to = 0; to < loads; to++) cost[load * stops + to] = leastGap(model, load, to);
    if (isLastRound(model, round)) cost[load * stops + loads] = withLastRun ? runTime[round] : 0;
    if (isFirstRound(model, round))
      cost[loads * stops + load] = Math.max(transfer[loads * loads + load], release[jobOf[round]]);
  }
  return { stops, cost };
}

export function totalLoadTime({ loadTime }: LoaderModel): number {
  return sumOf(loadTime);
}

/** By load: the shortest transfer to it from another load. */
export function shortestApproaches({ loads, transfer }: LoaderModel): Float64Array {
  const shortest = new Float64Array(loads).fill(loads > 1 ? Infinity : 0);
  for (let from = 0; from < loads; from++) {
    for (let to = 0; to < loads; to++)
      if (from !== to) shortest[to] = Math.min(shortest[to], transfer[from * loads + to]);
  }
  return shortest;
}

/** A quick bound on the server's transfers: every load but the first is approached from another. */
export function approachBound(model: LoaderModel): number {
  const approaches = shortestApproaches(model);
  return sumOf(approaches) - Math.max(...approaches);
}

/** By round: the least time for which it and the job's later rounds hold the machine. */
export function holdingTimes(model: LoaderModel): Float64Array {
  const { firstLoad, loadTime, runTime } = model;
  const approach = shortestApproaches(model);
  const holding = new Float64Array(runTime.length);
  for (let round = runTime.length - 1; round >= 0; round--) {
    const members = Array.from(
      { length: firstLoad[round + 1] - firstLoad[round] },
      (_, index) => firstLoad[round] + index,
    );
    // Between two loads of a round, the server makes at least one transfer into the later one.
    const approaches = members.map((load) => approach[load]);
    approaches.sort((first, second) => first - second).pop();
    const parts = [...members.map((load) => loadTime[load]), ...approaches, runTime[round]];
    holding[round] = parts.reduce((sum, minutes) => sum + minutes, isLastRound(model, round) ? 0 : holding[round + 1]);
  }
  return holding;
}

/** The longest job, and the machines' work with their wait for the server at the start. */
export function machineBound(model: LoaderModel): number {
  const { machines, jobs, loads, firstRound, release, loadTime, transfer } = model;
  const holding = holdingTimes(model);
  const shortestLoads = loadTime.toSorted();
  const firstStart = Math.max(Math.min(...transfer.subarray(loads * loads)), Math.min(...release));
  let longest = 0;
  let work = 0;
  for (let job = 0; job < jobs; job++) {
    longest = Math.max(longest, Math.max(firstStart, release[job]) + holding[firstRound[job]]);
    work += holding[firstRound[job]];
  }
  for (let machine = 0, start = firstStart; machine < machines; start += shortestLoads[machine++]) work += start;
  return Math.max(longest, work / machines);
}
