import type { Random } from '../../search/random.ts';
import { LoadBalance, type Cycle } from './load-balance.ts';
import type { MachinePrices } from './machine-prices.ts';
import type { Lanes, ParallelModel } from './model.ts';

const RESIDENTS_TRIED = 30;
const REFUGES_TRIED = 3;

/** Annealing where order does not matter. A job moves alone, or pushes off its new machine the job that suffers least. */
export class AssignmentBalance extends LoadBalance {
  constructor(model: ParallelModel, prices: MachinePrices, start: Lanes, random: Random) {
    super(model, prices, random);
    start.forEach((lane, machine) => {
      for (const job of lane) {
        this.assign(job, machine);
        this.addLoad(machine, model.duration[job * model.machines + machine]);
      }
    });
  }

  protected drawCycle(): Cycle {
    const { random } = this;
    const severity = Math.exp(random.uniform(-1.5, 1.3));
    const hot = this.leeway * severity * random.uniform(1.5, 6);
    return { hot, cold: hot / 6, leastPenalty: severity, mostPenalty: 100, growth: random.uniform(0.01, 0.1) };
  }

  protected tryMove(job: number, allowed: number): boolean {
    const { duration, machines } = this.model;
    const source = this.machineOf[job];
    const host = this.drawMachine(job);
    if (host === source) return false;
    const freed = -duration[job * machines + source];
    const added = duration[job * machines + host];
    const atSource = this.scoreChange(source, freed);
    if (atSource + this.scoreChange(host, added) <= allowed) {
      this.shift(job, host);
      return true;
    }
    const isDear = this.price[host] * added + this.price[source] * freed > 20 * this.leeway;
    if (isDear && this.random.chance(0.95)) return false;

    const residents = this.members[host];
    let least = allowed;
    let bestPushed = -1;
    let bestRefuge = -1;
    let slot = this.random.below(residents.length);
    for (let left = Math.min(RESIDENTS_TRIED, residents.length); left > 0; left--) {
      const pushed = residents[slot];
      if (++slot === residents.length) slot = 0;
      const atHost = this.scoreChange(host, added - duration[pushed * machines + host]);
      const traded = atHost + this.scoreChange(source, freed + duration[pushed * machines + source]);
      if (traded < least) {
        least = traded;
        bestPushed = pushed;
        bestRefuge = source;
      }
      const ranking = this.ranking[pushed];
      for (let rank = 0; rank < REFUGES_TRIED && rank < ranking.length; rank++) {
        const refuge = ranking[rank];
        if (refuge === host || refuge === source) continue;
        const chained = atSource + atHost + this.scoreChange(refuge, duration[pushed * machines + refuge]);
        if (chained >= least) continue;
        least = chained;
        bestPushed = pushed;
        bestRefuge = refuge;
      }
    }
    if (bestPushed < 0) return false;
    this.shift(job, host);
    this.shift(bestPushed, bestRefuge);
    return true;
  }

  protected lanes(): Lanes {
    return this.members.map((jobs) => jobs.toSorted((first, second) => first - second));
  }

  private shift(job: number, machine: number): void {
    const { duration, machines } = this.model;
    this.addLoad(this.machineOf[job], -duration[job * machines + this.machineOf[job]]);
    this.addLoad(machine, duration[job * machines + machine]);
    this.assign(job, machine);
  }
}
