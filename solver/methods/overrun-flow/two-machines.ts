import { orderBy } from '../../algorithms/arrays.ts';
import { emptySet, SetIndex, toggleItem } from '../../algorithms/set-index.ts';
import { BudgetedLoad, NO_JOB } from '../../algorithms/worst-load.ts';
import { slackAt, type Search } from '../common/uncertain/search.ts';

export interface Station {
  nominal: Float64Array;
  overrun: Float64Array;
  budget: number;
}

/** Every job visits the first machine and then the second, and each machine has its own budget of overruns. */
export type TwoMachineLine = readonly [Station, Station];

const FIRST_NODE_LIMIT = 200;
const MOST_NODES = 2_000_000;

function loadOf({ nominal, overrun, budget }: Station, jobs: Iterable<number> = []): BudgetedLoad {
  const load = new BudgetedLoad(nominal, overrun, budget);
  for (const job of jobs) load.change(NO_JOB, job);
  return load;
}

/** The critical path changes machine at some job: the first machine runs up to it, and the second from it on. */
export function worstMakespan([first, second]: TwoMachineLine, order: Int32Array): number {
  const before = loadOf(first);
  const after = loadOf(second, order);
  let worst = 0;
  for (const job of order) {
    before.change(NO_JOB, job);
    worst = Math.max(worst, before.load + after.load);
    after.change(job, NO_JOB);
  }
  return worst;
}

/** Johnson's rule, on times that include the given share of each overrun. */
export function johnsonOrder(line: TwoMachineLine, share: number): Int32Array {
  const [first, second] = line.map(({ nominal, overrun }) => nominal.map((time, job) => time + share * overrun[job]));
  const order = [...orderBy(first.length, (job) => Math.min(first[job], second[job]))];
  const opening = order.filter((job) => first[job] < second[job]);
  return Int32Array.from([...opening, ...order.filter((job) => first[job] >= second[job]).reverse()]);
}

/** Bisects on the makespan, allowing more nodes whenever a question stays open. */
export function proveTwoMachines(line: TwoMachineLine, search: Search<Int32Array>): void {
  for (const order of [johnsonOrder(line, 0), johnsonOrder(line, 1)]) search.offer(order, worstMakespan(line, order));
  search.raiseBound(0);
  for (let nodes = FIRST_NODE_LIMIT; nodes <= MOST_NODES && !search.expired(); nodes *= 4) {
    // `open` is the highest makespan that this many nodes could not settle.
    let open = -Infinity;
    for (let target = search.bound(); target <= search.cutoff && !search.expired();) {
      const attempt = new BothEnds(line, target + slackAt(target), nodes, search);
      const found = attempt.fill();
      if (found) search.offer(attempt.order, worstMakespan(line, attempt.order));
      else if (attempt.complete) search.raiseBound(attempt.leastRefused);
      else open = target;
      const low = Math.max(search.bound(), open);
      if (open > -Infinity && search.cutoff - low < 1e-4 * low) break;
      target = Math.max(low, (low + search.cutoff) / 2 - slackAt(low));
    }
  }
}

/** One end of the order: its own machine's load over the jobs placed there, and the other's over all but those. */
interface End {
  placed: BudgetedLoad;
  others: BudgetedLoad;
  /** Its next position, and which way that moves. */
  position: number;
  step: number;
}

/** Looks for an order within a makespan, filling it from both ends. The two ends mirror each other. */
class BothEnds {
  readonly order: Int32Array;
  /** False if the search gave up. */
  complete = true;
  /** The least makespan that would have allowed another step: a lower bound after a complete failure. */
  leastRefused = Infinity;
  private readonly target: number;
  private readonly search: Search<Int32Array>;
  private readonly ends: End[];
  private readonly waiting: Set<number>;
  /** Two bits a job: placed at the front, placed at the back. */
  private readonly state: Int32Array;
  private readonly failed: SetIndex;
  private nodesLeft: number;

  constructor([first, second]: TwoMachineLine, target: number, nodes: number, search: Search<Int32Array>) {
    const count = first.nominal.length;
    this.target = target;
    this.nodesLeft = nodes;
    this.search = search;
    this.order = new Int32Array(count);
    this.waiting = new Set(this.order.keys());
    this.ends = [
      { placed: loadOf(first), others: loadOf(second, this.waiting), position: 0, step: 1 },
      { placed: loadOf(second), others: loadOf(first, this.waiting), position: count - 1, step: -1 },
    ];
    this.state = emptySet(2 * count);
    this.failed = new SetIndex(this.state.length);
  }

  fill(): boolean {
    const forced = this.placeForced();
    if (this.waiting.size === 0 || this.branch()) return true;
    for (const [end, job] of forced.reverse()) this.unplace(end, job);
    return false;
  }

  /** Loads are submodular, so a job that may come next and relieves as much as it adds never raises a later term. */
  private placeForced(): [End, number][] {
    const forced: [End, number][] = [];
    for (let before = -1; before < forced.length;) {
      before = forced.length;
      for (const end of this.ends) {
        for (const job of this.waiting) {
          if (gainOf(end, job) < 0 || !this.admits(end, job)) continue;
          this.place(end, job);
          forced.push([end, job]);
        }
      }
    }
    return forced;
  }

  private branch(): boolean {
    if (this.failed.indexOf(this.state) >= 0) return false;
    const [front, back] = this.ends.map((end) => ({
      end,
      jobs: [...this.waiting].filter((job) => this.admits(end, job)),
    }));
    const { end, jobs } = front.jobs.length <= back.jobs.length ? front : back;
    for (const job of jobs.sort(
      (one, other) => end.others.loadAfter(one, NO_JOB) - end.others.loadAfter(other, NO_JOB),
    )) {
      this.complete &&= this.nodesLeft-- > 0 && !this.search.expired();
      if (!this.complete) return false;
      this.place(end, job);
      if (this.fill()) return true;
      this.unplace(end, job);
    }
    this.failed.add(this.state);
    return false;
  }

  private admits({ placed, others }: End, job: number): boolean {
    const makespan = placed.loadAfter(NO_JOB, job) + others.load;
    if (makespan > this.target) this.leastRefused = Math.min(this.leastRefused, makespan);
    return makespan <= this.target;
  }

  private place(end: End, job: number): void {
    end.placed.change(NO_JOB, job);
    end.others.change(job, NO_JOB);
    this.order[end.position] = job;
    end.position += end.step;
    this.waiting.delete(job);
    toggleItem(this.state, 2 * job + Number(end.step < 0));
  }

  private unplace(end: End, job: number): void {
    end.placed.change(job, NO_JOB);
    end.others.change(NO_JOB, job);
    end.position -= end.step;
    this.waiting.add(job);
    toggleItem(this.state, 2 * job + Number(end.step < 0));
  }
}

/** By how much placing the job at this end lowers the sum of its two loads. */
function gainOf({ placed, others }: End, job: number): number {
  return others.load - others.loadAfter(job, NO_JOB) - (placed.loadAfter(NO_JOB, job) - placed.load);
}
