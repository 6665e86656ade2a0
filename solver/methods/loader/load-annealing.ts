import { allowedWorsening, temperatureAt } from '../../search/annealing.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Random } from '../../search/random.ts';
import type { Budget } from '../method.ts';
import { totalLoadTime } from './bounds.ts';
import { cellStateSize, latestEnd, MACHINE_FIELDS, MACHINES, placeLoad, READY, startCell } from './cell-state.ts';
import type { LoaderModel } from './model.ts';

const LOADS_PER_CHECKPOINT = 8;
const MOVES_PER_CLOCK_CHECK = 256;
/** The weight of the machines' mean end beside the makespan. It rewards progress that the makespan hides. */
const MEAN_END_WEIGHT = 0.1;

/** An order of the loads that is retimed only from its first change. */
export class LoadOrder {
  readonly order: Int32Array;
  readonly trial: Int32Array;
  makespan = Infinity;
  score = Infinity;
  private readonly model: LoaderModel;
  private readonly size: number;
  private readonly checkpoints: Float64Array;
  private readonly trialCheckpoints: Float64Array;
  private readonly state: Float64Array;

  constructor(model: LoaderModel, order: Int32Array) {
    this.model = model;
    this.order = order.slice();
    this.trial = order.slice();
    this.size = cellStateSize(model);
    this.state = new Float64Array(this.size);
    this.checkpoints = new Float64Array(this.size * Math.ceil(order.length / LOADS_PER_CHECKPOINT));
    this.trialCheckpoints = this.checkpoints.slice();
    startCell(model, this.checkpoints);
    this.settle(0, order.length, Number.MAX_VALUE);
  }

  /** Adopts `trial`, which differs from place `from` up to `to`, if it scores at most `limit`; otherwise undoes it. */
  settle(from: number, to: number, limit: number): boolean {
    const score = this.scoreTrial(from);
    const accepted = score <= limit;
    const [source, copy] = accepted ? [this.trial, this.order] : [this.order, this.trial];
    for (let place = from; place < to; place++) copy[place] = source[place];
    if (!accepted) return false;
    const changed = Math.floor(from / LOADS_PER_CHECKPOINT) * this.size;
    this.checkpoints.set(this.trialCheckpoints.subarray(changed), changed);
    this.makespan = latestEnd(this.model, this.state, 0);
    this.score = score;
    return true;
  }

  private scoreTrial(from: number): number {
    const { model, state, size, trial, trialCheckpoints } = this;
    const first = Math.floor(from / LOADS_PER_CHECKPOINT);
    for (let field = 0; field < size; field++) state[field] = this.checkpoints[first * size + field];
    for (let place = first * LOADS_PER_CHECKPOINT, saved = first * size; place < trial.length; place++) {
      if (place % LOADS_PER_CHECKPOINT === 0)
        for (let field = 0; field < size; field++) trialCheckpoints[saved++] = state[field];
      if (placeLoad(model, state, 0, trial[place]) < 0) return Infinity;
    }
    let ends = 0;
    for (let machine = MACHINES; machine < size; machine += MACHINE_FIELDS) ends += state[machine + READY];
    return (1 - MEAN_END_WEIGHT) * latestEnd(model, state, 0) + (MEAN_END_WEIGHT * ends) / model.machines;
  }
}

/** Draws changes of the trial order. Each returns whether it made one, and notes its extent in `from` and `to`. */
class LoadMoves {
  from = 0;
  to = 0;
  private readonly model: LoaderModel;
  private readonly loads: LoadOrder;
  private readonly random: Random;

  constructor(model: LoaderModel, loads: LoadOrder, random: Random) {
    this.model = model;
    this.loads = loads;
    this.random = random;
  }

