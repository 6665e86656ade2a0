import { sumOf } from '../../algorithms/arrays.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Budget } from '../method.ts';
import type { MachinePrices } from './machine-prices.ts';
import type { Lanes, ParallelModel } from './model.ts';

/** Jobs times ticks: all machines' knapsacks then take a few milliseconds. */
const MOST_CELLS = 1_000_000;
/** Steps aim this far beyond what is needed, or they would shrink to nothing just short of it. */
const AIM = 0.005;
const FIRST_ROUNDS = 60;
const MOST_ROUNDS = 1000;

/**
 * A bound that knows that jobs cannot be split. Each job offers a reward, and each machine takes the jobs that fit into
 * the makespan and pay most beyond their priced minutes. If that leaves a priced load greater than the makespan allows,
 * it is out of reach. Lengths are rounded down to whole ticks.
 */
class RewardKnapsacks {
  private readonly model: ParallelModel;
  private readonly price: Float64Array;
  private readonly tick: number;
  private readonly reward: Float64Array;
  /** By job: one, less the machines that took it. */
  private readonly lacking: Float64Array;

  constructor(model: ParallelModel, { price, cheapest }: MachinePrices, tick: number) {
    this.model = model;
    this.price = price;
    this.tick = tick;
    this.reward = cheapest.slice();
    this.lacking = cheapest.slice();
  }

  /** Whether subgradient steps on the rewards rule the makespan out. */
  refutes(makespan: number, rounds: number, budget: Budget): boolean {
    const { model, price, reward, lacking } = this;
    const allowed = sumOf(price.map((part, machine) => part * (makespan - model.busy[machine])));
    const direction = new Float64Array(model.jobs);
    for (let round = 0; round < rounds && !budget.expired(); round++) {
      lacking.fill(1);
      let load = sumOf(reward);
      for (let machine = 0; machine < model.machines; machine++)
        load -= this.fill(machine, makespan - model.busy[machine]);
      if (load > allowed * (1 + 1e-9)) return true;
      lacking.forEach((part, job) => (direction[job] = 0.7 * direction[job] + part));
      const norm = sumOf(direction.map((part) => part * part));
      if (norm < 1e-9) break;
      const stride = (0.7 * (1 - round / rounds) * (allowed * (1 + AIM) - load)) / norm;
      direction.forEach((part, job) => (reward[job] += stride * part));
    }
    return false;
  }

  /** The most that a machine can earn in its minutes. */
  private fill(machine: number, minutes: number): number {
    const { jobs, machines, duration } = this.model;
    const room = Math.floor(minutes / this.tick + 1e-7);
    const items: { job: number; ticks: number; profit: number }[] = [];
    for (let job = 0; job < jobs; job++) {
      const length = duration[job * machines + machine];
      const profit = this.reward[job] - this.price[machine] * length;
      const ticks = Math.floor(length / this.tick + 1e-9);
      if (profit > 0 && ticks <= room) items.push({ job, ticks, profit });
    }
    if (items.length === 0) return 0;
    const best = new Float64Array(room + 1);
    const taken = new Uint8Array(items.length * (room + 1));
    items.forEach(({ ticks, profit }, item) => {
      for (let used = room; used >= ticks; used--) {
        if (best[used - ticks] + profit <= best[used]) continue;
        best[used] = best[used - ticks] + profit;
        taken[item * (room + 1) + used] = 1;
      }
    });
    for (let item = items.length - 1, used = room; item >= 0; item--) {
      if (!taken[item * (room + 1) + used]) continue;
      this.lacking[items[item].job]--;
      used -= items[item].ticks;
    }
    return best[room];
  }
}

/** Raises the bound in strides that shrink as makespans resist, towards the best value known. */
export function raiseByKnapsacks(
  model: ParallelModel,
  prices: MachinePrices,
  incumbent: Incumbent<Lanes>,
  budget: Budget,
): void {
  const { step } = incumbent;
  const knapsacks = new RewardKnapsacks(model, prices, Math.max(step, (model.jobs * incumbent.known()) / MOST_CELLS));
  const smallest = Math.max(step, 1e-4 * incumbent.known());
  let stride = (incumbent.known() - incumbent.bound) / 3;
  for (let rounds = FIRST_ROUNDS; rounds <= MOST_ROUNDS && !incumbent.settled() && !budget.expired();) {
    const claim = Math.min(incumbent.known(), incumbent.bound + Math.max(stride, smallest));
    if (knapsacks.refutes(incumbent.target(claim), rounds, budget)) incumbent.raiseBound(claim);
    else if (stride > smallest) stride /= 2;
    else rounds *= 3;
  }
}
