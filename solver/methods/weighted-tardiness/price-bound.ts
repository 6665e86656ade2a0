import { commonStep } from '../../algorithms/common-step.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Budget } from '../method.ts';
import { costAt, type TardinessModel } from './model.ts';

/** Jobs times ticks: one sweep then takes a few milliseconds. */
const MOST_CELLS = 1_500_000;
const PATIENCE = 15;
const SMALLEST_STRIDE = 2e-3;

/**
 * A Lagrangian bound. Time is filled with jobs that may repeat, though not directly, and each use earns the job's price.
 * Lengths are rounded down to whole ticks, which can only lower a cost.
 */
export class PriceBound {
  readonly ticks: Int32Array;
  readonly price: Float64Array;
  /** By tick: the least cost less prices of filling the time up to it. */
  readonly least: Float64Array;
  private readonly model: TardinessModel;
  private readonly tick: number;
  /** The jobs of at least one tick. The others have no price, and count for nothing. */
  private readonly jobs: Int32Array;
  private readonly lastJob: Int32Array;
  /** The best that ends in another job than `lastJob`. */
  private readonly runnerUp: Float64Array;
  private readonly runnerUpJob: Int32Array;

  constructor(model: TardinessModel) {
    const { duration } = model;
    const total = duration.reduce((sum, length) => sum + length, 0);
    this.model = model;
    this.tick = Math.max(commonStep(duration), (total * duration.length) / MOST_CELLS) || 1;
    this.ticks = Int32Array.from(duration, (length) => Math.floor(length / this.tick + 1e-9));
    this.jobs = Int32Array.from(duration.keys()).filter((job) => this.ticks[job] > 0);
    this.price = new Float64Array(duration.length);
    const size = this.ticks.reduce((sum, ticks) => sum + ticks, 1);
    this.least = new Float64Array(size);
    this.lastJob = new Int32Array(size).fill(-1);
    this.runnerUp = new Float64Array(size).fill(Infinity);
    this.runnerUpJob = new Int32Array(size);
  }

  /** Raises the bound by subgradient steps, and leaves `price` and `least` at the best found. */
  tune(incumbent: Incumbent<Int32Array>, budget: Budget): void {
    const { price, jobs } = this;
    this.priceByMarginalCost(incumbent.solution!);
    const bestPrice = price.slice();
    const direction = new Float64Array(price.length);
    let best = -Infinity;
    let stride = 1;
    let stalled = 0;
    while (stride > SMALLEST_STRIDE && !incumbent.settled() && !budget.expired()) {
      const bound = this.sweep();
      if (bound > best) {
        [best, stalled] = [bound, 0];
        bestPrice.set(price);
        incumbent.raiseBound(bound);
      } else if (++stalled % PATIENCE === 0) stride *= 0.7;

      // Keeping part of the last direction damps the zigzag of plain subgradients.
      for (const job of jobs) direction[job] = 0.7 * direction[job] + 1;
      for (const job of this.cheapestFilling()) direction[job]--;
      const norm = direction.reduce((sum, part) => sum + part * part, 0);
      if (norm < 1e-9) break;
      for (const job of jobs) price[job] += (stride * (incumbent.value - best) * direction[job]) / norm;
    }
    price.set(bestPrice);
    this.sweep();
  }

  /** What each job costs in a good order: its own tardiness, and the delay to the late jobs behind it. */
  private priceByMarginalCost(order: Int32Array): void {
    const { model } = this;
    let end = model.duration.reduce((sum, length) => sum + length, 0);
    let lateWeight = 0;
    for (const job of order.toReversed()) {
      if (this.ticks[job] > 0) this.price[job] = costAt(model, job, end) + lateWeight * model.duration[job];
      if (end > model.due[job]) lateWeight += model.weight[job];
      end -= model.duration[job];
    }
  }

  private sweep(): number {
    const { model, jobs, ticks, tick, price, least, lastJob, runnerUp, runnerUpJob } = this;
    for (let end = 1; end < least.length; end++) {
      let best = Infinity;
      let second = Infinity;
      let bestJob = -1;
      let secondJob = -1;
      for (let index = 0; index < jobs.length; index++) {
        const job = jobs[index];
        const start = end - ticks[job];
        if (start < 0) continue;
        const before = lastJob[start] === job ? runnerUp[start] : least[start];
        const cost = before + costAt(model, job, end * tick) - price[job];
        if (cost >= second) continue;
        if (cost < best) {
          second = best;
          secondJob = bestJob;
          best = cost;
          bestJob = job;
        } else {
          second = cost;
          secondJob = job;
        }
      }
      least[end] = best;
      lastJob[end] = bestJob;
      runnerUp[end] = second;
      runnerUpJob[end] = secondJob;
    }
    return price.reduce((sum, earned) => sum + earned, least[least.length - 1]);
  }

  private cheapestFilling(): number[] {
    const filling = [];
    for (let end = this.least.length - 1, job = -1; end > 0; end -= this.ticks[job]) {
      job = this.lastJob[end] === job ? this.runnerUpJob[end] : this.lastJob[end];
      filling.push(job);
    }
    return filling;
  }
}