  /** Two stretches trade places, unless that adds more than `room` minutes of transfers. */
  tradeStretches(room: number): boolean {
    const { order, trial } = this.loads;
    const from = this.random.below(order.length);
    const firstEnd = from + this.drawLength();
    const secondStart = firstEnd + (this.random.chance(0.7) ? 0 : this.drawLength());
    const to = secondStart + this.drawLength();
    if (to > order.length) return false;
    let added =
      this.gap(from - 1, secondStart) - this.gap(from - 1, from) + this.gap(firstEnd - 1, to) - this.gap(to - 1, to);
    added -= this.gap(firstEnd - 1, firstEnd);
    if (secondStart === firstEnd) added += this.gap(to - 1, from);
    else added += this.gap(to - 1, firstEnd) + this.gap(secondStart - 1, from) - this.gap(secondStart - 1, secondStart);
    if (added > room) return false;
    let place = from;
    for (let source = secondStart; source < to; source++) trial[place++] = order[source];
    for (let source = firstEnd; source < secondStart; source++) trial[place++] = order[source];
    for (let source = from; source < firstEnd; source++) trial[place++] = order[source];
    this.from = from;
    this.to = to;
    return true;
  }

  /** Two jobs trade turns: the loads of each are spread over the places of the other. */
  tradeJobs(): boolean {
    const { order, trial } = this.loads;
    const { jobOf, roundOf } = this.model;
    const jobs = [this.random.below(this.model.jobs), this.random.below(this.model.jobs)];
    if (jobs[0] === jobs[1]) return false;
    const places: number[][] = [[], []];
    for (let place = 0; place < order.length; place++) {
      const job = jobOf[roundOf[order[place]]];
      if (job === jobs[0] || job === jobs[1]) places[job === jobs[0] ? 0 : 1].push(place);
    }
    this.from = Math.min(places[0][0], places[1][0]);
    this.to = Math.max(places[0].at(-1)!, places[1].at(-1)!) + 1;
    const passed = [0, 0];
    const taken = [0, 0];
    for (let source = this.from, place = this.from; source < this.to; source++) {
      const host = source === places[0][passed[0]] ? 0 : source === places[1][passed[1]] ? 1 : -1;
      if (host < 0) trial[place++] = order[source];
      else {
        const guests = places[1 - host];
        const due = Math.ceil((++passed[host] * guests.length) / places[host].length);
        while (taken[host] < due) trial[place++] = order[guests[taken[host]++]];
      }
    }
    return true;
  }

  private drawLength(): number {
    const { random, model } = this;
    return 1 + random.below(random.chance(0.75) ? 1 + random.below(2 * model.machines) : model.loads >> 1);
  }

  /** The transfer from the load at one place to that at another. Before the first lies the start; none follows the last. */
  private gap(from: number, to: number): number {
    const { order } = this.loads;
    const { transfer, loads } = this.model;
    return to < loads ? transfer[(from < 0 ? loads : order[from]) * loads + order[to]] : 0;
  }
}

/** Anneals the incumbent's order, from `hot` down to a twentieth of it. */
export function annealLoads(
  model: LoaderModel,
  hot: number,
  incumbent: Incumbent<Int32Array>,
  budget: Budget,
  random: Random,
): void {
  const loads = new LoadOrder(model, incumbent.solution!);
  const moves = new LoadMoves(model, loads, random);
  const unavoidable = totalLoadTime(model) + Math.min(...model.runTime);
  /** The time for which the server waits; only that can absorb longer transfers. */
  const slackOf = (order: Int32Array): number => {
    let busy = unavoidable;
    for (let place = 0, last = model.loads; place < order.length; last = order[place++]) {
      busy += model.transfer[last * model.loads + order[place]];
    }
    return loads.makespan - busy;
  };
  let slack = slackOf(loads.order);
  while (!incumbent.settled() && !budget.expired()) {
    const temperature = temperatureAt(hot, hot / 20, budget.progress());
    const jobTradeChance = Math.min(0.3, 0.002 + slack / loads.makespan);
    for (let count = 0; count < MOVES_PER_CLOCK_CHECK; count++) {
      const allowed = allowedWorsening(temperature, random);
      const room = allowed + (random.chance(0.05) ? slack : slack * 0.1);
      const changed = random.chance(jobTradeChance) ? moves.tradeJobs() : moves.tradeStretches(room);
      if (!changed || !loads.settle(moves.from, moves.to, loads.score + allowed)) continue;
      slack = slackOf(loads.order);
      incumbent.consider(loads.makespan, () => loads.order.slice());
    }
  }
}
