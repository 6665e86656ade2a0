import { sumOf } from '../../algorithms/arrays.ts';
import { allowedWorsening, temperatureAt } from '../../search/annealing.ts';
import type { Random } from '../../search/random.ts';
import type { Budget } from '../method.ts';
import { type CrewShop, type Incumbent, targetBelow } from '../setup-crew/shop.ts';
import { advanceFront, decode } from './decode.ts';

const MOVES_PER_ROUND = 2000;
/** Temperatures, in mean setups. */
const HOT = 0.2;
const COLD = 0.05;
/** The weight of idleness against the machines' ends beyond the target. */
const IDLENESS = 0.5;

export interface TailAnnealing {
  /** How many of the last positions may change. */
  length: number;
  rounds: number;
}

/** Reorders the last jobs so that the machines end together, and offers each order that beats the incumbent. */
export function annealTail(
  shop: CrewShop,
  jobs: number[],
  { length, rounds }: TailAnnealing,
  incumbent: Incumbent,
  random: Random,
  budget: Budget,
): void {
  const { machineCount } = shop;
  const size = machineCount + shop.serverCount;
  const head = jobs.slice(0, -length);
  const tail = Int32Array.from(jobs.slice(-length));
  const count = tail.length;
  /** The front before each position of the tail. */
  const fronts = new Float64Array((count + 1) * size);
  const front = new Float64Array(size);
  for (const job of head) advanceFront(shop, fronts, 0, job);
  const scale = sumOf(shop.ownSetup) / shop.jobCount || sumOf(shop.duration) / shop.jobCount / machineCount;
  let target = Infinity;

  function scoreFrom(from: number, keep: boolean): number {
    for (let field = 0; field < size; field++) front[field] = fronts[from * size + field];
    for (let position = from; position < count; position++) {
      advanceFront(shop, front, 0, tail[position]);
      if (keep) for (let field = 0; field < size; field++) fronts[(position + 1) * size + field] = front[field];
    }
    let score = 0;
    for (let slot = 0; slot < machineCount; slot++) score += IDLENESS * front[slot] + Math.max(0, front[slot] - target);
    return score;
  }

  function change(from: number, to: number, swap: boolean): void {
    const job = tail[from];
    if (swap) tail[from] = tail[to];
    else
      for (let place = from, step = from < to ? 1 : -1; place !== to; place += step) tail[place] = tail[place + step];
    tail[to] = job;
  }

  for (let round = 0; round < rounds && !budget.expired(); round++) {
    const temperature = scale * temperatureAt(HOT, COLD, round / rounds);
    target = targetBelow(shop, incumbent.makespan());
    let score = scoreFrom(0, true);
    for (let move = 0; move < MOVES_PER_ROUND && front[machineCount - 1] > target; move++) {
      const from = random.below(count);
      const to = random.below(count);
      const swap = random.chance(0.8);
      const first = Math.min(from, to);
      change(from, to, swap);
      if (
        scoreFrom(first, false) <= score + allowedWorsening(temperature, random) ||
        front[machineCount - 1] <= target
      ) {
        score = scoreFrom(first, true);
      } else change(to, from, swap);
    }
    if (front[machineCount - 1] <= target) incumbent.offer(decode(shop, [...head, ...tail]));
  }
}
