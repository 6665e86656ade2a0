import type { LinearModel, Term } from '../../../milp/index.ts';
import { shortestRunTime } from '../../../plan/lengths.ts';
import type { Job, Machine, Operation, Problem } from '../../../plan/problem.ts';
import { EPSILON } from '../../../time/tolerance.ts';
import type { Budget } from '../../method.ts';

export type SumMeasure = 'completion' | 'tardiness' | 'lateJobs';

const MOST_SHARES = 9000;
const MOST_BUCKETS = 80;
const FEWEST_BUCKETS = 4;
const MOST_POOLS = 40;

/** What is known of each operation before any choice, by operation index. */
export interface Windows {
  earliestEnd: Float64Array;
  /** The least time from its end to its job's. */
  jobTail: Float64Array;
}

export function bucketCount({ open }: Problem): number {
  const count = Math.min(MOST_BUCKETS, Math.floor(MOST_SHARES / open.length));
  return count >= FEWEST_BUCKETS ? count : 0;
}

function costAt(job: Job, end: number, measure: SumMeasure): number {
  if (measure === 'completion') return end;
  if (end <= job.due + EPSILON) return 0;
  return measure === 'tardiness' ? end - job.due : 1;
}

/** The machine lists whose hours are counted: all machines, and the lists that most operations have. */
function poolsOf({ open, machines }: Problem): Machine[][] {
  const lists = [...Map.groupBy(open, (operation) => operation.machines)].sort((a, b) => b[1].length - a[1].length);
  return [...new Set([machines, ...lists.slice(0, MOST_POOLS).map(([list]) => list)])];
}

/**
 * Bounds a sum over jobs by letting each run be spread over periods of time, within the hours that its machines have
 * in each. A job ends after every minute of its work, and half a run after that work's mean time. Undefined if the
 * model is not solved in time.
 */
export function timeBucketBound(
  model: LinearModel,
  problem: Problem,
  { measure, horizon, earliestEnd, jobTail }: Windows & { measure: SumMeasure; horizon: number },
  budget: Budget,
): number | undefined {
  const { now, jobs, open } = problem;
  const count = bucketCount(problem);
  // The last period has no end, and so no limit.
  const starts = Array.from({ length: count + 1 }, (_, bucket) => now + ((horizon - now) * bucket) / count);
  const pools = poolsOf(problem).map((machines) => ({
    machines: new Set(machines),
    uses: starts.map((): Term[] => []),
  }));
  const jobEnd = ({ operations, startedEnd }: Job): number =>
    Math.max(startedEnd, earliestEnd[operations[operations.length - 1].index]);
  const costs = jobs.map((job) => model.continuous({ cost: job.weight, lower: costAt(job, jobEnd(job), measure) }));

  const spread = (operation: Operation): void => {
    const { index, job, machines } = operation;
    const run = machines.reduce((least, machine) => Math.min(least, shortestRunTime(operation, machine)), Infinity);
    if (run <= 0 || job.weight === 0 || (measure !== 'completion' && job.due === Infinity)) return;
    const ready = operation.predecessors.reduce((latest, one) => Math.max(latest, earliestEnd[one.index]), job.release);
    const own = pools.filter((pool) => machines.every((machine) => pool.machines.has(machine)));
    const shares = starts.flatMap((start, bucket) => {
      if (starts[bucket + 1] <= ready) return [];
      const column = model.continuous();
      for (const pool of own) pool.uses[bucket].push([column, run]);
      return [{ column, time: Math.max(start, ready) + jobTail[index] }];
    });
    const covers = (cost: (time: number) => number): void =>
      void model.atLeast([[costs[job.index], 1], ...shares.map(({ column, time }): Term => [column, -cost(time)])], 0);
    model.equal(
      shares.map(({ column }): Term => [column, 1]),
      1,
    );
    covers((time) => costAt(job, Math.max(time, jobEnd(job)), measure));
    if (measure !== 'lateJobs') covers((time) => time + run / 2 - (measure === 'tardiness' ? job.due : 0));
  };
  open.forEach(spread);

  for (const { machines, uses } of pools) {
    for (let bucket = 0; bucket < count; bucket++) {
      const hoursOf = ({ working, freeAt }: Machine): number =>
        working.worked(Math.max(freeAt, starts[bucket]), starts[bucket + 1]);
      model.atMost(
        uses[bucket],
        [...machines].reduce((total, machine) => total + hoursOf(machine), 0),
      );
    }
  }
  const solved = model.solveLp(budget);
  return solved.status === 'optimal' ? solved.objective - 1e-7 * Math.abs(solved.objective) : undefined;
}
