import { sumOf } from '../../algorithms/arrays.ts';
import { SetSums } from './job-sets.ts';

/** A machine's remaining sets, each with how much less it is worth than the machine's dearest. */
interface Choices {
  masks: Int32Array;
  losses: Float64Array;
  size: number;
}

const PRICE_ROUNDS = 80;
const SLACK = 1e-9;

/**
 * Picks one set for each machine so that every job is held exactly once. Under any prices on the jobs, the picked
 * sets are worth exactly all the jobs; so what they lose against each machine's dearest set is a known spare amount.
 * Prices that make it small strike out most sets, and bound a depth-first search over the rest.
 */
export class CoverSearch {
  /** They sum to 1, and carry over from one question to the next. */
  private prices: Float64Array;
  private readonly identical: boolean;
  private readonly shouldStop: () => boolean;

  /** `identical`: all machines are always given the same sets. `shouldStop` is asked at every node. */
  constructor(prices: Float64Array, identical: boolean, shouldStop: () => boolean) {
    const floor = 1e-3 * (sumOf(prices) / prices.length || 1);
    this.prices = normalised(prices.map((price) => price + floor));
    this.identical = identical;
    this.shouldStop = shouldStop;
  }

  /** One mask for each machine; `none` if there is no cover. It reorders and overwrites `options`. */
  find(options: Int32Array[]): number[] | 'none' | 'stopped' {
    const all = options.map((masks) => ({ masks, losses: new Float64Array(masks.length), size: masks.length }));
    const spare = this.narrow(all);
    if (spare < -SLACK) return 'none';
    const sorted = all.map(sortedByLoss);
    const levels = all.map((_, depth) => (depth === 0 ? sorted : sorted.map(({ size }) => emptyChoices(size))));
    const picked = all.map(() => 0);
    let stopped = false;

    const descend = (open: number[], left: number, room: number): boolean => {
      const depth = all.length - open.length;
      const choices = levels[depth];
      const machine = open.reduce((fewest, other) => (choices[other].size < choices[fewest].size ? other : fewest));
      const others = open.filter((other) => other !== machine);
      const othersLoss = others.reduce((sum, other) => sum + choices[other].losses[0], 0);
      const required = this.identical ? left & -left : 0;
      const { masks, losses, size } = choices[machine];
      for (let at = 0; at < size && losses[at] + othersLoss <= room && !stopped; at++) {
        if ((masks[at] & required) !== required) continue;
        picked[machine] = masks[at];
        const rest = left ^ masks[at];
        if (others.length === 0) {
          if (rest === 0) return true;
          continue;
        }
        stopped = this.shouldStop();
        const free = room - losses[at] - othersLoss;
        if (restrict(others, choices, levels[depth + 1], rest, free) && descend(others, rest, room - losses[at]))
          return true;
      }
      return false;
    };

    if (descend([...all.keys()], 2 ** this.prices.length - 1, spare + SLACK)) return picked;
    return stopped ? 'stopped' : 'none';
  }

  /** Looks for prices that leave little to spare, striking out sets as it goes. Returns the least spare amount. */
  private narrow(all: Choices[]): number {
    let prices = this.prices;
    let least = Infinity;
    const cover = new Float64Array(prices.length).fill(1);
    for (let round = 0; round < PRICE_ROUNDS; round++) {
      const dearest = priceSets(all, prices);
      const spare = dearest.reduce((sum, { worth }) => sum + worth, -1);
      if (spare < least) [least, this.prices] = [spare, prices];
      if (spare < -SLACK) return spare;
      if (spare < 1.2 * least) for (const choices of all) dropBeyond(choices, spare + SLACK);
      const step = 0.15 * 0.96 ** round;
      cover.forEach((before, job) => {
        cover[job] = 0.5 * before + 0.5 * dearest.reduce((sum, { mask }) => sum + ((mask >> job) & 1), 0);
      });
      prices = normalised(prices.map((price, job) => price * Math.exp(step * (1 - cover[job]))));
    }
    return priceSets(all, this.prices).reduce((sum, { worth }) => sum + worth, -1);
  }
}

function normalised(prices: Float64Array): Float64Array {
  const total = sumOf(prices);
  return prices.map((price) => price / total);
}

function emptyChoices(capacity: number): Choices {
  return { masks: new Int32Array(capacity), losses: new Float64Array(capacity), size: 0 };
}

/** Sets every loss, and returns each machine's dearest set. */
function priceSets(all: Choices[], prices: Float64Array): { mask: number; worth: number }[] {
  const sums = new SetSums(prices);
  return all.map(({ masks, losses, size }) => {
    let mask = 0;
    let worth = -Infinity;
    for (let at = 0; at < size; at++) {
      losses[at] = sums.of(masks[at]);
      if (losses[at] <= worth) continue;
      worth = losses[at];
      mask = masks[at];
    }
    for (let at = 0; at < size; at++) losses[at] = worth - losses[at];
    return { mask, worth };
  });
}

function dropBeyond(choices: Choices, spare: number): void {
  let kept = 0;
  for (let at = 0; at < choices.size; at++) if (choices.losses[at] <= spare) choices.masks[kept++] = choices.masks[at];
  choices.size = kept;
}

function sortedByLoss({ masks, losses, size }: Choices): Choices {
  const order = Int32Array.from({ length: size }, (_, at) => at).sort((one, other) => losses[one] - losses[other]);
  return { masks: order.map((at) => masks[at]), losses: Float64Array.from(order, (at) => losses[at]), size };
}

/**
 * Copies the sets of the open machines that lie within `left`, and lose at most `free` more than the machine's best.
 * False if they cannot hold all of `left`.
 */
function restrict(open: number[], source: Choices[], target: Choices[], left: number, free: number): boolean {
  let reached = 0;
  for (const machine of open) {
    const { masks, losses, size } = source[machine];
    const kept = target[machine];
    const mostLoss = losses[0] + free;
    let keptSize = 0;
    for (let at = 0; at < size && losses[at] <= mostLoss; at++) {
      if ((masks[at] & ~left) !== 0) continue;
      reached |= kept.masks[keptSize] = masks[at];
      kept.losses[keptSize++] = losses[at];
    }
    if (keptSize === 0) return false;
    kept.size = keptSize;
    free -= kept.losses[0] - losses[0];
  }
  return reached === left;
}
