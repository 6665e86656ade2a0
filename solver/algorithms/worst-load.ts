/** Stands for a job where none is removed or added. */
export const NO_JOB = -1;

/** A changing set of jobs on one machine, and its length in the worst case. */
export interface MachineLoad {
  readonly load: number;
  /** The load if one job left and one came. */
  loadAfter(removed: number, added: number): number;
  change(removed: number, added: number): void;
}

/** The nominal times plus the largest overruns that a budget allows. A trial costs O(1), a change O(jobs held). */
export class BudgetedLoad implements MachineLoad {
  load = 0;
  private readonly nominal: Float64Array;
  private readonly overrun: Float64Array;
  private readonly whole: number;
  private readonly fraction: number;
  /** The jobs held, by falling overrun. */
  private readonly jobs: Int32Array;
  private size = 0;
  private nominalSum = 0;
  /** The sum of the `whole` largest overruns. */
  private overrunSum = 0;

  constructor(nominal: Float64Array, overrun: Float64Array, budget: number) {
    this.nominal = nominal;
    this.overrun = overrun;
    this.whole = Math.floor(Math.min(budget, nominal.length));
    this.fraction = Math.min(budget, nominal.length) - this.whole;
    this.jobs = new Int32Array(nominal.length);
  }

  loadAfter(removed: number, added: number): number {
    const { nominal, whole, fraction } = this;
    const base = this.nominalSum - (removed < 0 ? 0 : nominal[removed]) + (added < 0 ? 0 : nominal[added]);
    const counted = this.largestAfter(whole, this.overrunSum, removed, added);
    if (fraction === 0) return base + counted;
    const oneMore = this.largestAfter(whole + 1, this.overrunSum + this.overrunAt(whole), removed, added);
    return base + counted + fraction * (oneMore - counted);
  }

  change(removed: number, added: number): void {
    const { jobs, overrun } = this;
    if (removed >= 0) {
      this.size--;
      for (let rank = jobs.indexOf(removed); rank < this.size; rank++) jobs[rank] = jobs[rank + 1];
    }
    if (added >= 0) {
      let rank = this.size++;
      for (; rank > 0 && overrun[jobs[rank - 1]] < overrun[added]; rank--) jobs[rank] = jobs[rank - 1];
      jobs[rank] = added;
    }
    this.nominalSum = this.overrunSum = 0;
    for (let rank = 0; rank < this.size; rank++) {
      this.nominalSum += this.nominal[jobs[rank]];
      if (rank < this.whole) this.overrunSum += overrun[jobs[rank]];
    }
    this.load = this.loadAfter(NO_JOB, NO_JOB);
  }

  private overrunAt(rank: number): number {
    return rank < this.size ? this.overrun[this.jobs[rank]] : 0;
  }

  private largestAfter(count: number, sum: number, removed: number, added: number): number {
    if (count === 0) return 0;
    let smallest = this.overrunAt(count - 1);
    let after = sum;
    if (removed >= 0 && this.overrun[removed] >= smallest) {
      smallest = this.overrunAt(count);
      after += smallest - this.overrun[removed];
    }
    return added < 0 ? after : after + Math.max(0, this.overrun[added] - smallest);
  }
}

/** The longest total over listed outcomes, each of which gives every job's time. */
export class ListedLoad implements MachineLoad {
  load = 0;
  private readonly outcomes: readonly Float64Array[];
  private readonly totals: Float64Array;

  constructor(outcomes: readonly Float64Array[]) {
    this.outcomes = outcomes;
    this.totals = new Float64Array(outcomes.length);
  }

  loadAfter(removed: number, added: number): number {
    let longest = 0;
    for (let outcome = 0; outcome < this.totals.length; outcome++) {
      longest = Math.max(longest, this.totalAfter(outcome, removed, added));
    }
    return longest;
  }

  change(removed: number, added: number): void {
    for (let outcome = 0; outcome < this.totals.length; outcome++) {
      this.totals[outcome] = this.totalAfter(outcome, removed, added);
    }
    this.load = this.loadAfter(NO_JOB, NO_JOB);
  }

  private totalAfter(outcome: number, removed: number, added: number): number {
    const times = this.outcomes[outcome];
    return this.totals[outcome] - (removed < 0 ? 0 : times[removed]) + (added < 0 ? 0 : times[added]);
  }
}
