import { sumOf } from '../../algorithms/arrays.ts';
import type { Random } from '../../search/random.ts';
import { LoadBalance, type Cycle } from './load-balance.ts';
import type { MachinePrices } from './machine-prices.ts';
import { loadOf, type Lanes, type ParallelModel } from './model.ts';

const NONE = -1;
const LONGEST_RUN = 12;
const GAPS_TRIED = 16;

/**
 * Annealing with changeovers, which must all be finite. A run of jobs moves to any gap, or trades places with a run on
 * another machine; moving runs keeps the jobs of one family together.
 */
export class SequenceBalance extends LoadBalance {
  private readonly changeover: NonNullable<ParallelModel['changeover']>;
  private readonly typicalChangeover: number;
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;

  constructor(model: ParallelModel, prices: MachinePrices, start: Lanes, random: Random) {
    super(model, prices, random);
    this.changeover = model.changeover!;
    this.first = new Int32Array(model.machines).fill(NONE);
    this.next = new Int32Array(model.jobs).fill(NONE);
    this.previous = new Int32Array(model.jobs);
    const samples = new Float64Array(101).map(() => {
      const job = random.below(model.jobs);
      return this.changeover(random.pick(this.ranking[job]), random.below(model.jobs), job);
    });
    // The lower quartile, as good orders avoid the long changeovers, and a little of the jobs' own lengths.
    const positive = samples.filter((minutes) => minutes > 0).sort();
    this.typicalChangeover = (positive[positive.length >> 2] ?? 0) + (0.1 * sumOf(prices.cheapest)) / model.jobs;
    start.forEach((lane, machine) => {
      this.load[machine] = loadOf(model, machine, lane);
      lane.forEach((job, place) => {
        this.assign(job, machine);
        this.join(machine, lane[place - 1] ?? NONE, job);
      });
    });
  }

  protected drawCycle(): Cycle {
    // The longer a machine's list, the more places tempt a job away from a good one, and the colder it must be.
    const { jobs, machines } = this.model;
    const hot = (this.typicalChangeover * Math.exp(this.random.uniform(-0.3, 1.8)) * machines) / jobs;
    return { hot, cold: hot / 7, leastPenalty: 0.5, mostPenalty: 8, growth: 0.03 };
  }

  protected tryMove(job: number, allowed: number): boolean {
    const { random, next, previous } = this;
    const source = this.machineOf[job];
    const head = this.drawRunStart(job);
    const tail = this.drawRunEnd(job);
    const host = random.chance(0.25) ? source : this.drawMachine(head);
    const resident = this.drawGap(host, head, tail);
    if (host !== source && random.chance(0.5)) {
      const other = resident === NONE ? this.first[host] : next[resident];
      if (other !== NONE) return this.tryTrade(head, tail, other, this.drawRunEnd(other), allowed);
    }

    const [before, after] = [previous[head], next[tail]];
    if (host === source) {
      if (resident === before) return false;
      for (let member = head; member !== after; member = next[member]) if (member === resident) return false;
    }
    const follower = resident === NONE ? this.first[host] : next[resident];
    const atSource = this.gap(source, before, after) - this.span(source, before, head, tail, after);
    const atHost = this.span(host, resident, head, tail, follower) - this.gap(host, resident, follower);
    const change =
      host === source
        ? this.scoreChange(host, atSource + atHost)
        : this.scoreChange(source, atSource) + this.scoreChange(host, atHost);
    if (!(change <= allowed)) return false;
    this.addLoad(source, atSource);
    this.addLoad(host, atHost);
    this.join(source, before, after);
    this.place(host, resident, head, tail, follower);
    return true;
  }

  protected lanes(): Lanes {
    return Array.from(this.first, (first) => {
      const lane = [];
      for (let job = first; job !== NONE; job = this.next[job]) lane.push(job);
      return lane;
    });
  }

  private tryTrade(head: number, tail: number, otherHead: number, otherTail: number, allowed: number): boolean {
    const [source, host] = [this.machineOf[head], this.machineOf[otherHead]];
    const [before, after] = [this.previous[head], this.next[tail]];
    const [otherBefore, otherAfter] = [this.previous[otherHead], this.next[otherTail]];
    const atSource =
      this.span(source, before, otherHead, otherTail, after) - this.span(source, before, head, tail, after);
    const atHost =
      this.span(host, otherBefore, head, tail, otherAfter) -
      this.span(host, otherBefore, otherHead, otherTail, otherAfter);
    if (!(this.scoreChange(source, atSource) + this.scoreChange(host, atHost) <= allowed)) return false;
    this.addLoad(source, atSource);
    this.addLoad(host, atHost);
    this.place(source, before, otherHead, otherTail, after);
    this.place(host, otherBefore, head, tail, otherAfter);
    return true;
  }

  /** Of a few places on the machine, the one where the run adds least changeover; named by the job before it. */
  private drawGap(machine: number, head: number, tail: number): number {
    const residents = this.members[machine];
    let slot = this.random.below(residents.length + 1);
    let best = NONE;
    let least = Infinity;
    for (let left = Math.min(1 + this.random.below(GAPS_TRIED), residents.length + 1); left > 0; left--) {
      const before = slot < residents.length ? residents[slot] : NONE;
      const after = before === NONE ? this.first[machine] : this.next[before];
      slot = slot === residents.length ? 0 : slot + 1;
      if (after === head || before === tail) continue;
      const added =
        this.changeover(machine, before, head) + this.gap(machine, tail, after) - this.gap(machine, before, after);
      if (added >= least) continue;
      least = added;
      best = before;
    }
    return best;
  }

  /** The job itself, or else the first of its batch: of the jobs that follow each other with no changeover. */
  private drawRunStart(job: number): number {
    const { previous } = this;
    let head = job;
    if (this.random.chance(0.8)) return head;
    while (previous[head] !== NONE && this.changeover(this.machineOf[job], previous[head], head) === 0)
      head = previous[head];
    return head;
  }

  /** The job itself, the last of its batch, or one a few places on. */
  private drawRunEnd(head: number): number {
    const { random, next } = this;
    const kind = random.next();
    let tail = head;
    if (kind < 0.2) {
      while (next[tail] !== NONE && this.changeover(this.machineOf[head], tail, next[tail]) === 0) tail = next[tail];
    } else if (kind < 0.45) {
      for (let left = 1 + random.below(1 + random.below(LONGEST_RUN)); left > 0 && next[tail] !== NONE; left--)
        tail = next[tail];
    }
    return tail;
  }

  private gap(machine: number, before: number, after: number): number {
    return after === NONE ? 0 : this.changeover(machine, before, after);
  }

  /** The minutes from the end of `before` to the start of `after`, with the run from `head` to `tail` between them. */
  private span(machine: number, before: number, head: number, tail: number, after: number): number {
    const { duration, machines } = this.model;
    let minutes = this.gap(machine, tail, after);
    for (let last = before, job = head; last !== tail; last = job, job = this.next[job]) {
      minutes += this.changeover(machine, last, job) + duration[job * machines + machine];
    }
    return minutes;
  }

  private place(machine: number, before: number, head: number, tail: number, after: number): void {
    this.join(machine, before, head);
    this.join(machine, tail, after);
    for (let job = head; job !== after; job = this.next[job]) this.assign(job, machine);
  }

  private join(machine: number, before: number, after: number): void {
    if (before === NONE) this.first[machine] = after;
    else this.next[before] = after;
    if (after !== NONE) this.previous[after] = before;
  }
}
