import { NO_FAMILY } from '../plan/changeover-table.ts';
import { NONE, type Job, type Problem } from '../plan/problem.ts';
import type { NominalMeasure } from '../plan/schema.ts';
import { EPSILON } from '../time/tolerance.ts';

/** The slots of `FloorState.totals`. */
export const MAKESPAN = 0;
export const COMPLETION = 1;
export const TARDINESS = 2;
export const LATE_JOBS = 3;
export const SETUP_TIME = 4;
/** 0 for a valid schedule; else minutes by which pins are missed, plus a fixed amount for each other broken rule. */
export const VIOLATION = 5;
/** Operations that changed machine or predecessor against the baseline. */
export const MOVED = 6;
const TOTAL_COUNT = 7;

export const TOTAL_OF: Record<NominalMeasure, number> = {
  makespan: MAKESPAN,
  completion: COMPLETION,
  tardiness: TARDINESS,
  lateJobs: LATE_JOBS,
  setupTime: SETUP_TIME,
};

/**
 * All that the steps placed so far hand on to later ones, apart from the operations' ends. It lives in one buffer,
 * so that a search saves and restores it with one copy.
 */
export class FloorState {
  readonly totals: Float64Array;
  readonly machineFree: Float64Array;
  readonly serverFree: Float64Array;
  /** Rising. */
  readonly workerFree: Float64Array;
  readonly machineFamily: Int32Array;
  /** The operation that each machine last ran, or NONE. */
  readonly machineLast: Int32Array;
  /** With fixed crews: each machine's size, or 0 while it has none. */
  readonly machineCrew: Int32Array;
  readonly serverFamily: Int32Array;
  private readonly words: Int32Array;
  private readonly initial: Int32Array;

  constructor(problem: Problem) {
    const [machines, servers] = [problem.machines.length, problem.servers.length];
    const floatCount = TOTAL_COUNT + machines + servers + problem.workers;
    this.words = new Int32Array(2 * floatCount + 3 * machines + servers);
    let offset = 0;
    const take = (bytes: number): number => (offset += bytes) - bytes;
    const floats = (count: number): Float64Array => new Float64Array(this.words.buffer, take(8 * count), count);
    const integers = (count: number): Int32Array => new Int32Array(this.words.buffer, take(4 * count), count);
    this.totals = floats(TOTAL_COUNT);
    this.machineFree = floats(machines);
    this.serverFree = floats(servers).fill(problem.now);
    this.workerFree = floats(problem.workers).fill(problem.now);
    this.machineFamily = integers(machines);
    this.machineLast = integers(machines);
    this.machineCrew = integers(machines);
    this.serverFamily = integers(servers).fill(NO_FAMILY);
    this.enterHistory(problem);
    this.initial = this.snapshot();
  }

  snapshot(): Int32Array {
    return this.words.slice();
  }

  saveTo(snapshot: Int32Array): void {
    snapshot.set(this.words);
  }

  restore(snapshot: Int32Array): void {
    this.words.set(snapshot);
  }

  /** Back to `now`, with only the done and running operations placed. */
  reset(): void {
    this.words.set(this.initial);
  }

  finishJob(job: Job, lastEnd: number): void {
    const { totals } = this;
    const end = lastEnd > job.startedEnd ? lastEnd : job.startedEnd;
    if (end > totals[MAKESPAN]) totals[MAKESPAN] = end;
    if (job.weight === 0) return;
    totals[COMPLETION] += job.weight * end;
    if (end > job.due + EPSILON) {
      totals[TARDINESS] += job.weight * (end - job.due);
      totals[LATE_JOBS] += job.weight;
    }
  }

  /** Takes the `crew` workers who were freed last by `start`, which leaves the others free soonest. */
  holdWorkers(crew: number, start: number, end: number): void {
    const { workerFree } = this;
    let next = crew;
    while (next < workerFree.length && workerFree[next] <= start) next++;
    for (; next < workerFree.length && workerFree[next] < end; next++) workerFree[next - crew] = workerFree[next];
    for (let slot = next - crew; slot < next; slot++) workerFree[slot] = end;
  }

  private enterHistory(problem: Problem): void {
    if (problem.jobs.length > 0) this.totals[MAKESPAN] = problem.open.length > 0 ? problem.now : -Infinity;
    for (const job of problem.jobs) {
      if (job.operations[job.operations.length - 1].actual) this.finishJob(job, job.startedEnd);
    }
    for (const { index, freeAt, family, history } of problem.machines) {
      this.machineFree[index] = freeAt;
      this.machineFamily[index] = family;
      this.machineLast[index] = history.at(-1)?.index ?? NONE;
      for (const { actual } of history) {
        if (!actual?.crew) continue;
        this.machineCrew[index] = problem.fixedCrews ? actual.crew : 0;
        this.holdWorkers(Math.min(actual.crew, problem.workers), problem.now, actual.end);
      }
    }
  }
}
