import type { CrewShop } from '../setup-crew/shop.ts';

// The machines' last setups queue for the one server. Counted back from the end, a job whose run is shorter than the
// time for which the server is already taken leaves its machine idle for the difference.

const MOST_STEPS = 2e6;

/** The least total of that idleness if exactly these jobs, which must be few, come last. */
export function closingIdlenessOf({ ownSetup, duration }: CrewShop, lastJobs: number[]): number {
  const waiting = lastJobs.filter((job) => ownSetup[job] > 0).sort((one, other) => duration[one] - duration[other]);
  let least = Infinity;
  function extend(placed: number, serverBusy: number, idleness: number): void {
    let foreseen = idleness;
    for (let place = 0; place < waiting.length; place++) {
      if (!(placed & (1 << place))) foreseen += Math.max(0, serverBusy - duration[waiting[place]]);
    }
    if (placed === 2 ** waiting.length - 1) least = Math.min(least, idleness);
    for (let place = 0; place < waiting.length && foreseen < least; place++) {
      if (placed & (1 << place)) continue;
      const job = waiting[place];
      const setupEnd = Math.max(serverBusy, duration[job]);
      extend(placed | (1 << place), setupEnd + ownSetup[job], idleness + setupEnd - duration[job]);
    }
  }
  extend(0, 0, 0);
  return least;
}

/** A bound on that idleness for any choice of `count` last jobs, all with setups. It is exact unless that takes long. */
export function leastClosingIdleness({ ownSetup, duration }: CrewShop, types: number[][], count: number): number {
  const left = types.map((jobs) => jobs.length);
  const known = Array.from({ length: count + 1 }, () => new Map<number, number>());
  let steps = 0;

  /** As if every type had jobs without number. Once the steps are spent, 0 stands in. */
  function relaxed(jobsLeft: number, serverBusy: number): number {
    let least = jobsLeft === 0 ? 0 : known[jobsLeft].get(serverBusy);
    if (least !== undefined || (steps += types.length) > MOST_STEPS) return least ?? 0;
    least = Infinity;
    for (const [job] of types) {
      const setupEnd = Math.max(serverBusy, duration[job]);
      const idle = setupEnd - duration[job];
      if (idle < least) least = Math.min(least, idle + relaxed(jobsLeft - 1, setupEnd + ownSetup[job]));
    }
    known[jobsLeft].set(serverBusy, least);
    return least;
  }

  const floor = relaxed(count, 0);
  let best = Infinity;
  function extend(jobsLeft: number, serverBusy: number, idleness: number): void {
    if (jobsLeft === 0) best = idleness;
    for (let type = 0; type < types.length && jobsLeft > 0 && best > floor && ++steps <= MOST_STEPS; type++) {
      if (left[type] === 0) continue;
      const [job] = types[type];
      const setupEnd = Math.max(serverBusy, duration[job]);
      const idle = idleness + setupEnd - duration[job];
      if (idle + relaxed(jobsLeft - 1, setupEnd + ownSetup[job]) >= best) continue;
      left[type]--;
      extend(jobsLeft - 1, setupEnd + ownSetup[job], idle);
      left[type]++;
    }
  }
  extend(count, 0, 0);
  return steps > MOST_STEPS ? floor : best;
}
