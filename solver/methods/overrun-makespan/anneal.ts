import { sumOf } from '../../algorithms/arrays.ts';
import { NO_JOB, type MachineLoad } from '../../algorithms/worst-load.ts';
import { allowedWorsening, temperatureAt } from '../../search/annealing.ts';
import type { Search } from '../common/uncertain/search.ts';
import { aloneTimes, bankMakespan, loadsOf, ratesOf, type Bank } from './bank.ts';

const MOVES_PER_CHECK = 2048;
/** What a minute past the target costs beside the minute itself, at the start and at the end of a cooling. */
const FIRST_OVERSHOOT_COST = 0.5;
const LAST_OVERSHOOT_COST = 4;
const WIDE_KICKS = 6;

/** A machine's load with its threshold held still: linear in its jobs, and never below the true one. */
class ThresholdLoad implements MachineLoad {
  load: number;
  private readonly sizes: Float64Array;

  constructor({ nominal, overrun, budget }: Bank[number], threshold: number, jobs: readonly number[]) {
    this.sizes = nominal.map((time, job) => time + Math.max(0, overrun[job] - threshold));
    this.load = jobs.reduce((sum, job) => sum + this.sizes[job], budget * threshold);
  }

  loadAfter(removed: number, added: number): number {
    return this.load - (removed < 0 ? 0 : this.sizes[removed]) + (added < 0 ? 0 : this.sizes[added]);
  }

  change(removed: number, added: number): void {
    this.load = this.loadAfter(removed, added);
  }
}

/**
 * Anneals moves and swaps. It lowers the total load, which gathers the large overruns on a few machines where
 * most of them go uncounted, and charges extra for load beyond the makespan that would beat the best.
 */
export class BankAnnealer {
  private readonly bank: Bank;
  private readonly search: Search<number[][]>;
  private readonly rates: number[];
  private readonly typicalTime: number;

  constructor(bank: Bank, search: Search<number[][]>) {
    const alone = aloneTimes(bank);
    this.bank = bank;
    this.search = search;
    this.rates = ratesOf(bank);
    this.typicalTime = sumOf(alone) / alone.length || 1;
  }

  /**
   * Overruns below a machine's threshold go uncounted, and no single move shifts a threshold far.
   * So each round sets new ones, lets the jobs settle under them, and then sets them free.
   */
  improve(start: number[][], rounds: number): void {
    const { bank, search } = this;
    const count = bank[0].nominal.length;
    const hasThresholds = bank.some(({ budget }) => budget > 0 && budget < count);
    let current = start;
    for (let round = 0; round < rounds && !search.expired(); round++) {
      const moves = count * bank.length * (40 + round);
      let lists = current;
      if (hasThresholds) {
        const thresholds = this.kickedThresholds(current, round);
        const held = bank.map((machine, index) => new ThresholdLoad(machine, thresholds[index], current[index]));
        lists = this.cool(lists, held, moves, 0.15);
      }
      lists = this.cool(lists, loadsOf(bank, lists), moves, 0.05);
      if (this.costOf(lists) <= this.costOf(current) + 0.1 * this.typicalTime) current = lists;
    }
  }

  private kickedThresholds(lists: readonly number[][], round: number): number[] {
    const { bank } = this;
    const { random } = this.search;
    if (round < WIDE_KICKS) {
      return bank.map(
        ({ overrun }) => overrun.toSorted()[Math.floor(((round + 1) * overrun.length) / (WIDE_KICKS + 1))],
      );
    }
    const thresholds = bank.map(({ overrun, budget }, machine) => {
      const falling = lists[machine].map((job) => overrun[job]).sort((one, other) => other - one);
      return falling[Math.floor(budget)] ?? 0;
    });
    for (let kicks = random.integer(1, 2); kicks > 0; kicks--) {
      const machine = random.below(bank.length);
      thresholds[machine] = random.pick(bank[machine].overrun);
    }
    return thresholds;
  }

  private costOf(lists: readonly number[][]): number {
    const costs = loadsOf(this.bank, lists).map(
      ({ load }, machine) => this.rates[machine] * (load + Math.max(load, this.search.cutoff)),
    );
    return sumOf(costs);
  }

  private cool(start: readonly number[][], loads: MachineLoad[], moves: number, hot: number): number[][] {
    const { bank, search, rates } = this;
    const { random } = search;
    const machineOf = new Int32Array(bank[0].nominal.length);
    start.forEach((jobs, machine) => jobs.forEach((job) => (machineOf[job] = machine)));
    let overshootCost = 0;

    function costChange(machine: number, removed: number, added: number): number {
      const before = loads[machine].load;
      const after = loads[machine].loadAfter(removed, added);
      const overshoot = Math.max(after, search.cutoff) - Math.max(before, search.cutoff);
      return rates[machine] * (after - before + overshootCost * overshoot);
    }

    function currentLists(): number[][] {
      const lists = bank.map((): number[] => []);
      machineOf.forEach((machine, job) => lists[machine].push(job));
      return lists;
    }

    for (let done = 0; done < moves && !search.expired(); done += MOVES_PER_CHECK) {
      const temperature = this.typicalTime * temperatureAt(hot, 0.005, done / moves);
      overshootCost = temperatureAt(FIRST_OVERSHOOT_COST, LAST_OVERSHOOT_COST, done / moves);
      for (let move = 0; move < MOVES_PER_CHECK; move++) {
        const job = random.below(machineOf.length);
        const other = move % 3 > 0 ? random.below(machineOf.length) : NO_JOB;
        const from = machineOf[job];
        const to = other === NO_JOB ? random.below(bank.length) : machineOf[other];
        if (from === to) continue;
        const change = costChange(from, job, other) + costChange(to, other, job);
        if (change > 0 && (change > 20 * temperature || change > allowedWorsening(temperature, random))) continue;
        loads[from].change(job, other);
        loads[to].change(other, job);
        machineOf[job] = to;
        if (other !== NO_JOB) machineOf[other] = from;
        if (loads.some(({ load }) => load > search.cutoff)) continue;
        const lists = currentLists();
        search.offer(lists, bankMakespan(bank, lists));
      }
    }
    return currentLists();
  }
}
