/** One machine. `first[job]` and `between[before * jobs + job]` hold the setup and the run; Infinity forbids. */
export interface Lane {
  first: Float64Array;
  between: Float64Array;
}

/**
 * Machines with changeovers, at the shortest times. In some worst outcome one machine's own jobs overrun and
 * nothing else does, so regret is the largest, over machines, of that load less the best makespan in hindsight.
 */
export interface Crews {
  lanes: Lane[];
  /** By machine and job. */
  overrun: Float64Array[];
  /** By job: whether its overrun is one event, of one length, on whichever machine. */
  follows: boolean[];
}

/** A schedule that hindsight may choose, with each machine's load at the shortest times. */
export interface Rival {
  lists: number[][];
  loads: Float64Array;
  machineOf: Int32Array;
}

export function laneLength({ first, between }: Lane, jobs: readonly number[]): number {
  let length = jobs.length > 0 ? first[jobs[0]] : 0;
  for (let at = 1; at < jobs.length; at++) length += between[jobs[at - 1] * first.length + jobs[at]];
  return length;
}

export function lengthened({ first, between }: Lane, extra: Float64Array): Lane {
  return {
    first: first.map((time, job) => time + extra[job]),
    between: between.map((time, pair) => time + extra[pair % first.length]),
  };
}

export function longestLanes({ lanes, overrun }: Crews): Lane[] {
  return lanes.map((lane, machine) => lengthened(lane, overrun[machine]));
}

/** By machine and job: the extra time in the outcome where `jobs` overrun on machine `slow`. */
export function extraTimes({ overrun, follows }: Crews, slow: number, jobs: readonly number[]): Float64Array[] {
  return overrun.map((own, machine) => {
    const extra = new Float64Array(own.length);
    for (const job of jobs) if (machine === slow || follows[job]) extra[job] = own[job];
    return extra;
  });
}

export function rivalOf({ lanes, follows }: Crews, lists: number[][]): Rival {
  const machineOf = new Int32Array(follows.length);
  lists.forEach((jobs, machine) => jobs.forEach((job) => (machineOf[job] = machine)));
  return { lists, machineOf, loads: Float64Array.from(lists, (jobs, machine) => laneLength(lanes[machine], jobs)) };
}

/** The rival's makespan in the outcome where `jobs` overrun on machine `slow`. `loads` is scratch space. */
export function rivalMakespan(
  crews: Crews,
  rival: Rival,
  slow: number,
  jobs: readonly number[],
  loads: Float64Array,
): number {
  for (let machine = 0; machine < loads.length; machine++) loads[machine] = rival.loads[machine];
  for (const job of jobs) {
    const machine = rival.machineOf[job];
    if (machine === slow || crews.follows[job]) loads[machine] += crews.overrun[machine][job];
  }
  let makespan = 0;
  for (let machine = 0; machine < loads.length; machine++) if (loads[machine] > makespan) makespan = loads[machine];
  return makespan;
}

/** By job: its cheapest setup and run anywhere. */
export function cheapestTimes(lanes: readonly Lane[]): Float64Array {
  const count = lanes[0].first.length;
  const cheapest = new Float64Array(count).fill(Infinity);
  for (const { first, between } of lanes) {
    for (const times of [first, between])
      times.forEach((time, at) => (cheapest[at % count] = Math.min(cheapest[at % count], time)));
  }
  return cheapest;
}

/** No schedule ends sooner, if each job takes at least its `cheapest` time. */
export function floorOf(cheapest: Float64Array, machines: number): number {
  return Math.max(...cheapest, cheapest.reduce((sum, time) => sum + time, 0) / machines);
}

export function makespanOf(lanes: readonly Lane[], lists: readonly number[][]): number {
  return Math.max(...lists.map((jobs, machine) => laneLength(lanes[machine], jobs)));
}
