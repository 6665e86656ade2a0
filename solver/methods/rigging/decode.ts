import { CrewClock, type CrewShop, placeOfLeast, type TimedOrder } from '../setup-crew/shop.ts';

// In a rigging shop every setup is the job's own. Putting each job of an order on the machine that frees first is
// then exact: some order gives the optimum.

export function decode(shop: CrewShop, jobs: Iterable<number>): TimedOrder {
  const clock = new CrewClock(shop);
  for (const job of jobs) clock.append(job, placeOfLeast(clock.machineFree));
  return clock.result();
}

/** The jobs in the order in which their setups start, which decodes to a schedule that is no worse. */
export function startOrder(shop: CrewShop, { jobs, runStarts }: TimedOrder): number[] {
  const start = (position: number): number => runStarts[position] - shop.ownSetup[jobs[position]];
  return [...jobs.keys()].sort((one, other) => start(one) - start(other)).map((position) => jobs[position]);
}

/** Replaces the earliest of `count` ascending times by a later one, and keeps them ascending. */
function replaceEarliest(times: Float64Array, at: number, count: number, time: number): void {
  let place = at;
  for (const last = at + count - 1; place < last && times[place + 1] < time; place++) times[place] = times[place + 1];
  times[place] = time;
}

/**
 * Appends a job to a front: the machines' free times from `at` on, then the servers', each ascending.
 * Returns how long its machine waited.
 */
export function advanceFront(shop: CrewShop, front: Float64Array, at: number, job: number): number {
  const setup = shop.ownSetup[job];
  const free = front[at];
  let start = free;
  if (setup > 0) {
    start = Math.max(free, front[at + shop.machineCount]);
    replaceEarliest(front, at + shop.machineCount, shop.serverCount, start + setup);
  }
  replaceEarliest(front, at, shop.machineCount, start + setup + shop.duration[job]);
  return start - free;
}

/** Jobs of equal setup and run, which can trade places. Types ascend by setup, then by run. */
export function jobTypes({ ownSetup, duration }: CrewShop): number[][] {
  const compare = (one: number, other: number): number =>
    ownSetup[one] - ownSetup[other] || duration[one] - duration[other];
  const types: number[][] = [];
  for (const job of [...duration.keys()].sort(compare)) {
    const last = types.at(-1);
    if (last && compare(last[0], job) === 0) last.push(job);
    else types.push([job]);
  }
  return types;
}
