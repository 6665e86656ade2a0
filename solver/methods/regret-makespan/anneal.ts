import { orderBy, sumOf } from '../../algorithms/arrays.ts';
import { allowedWorsening, temperatureAt } from '../../search/annealing.ts';
import type { Random } from '../../search/random.ts';
import { cheapestTimes, laneLength, type Lane } from './lanes.ts';

export interface LaneSearch {
  moves: number;
  random: Random;
  shouldStop(): boolean;
  /** What is taken off a machine's load for holding these jobs; nothing by default. */
  allowance?(machine: number, jobs: readonly number[]): number;
}

/** Stands for a forbidden step, so that a search can start from one and leave it. */
const FORBIDDEN = 1e9;
const MOVES_PER_CHECK = 512;
/** What a minute of any machine's score costs, beside 1 for a minute above the best. */
const SCORE_COST = 0.3;

/** Longest first, each job where its machine then ends earliest. The lists may hold forbidden steps. */
export function insertGreedily(lanes: readonly Lane[]): number[][] {
  const finite = lanes.map(withFiniteTimes);
  const cheapest = cheapestTimes(finite);
  const lists = lanes.map((): number[] => []);
  for (const job of orderBy(cheapest.length, (index) => -cheapest[index])) {
    const trials = finite.map((lane, machine) => exchanged(lane, lists[machine], -1, job, []));
    const lengths = trials.map((jobs, machine) => laneLength(finite[machine], jobs));
    const machine = lengths.indexOf(Math.min(...lengths));
    lists[machine] = trials[machine];
  }
  return lists;
}

/** Anneals moves and swaps, each job going to its best place, towards the least highest score: load less allowance. */
export function annealLanes(given: readonly Lane[], start: readonly number[][], search: LaneSearch): number[][] {
  const { moves, random, allowance } = search;
  const lanes = given.map(withFiniteTimes);
  const count = lanes[0].first.length;
  const typicalTime = sumOf(cheapestTimes(given).filter(Number.isFinite)) / count || 1;
  const scoreOf = (machine: number, jobs: number[]): number =>
    laneLength(lanes[machine], jobs) - (allowance?.(machine, jobs) ?? 0);
  const lists = start.map((jobs) => [...jobs]);
  const scores = lists.map((jobs, machine) => scoreOf(machine, jobs));
  const machineOf = new Int32Array(count);
  lists.forEach((jobs, machine) => jobs.forEach((job) => (machineOf[job] = machine)));
  let best = { lists: structuredClone(lists), score: Math.max(...scores) };
  const costOf = (score: number): number => SCORE_COST * score + Math.max(0, score - best.score + 0.05 * typicalTime);
  const trials: number[][] = [[], []];

  function adopt(machine: number, trial: number, score: number): void {
    [lists[machine], trials[trial]] = [trials[trial], lists[machine]];
    scores[machine] = score;
    for (const job of lists[machine]) machineOf[job] = machine;
  }

  function tryMove(allowed: number): boolean {
    const job = random.below(count);
    const other = random.chance(0.6) ? random.below(count) : -1;
    const from = machineOf[job];
    const to = other < 0 ? random.below(lanes.length) : machineOf[other];
    exchanged(lanes[from], lists[from], job, from === to ? -1 : other, trials[0]);
    if (from === to) trials[0].splice(random.below(trials[0].length + 1), 0, job);
    const fromScore = scoreOf(from, trials[0]);
    const toScore = from === to ? scores[to] : scoreOf(to, exchanged(lanes[to], lists[to], other, job, trials[1]));
    if (costOf(fromScore) - costOf(scores[from]) + costOf(toScore) - costOf(scores[to]) > allowed) return false;
    adopt(from, 0, fromScore);
    if (from !== to) adopt(to, 1, toScore);
    return true;
  }

  for (let done = 0; done < moves && !search.shouldStop(); done += MOVES_PER_CHECK) {
    const temperature = typicalTime * temperatureAt(0.2, 0.02, done / moves);
    for (let move = 0; move < MOVES_PER_CHECK; move++) {
      if (tryMove(allowedWorsening(temperature, random)) && scores.every((score) => score < best.score)) {
        best = { lists: lists.map((jobs) => [...jobs]), score: Math.max(...scores) };
      }
    }
  }
  return best.lists;
}

function withFiniteTimes({ first, between }: Lane): Lane {
  const finite = (time: number): number => Math.min(time, FORBIDDEN);
  return { first: first.map(finite), between: between.map(finite) };
}

/** Writes into `result` the list without `removed`, and with `added` where it adds least. Either may be -1. */
function exchanged(
  { first, between }: Lane,
  jobs: readonly number[],
  removed: number,
  added: number,
  result: number[],
): number[] {
  const count = first.length;
  let size = 0;
  for (const job of jobs) if (job !== removed) result[size++] = job;
  if (added >= 0) {
    let place = 0;
    let least = first[added] + (size > 0 ? between[added * count + result[0]] - first[result[0]] : 0);
    for (let at = 1; at <= size; at++) {
      const row = result[at - 1] * count;
      const detour =
        between[row + added] + (at < size ? between[added * count + result[at]] - between[row + result[at]] : 0);
      if (detour >= least) continue;
      least = detour;
      place = at;
    }
    for (let at = size++; at > place; at--) result[at] = result[at - 1];
    result[place] = added;
  }
  while (result.length > size) result.pop();
  return result;
}
