import { firstFree } from '../../recourse/dispatch/list.ts';
import { type DispatchModel, type Durations, longestFirst, openingsOf } from '../../recourse/dispatch/model.ts';
import type { Budget } from '../method.ts';

const NODES_PER_ITERATION = 256;

/** The list with the least worst end over these outcomes, by branch and bound. The bound is -Infinity if time ran out. */
export function bestList(
  model: DispatchModel,
  outcomes: readonly Durations[],
  cutoff: number,
  budget: Budget,
): { choice?: number[]; bound: number } {
  const { machines } = model;
  const jobs = longestFirst(model);
  /** By depth: when each machine is free in each outcome. */
  const freeAt = [0, ...jobs].map(() => new Float64Array(outcomes.length * machines));
  const list: number[] = [];
  const isListed = new Uint8Array(jobs.length);
  const best: { choice?: number[]; bound: number } = { bound: cutoff };
  let nodes = 0;

  /** Adds a job to the list, and returns its latest end. */
  function append(job: number): number {
    const free = freeAt[list.length + 1];
    free.set(freeAt[list.length]);
    list.push(job);
    isListed[job] = 1;
    let end = 0;
    for (let outcome = 0; outcome < outcomes.length; outcome++) {
      end = Math.max(end, (free[firstFree(free, outcome * machines, machines)] += outcomes[outcome][job]));
    }
    return end;
  }

  function extend(end: number): boolean {
    if (end >= best.bound * (1 - 1e-9)) return true;
    if (list.length === jobs.length) Object.assign(best, { choice: [...list], bound: end });
    if (++nodes % NODES_PER_ITERATION === 0 && budget.expired()) return false;
    for (const job of jobs) {
      if (isListed[job]) continue;
      const jobEnd = append(job);
      const goesOn = extend(Math.max(end, jobEnd));
      isListed[list.pop()!] = 0;
      if (!goesOn) return false;
      // A job that ends too late when it comes next ends no sooner further down.
      if (jobEnd >= best.bound * (1 - 1e-9)) break;
    }
    return true;
  }

  for (const opening of openingsOf(model)) {
    const isFinished = extend(Math.max(0, ...opening.map(append))) && !budget.expired();
    if (!isFinished) return { ...best, bound: -Infinity };
    while (list.length > 0) isListed[list.pop()!] = 0;
  }
  return best;
}
