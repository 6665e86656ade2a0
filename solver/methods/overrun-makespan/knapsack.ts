import type { BankMachine } from './bank.ts';

export interface Packing {
  /** No set of jobs that fits is worth more. */
  worth: number;
  /** By job: how much of it a set of about that worth takes. */
  taken: Float64Array;
}

const MOST_NODES = 400;

/**
 * The dearest set of jobs whose worst load on a machine fits a limit. A set fits if, for some threshold,
 * budget × threshold + Σ (nominal + overrun beyond the threshold) does, so each threshold is an ordinary knapsack.
 */
export class RobustKnapsack {
  private readonly machine: BankMachine;
  /** The last winner first. */
  private readonly thresholds: number[];
  private readonly sizes: Float64Array;

  constructor(machine: BankMachine) {
    const { nominal, overrun, budget } = machine;
    this.machine = machine;
    this.sizes = new Float64Array(nominal.length);
    const all = [...new Set([0, ...overrun])];
    this.thresholds = budget >= nominal.length ? [0] : budget === 0 ? [Math.max(...all)] : all;
  }

  pack(prices: Float64Array, limit: number): Packing {
    const { sizes, thresholds } = this;
    const { nominal, overrun, budget } = this.machine;
    let best: Packing = { worth: 0, taken: new Float64Array(prices.length) };
    let winner = 0;
    let rate = 0;
    thresholds.forEach((threshold, index) => {
      const room = limit - budget * threshold;
      if (room < 0) return;
      // Any rate per minute gives a bound without sorting, and the last knapsack's rules out most thresholds.
      let atMost = rate * room;
      for (let job = 0; job < sizes.length; job++) {
        sizes[job] = nominal[job] + Math.max(0, overrun[job] - threshold);
        if (sizes[job] <= room) atMost += Math.max(0, prices[job] - rate * sizes[job]);
      }
      if (atMost <= best.worth) return;
      const packing = packItems(prices, sizes, room, best.worth);
      rate = packing.rate;
      if (packing.worth > best.worth) [best, winner] = [packing, index];
    });
    thresholds.unshift(...thresholds.splice(winner, 1));
    return best;
  }
}

/** Branch and bound for a worth above `floor`; if that takes too many nodes, the linear relaxation. */
function packItems(prices: Float64Array, sizes: Float64Array, room: number, floor: number): Packing & { rate: number } {
  const items: number[] = [];
  for (let job = 0; job < sizes.length; job++) if (sizes[job] <= room && prices[job] > 0) items.push(job);
  items.sort((one, other) => prices[other] * sizes[one] - prices[one] * sizes[other]);
  const relaxed = { worth: 0, taken: new Float64Array(prices.length), rate: 0 };
  let free = room;
  for (const job of items) {
    relaxed.taken[job] = sizes[job] <= free ? 1 : free / sizes[job];
    relaxed.worth += relaxed.taken[job] * prices[job];
    free -= sizes[job];
    if (free >= 0) continue;
    relaxed.rate = prices[job] / sizes[job];
    break;
  }

  const chosen: number[] = [];
  let best = { worth: floor, jobs: chosen };
  let nodes = 0;
  function promises(from: number, left: number, worth: number): boolean {
    for (let at = from; at < items.length; at++) {
      const job = items[at];
      if (sizes[job] > left) return worth + (prices[job] * left) / sizes[job] > best.worth;
      left -= sizes[job];
      worth += prices[job];
    }
    return worth > best.worth;
  }
  function extend(from: number, left: number, worth: number): void {
    if (worth > best.worth) best = { worth, jobs: [...chosen] };
    for (let at = from; at < items.length && nodes <= MOST_NODES; at++) {
      const job = items[at];
      if (sizes[job] > left) continue;
      if (!promises(at, left, worth)) return;
      nodes++;
      chosen.push(job);
      extend(at + 1, left - sizes[job], worth + prices[job]);
      chosen.pop();
    }
  }
  extend(0, room, 0);
  if (nodes > MOST_NODES) return relaxed;
  const taken = new Float64Array(prices.length);
  for (const job of best.jobs) taken[job] = 1;
  return { worth: best.worth, taken, rate: relaxed.rate };
}
