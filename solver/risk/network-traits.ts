import type { StepNetwork } from './network.ts';

/** No step meets a calendar, so every end is a convex function of the lengths and releases. */
export function isUnbroken({ size, working }: StepNetwork): boolean {
  for (let place = 0; place < size; place++) if (!working[place].isAlways) return false;
  return true;
}

/** All steps pause and resume together, so ends are convex when they are counted in working minutes. */
export function sharesOneCalendar({ size, working, pausable, length, firstWait, gap }: StepNetwork): boolean {
  for (let place = 0; place < size; place++) {
    if (working[place] !== working[0] || !pausable[place] || length[place] <= 0) return false;
  }
  return gap.subarray(0, firstWait[size]).every((minutes) => minutes === 0);
}

/** No calendar, and no step waits for another machine or for a transfer. */
export function hasSeparateLanes(network: StepNetwork): boolean {
  const { size, machine, firstWait, waitsFor, gap } = network;
  for (let place = 0; place < size; place++) {
    for (let wait = firstWait[place]; wait < firstWait[place + 1]; wait++) {
      if (machine[waitsFor[wait]] !== machine[place] || gap[wait] > 0) return false;
    }
  }
  return isUnbroken(network);
}

/** Separate lanes that never stand idle, however late the jobs are: an overrun then delays all that follows in full. */
export function hasBusyLanes(network: StepNetwork, delays: Float64Array): boolean {
  if (!hasSeparateLanes(network)) return false;
  const { size, machine, job, notBefore, release, length } = network;
  const free = network.problem.machines.map(({ freeAt }) => freeAt);
  for (let place = 0; place < size; place++) {
    if (Math.max(notBefore[place], release[place] + delays[job[place]]) > free[machine[place]]) return false;
    free[machine[place]] += length[place];
  }
  return true;
}
