import { orderBy } from '../../algorithms/arrays.ts';
import { shareAtRank } from '../../algorithms/budget.ts';
import { hasItem } from '../../algorithms/set-index.ts';
import type { DueQueue } from '../../risk/worst-lane-tardiness.ts';

/**
 * Returns a function that lists the jobs of a set that are worth running last among them, latest in `guide` first.
 * A job is left out only for one that is still listed and does no worse in its place, so one optimum always stays.
 */
export function lastJobRule(queue: DueQueue, guide: Int32Array): (jobs: Int32Array) => number[] {
  const { nominal, overrun, weight, due, budget } = queue;
  const byOverrun = orderBy(nominal.length, (job) => -overrun[job]);
  const lastFirst = [...guide].reverse();

  function worstEnd(jobs: Int32Array): number {
    let end = 0;
    let rank = 0;
    for (const job of byOverrun)
      if (hasItem(jobs, job)) end += nominal[job] + shareAtRank(rank++, budget) * overrun[job];
    return end;
  }

  // Emmons's rules, made to hold in every outcome: swap the two, or move the other to the end.
  function yields(job: number, other: number, end: number): boolean {
    if (weight[job] < weight[other]) return false;
    const shorter =
      nominal[job] <= nominal[other] &&
      (overrun[job] <= overrun[other] || nominal[job] + overrun[job] <= nominal[other]);
    return due[job] <= due[other] && (shorter || due[other] + nominal[other] >= end);
  }

  return (jobs) => {
    const end = worstEnd(jobs);
    const listed = lastFirst.filter((job) => hasItem(jobs, job));
    const neverLate = listed.find((job) => due[job] >= end || weight[job] === 0);
    if (neverLate !== undefined) return [neverLate];
    for (let at = listed.length - 1; at >= 0; at--) {
      const job = listed[at];
      if (listed.some((other) => other !== job && yields(job, other, end))) listed.splice(at, 1);
    }
    return listed;
  };
}
