import type { Random } from '../../search/random.ts';
import { LoadBalance } from './load-balance.ts';
import type { Lanes, ParallelModel } from './model.ts';

/** Annealing where order does not matter. A job moves alone, or pushes one off its new machine. */
export class AssignmentBalance extends LoadBalance {
  constructor(model: ParallelModel, price: Float64Array, start: Lanes, random: Random) {
    super(model, price, random);
    start.forEach((lane, machine) => {
      for (const job of lane) {
        this.assign(job, machine);
        this.addLoad(machine, model.duration[job * model.machines + machine]);
      }
    });
  }

  protected tryMove(job: number, allowed: number): boolean {
    const { duration, machines } = this.model;
    const { random } = this;
    const source = this.machineOf[job];
    const host = this.drawMachine(job);
    if (host === source) return false;
    let atSource = -duration[job * machines + source];
    let atHost = duration[job * machines + host];
    if (this.scoreChange(source, atSource) + this.scoreChange(host, atHost) <= allowed) {
      this.shift(job, host);
      return true;
    }

    const residents = this.members[host];
    if (residents.length === 0) return false;
    const pushed = residents[random.below(residents.length)];
    const refuge = random.chance(0.5) ? source : this.drawMachine(pushed);
    const atRefuge = duration[pushed * machines + refuge];
    if (refuge === host || atRefuge === Infinity) return false;
    atHost -= duration[pushed * machines + host];
    if (refuge === source) atSource += atRefuge;
    const elsewhere = refuge === source ? 0 : this.scoreChange(refuge, atRefuge);
    if (this.scoreChange(source, atSource) + this.scoreChange(host, atHost) + elsewhere > allowed) return false;
    this.shift(job, host);
    this.shift(pushed, refuge);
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
