import { allowedWorsening, cycleProgress, temperatureAt } from '../../search/annealing.ts';
import type { Incumbent } from '../../search/incumbent.ts';
import type { Random } from '../../search/random.ts';
import type { Budget } from '../method.ts';
import type { MachinePrices } from './machine-prices.ts';
import type { Lanes, ParallelModel } from './model.ts';

const MOVES_PER_SWEEP = 500;
const MOVES_BETWEEN_RECORDS_PER_JOB = 5;
const FIRST_CYCLE_MOVES_PER_JOB = 100;

export interface Cycle {
  hot: number;
  cold: number;
  leastPenalty: number;
  mostPenalty: number;
  /** The share by which an overloaded machine's penalty grows in a sweep. */
  growth: number;
}

/**
 * Machine loads under annealing. The score is the priced load, plus a penalty on whatever exceeds the target, which
 * lies just below the best makespan. A machine's penalty grows while it stays overloaded.
 */
export abstract class LoadBalance {
  protected readonly model: ParallelModel;
  protected readonly random: Random;
  protected readonly load: Float64Array;
  protected readonly machineOf: Int32Array;
  /** Each machine's jobs, in no order. */
  protected readonly members: number[][];
  /** By job: the machines that can run it, cheapest first. */
  protected readonly ranking: number[][];
  private readonly slotOf: Int32Array;
  protected readonly price: Float64Array;
  /** The priced minutes that the target leaves each job beyond its cheapest machine. */
  protected leeway = 0;
  private readonly bound: number;
  private readonly penalty: Float64Array;
  private target = Infinity;
  private movesSinceRecord = 0;
  /** The machines whose load exceeds the target. */
  private overloaded: number[] = [];

  constructor(model: ParallelModel, { price, bound }: MachinePrices, random: Random) {
    const { jobs, machines, duration } = model;
    this.model = model;
    this.random = random;
    this.price = price;
    this.bound = bound;
    this.penalty = price.map(() => 1);
    this.load = model.busy.slice();
    this.machineOf = new Int32Array(jobs).fill(-1);
    this.slotOf = new Int32Array(jobs);
    this.members = Array.from(price, () => []);
    this.ranking = Array.from({ length: jobs }, (_, job) => {
      const cost = (machine: number): number => price[machine] * duration[job * machines + machine];
      const eligible = [...price.keys()].filter((machine) => cost(machine) < Infinity);
      return random.shuffle(eligible).sort((first, second) => cost(first) - cost(second));
    });
  }

  /** Tries one random move of `job`, and makes it if it worsens the score by at most `allowed`. */
  protected abstract tryMove(job: number, allowed: number): boolean;

  protected abstract lanes(): Lanes;

  /** Draws the settings of a cycle. No one setting suits all plans, so cycles differ. */
  protected abstract drawCycle(): Cycle;

  /** Anneals in cycles, each longer than the last. */
  anneal(incumbent: Incumbent<Lanes>, budget: Budget): void {
    const { random, model, penalty, load } = this;
    this.record(incumbent);
    for (let sweeps = Math.ceil((FIRST_CYCLE_MOVES_PER_JOB * model.jobs) / MOVES_PER_SWEEP); ; sweeps *= 1.2) {
      const { hot, cold, leastPenalty, mostPenalty, growth } = this.drawCycle();
      const progressAtStart = budget.progress();
      for (let sweep = 0; sweep < sweeps; sweep++) {
        if (budget.expired() || incumbent.settled()) return this.record(incumbent);
        const temperature = temperatureAt(hot, cold, cycleProgress(sweep / sweeps, progressAtStart, budget));
        for (let count = 0; count < MOVES_PER_SWEEP; count++) {
          this.tryMove(this.drawJob(), allowedWorsening(temperature, random));
          this.movesSinceRecord++;
          if (this.overloaded.length === 0) this.recordIfDue(incumbent);
        }
        this.recordIfDue(incumbent);
        for (let machine = 0; machine < model.machines; machine++) {
          const adjusted = penalty[machine] * (load[machine] > this.target ? 1 + growth : 1 - growth / 3);
          penalty[machine] = Math.min(mostPenalty, Math.max(leastPenalty, adjusted));
        }
      }
    }
  }

  /** What the score gains if the machine's load changes by `minutes`. */
  protected scoreChange(machine: number, minutes: number): number {
    const excess = this.load[machine] - this.target;
    const added = (excess + minutes > 0 ? excess + minutes : 0) - (excess > 0 ? excess : 0);
    return this.price[machine] * minutes + this.penalty[machine] * added;
  }

  protected addLoad(machine: number, minutes: number): void {
    const { load, target, overloaded } = this;
    const wasOver = load[machine] > target;
    load[machine] += minutes;
    if (load[machine] > target === wasOver) return;
    if (!wasOver) overloaded.push(machine);
    else {
      overloaded[overloaded.indexOf(machine)] = overloaded[overloaded.length - 1];
      overloaded.pop();
    }
  }

  protected assign(job: number, machine: number): void {
    const { members, slotOf, machineOf } = this;
    if (machineOf[job] >= 0) {
      const last = members[machineOf[job]].pop()!;
      if (last !== job) members[machineOf[job]][(slotOf[last] = slotOf[job])] = last;
    }
    machineOf[job] = machine;
    slotOf[job] = members[machine].push(job) - 1;
  }

  /** A machine for the job, mostly one of its cheapest. */
  protected drawMachine(job: number): number {
    const machines = this.ranking[job];
    const reach = this.random.chance(0.8) ? Math.min(4, machines.length) : machines.length;
    return machines[this.random.below(reach)];
  }

  /** Any job, but often one on an overloaded machine. */
  private drawJob(): number {
    const { random, overloaded } = this;
    const jobs =
      overloaded.length > 0 && random.chance(0.5)
        ? this.members[overloaded[random.below(overloaded.length)]]
        : undefined;
    return jobs?.length ? jobs[random.below(jobs.length)] : random.below(this.model.jobs);
  }

  /** A record takes as long as many moves, so on long lists they must not follow each other closely. */
  private recordIfDue(incumbent: Incumbent<Lanes>): void {
    if (this.movesSinceRecord > MOVES_BETWEEN_RECORDS_PER_JOB * this.model.jobs) this.record(incumbent);
  }

  private record(incumbent: Incumbent<Lanes>): void {
    const { load } = this;
    if (incumbent.consider(Math.max(...load), () => this.lanes())) this.movesSinceRecord = 0;
    this.target = incumbent.step ? incumbent.target(incumbent.value) : incumbent.value * (1 - 1e-5);
    this.leeway = (Math.max(incumbent.value - this.bound, 1e-9) * load.length) / this.model.jobs;
    this.overloaded = [...load.keys()].filter((machine) => load[machine] > this.target);
  }
}
