import { sumOf } from '../../algorithms/arrays.ts';

/**
 * Identical machines whose setups each hold one of a few identical servers.
 * A node is what a setup starts from: a job, or `jobCount + machine` for a machine that has run nothing yet.
 */
export interface CrewShop {
  jobCount: number;
  machineCount: number;
  /** At most `machineCount`, which also stands for setups that need nobody. */
  serverCount: number;
  duration: Float64Array;
  /** By job: the part of its setup that does not depend on what came before. */
  ownSetup: Float64Array;
  familyCount: number;
  /** By node. A machine that is set up for nothing has `familyCount`. */
  family: Int32Array;
  /** `familyCount + 1` rows of `familyCount`; Infinity forbids. */
  changeover: Float64Array;
  /** Two makespans that differ at all differ by at least this. */
  step: number;
}

/** Jobs in the order in which their setups start, each with its machine. Some such order is optimal. */
export interface CrewOrder {
  jobs: number[];
  machines: number[];
}

export interface TimedOrder extends CrewOrder {
  /** By position; -1 for a setup of no length. */
  servers: number[];
  /** By position. */
  runStarts: number[];
  machineEnds: Float64Array;
  makespan: number;
}

/** How a search shares its work with the rest of the run. */
export interface Incumbent {
  best(): TimedOrder | undefined;
  /** The makespan to beat, or Infinity. */
  makespan(): number;
  offer(order: CrewOrder): void;
}

/** Absorbs the rounding of sums of decimal times. */
export const ROUNDING = 1e-7;

export function setupTime(shop: CrewShop, node: number, job: number): number {
  return shop.changeover[shop.family[node] * shop.familyCount + shop.family[job]] + shop.ownSetup[job];
}

/** The latest end that still beats `makespan`. */
export function targetBelow(shop: CrewShop, makespan: number): number {
  return makespan - Math.max(shop.step, 4 * ROUNDING) + ROUNDING;
}

export function roundUp(shop: CrewShop, bound: number): number {
  return shop.step > 0 ? Math.ceil((bound - ROUNDING) / shop.step) * shop.step : bound;
}

export function indices(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function placeOfLeast(values: Float64Array): number {
  let least = 0;
  for (let place = 1; place < values.length; place++) if (values[place] < values[least]) least = place;
  return least;
}

/** Appends jobs one at a time, starting each setup as early as its machine and the first free server allow. */
export class CrewClock {
  readonly machineFree: Float64Array;
  readonly serverFree: Float64Array;
  readonly lastNode: Int32Array;
  private readonly shop: CrewShop;
  private readonly order = {
    jobs: [] as number[],
    machines: [] as number[],
    servers: [] as number[],
    runStarts: [] as number[],
  };

  constructor(shop: CrewShop) {
    this.shop = shop;
    this.machineFree = new Float64Array(shop.machineCount);
    this.serverFree = new Float64Array(shop.serverCount);
    this.lastNode = Int32Array.from(this.machineFree, (_, machine) => shop.jobCount + machine);
  }

  append(job: number, machine: number): void {
    const setup = setupTime(this.shop, this.lastNode[machine], job);
    const server = setup > 0 ? placeOfLeast(this.serverFree) : -1;
    let start = this.machineFree[machine];
    if (server >= 0) start = this.serverFree[server] = Math.max(start, this.serverFree[server]) + setup;
    this.machineFree[machine] = start + this.shop.duration[job];
    this.lastNode[machine] = job;
    this.order.jobs.push(job);
    this.order.machines.push(machine);
    this.order.servers.push(server);
    this.order.runStarts.push(start);
  }

  result(): TimedOrder {
    return { ...this.order, machineEnds: this.machineFree, makespan: Math.max(...this.machineFree) };
  }
}

export function timeOrder(shop: CrewShop, order: CrewOrder): TimedOrder {
  const clock = new CrewClock(shop);
  order.jobs.forEach((job, position) => clock.append(job, order.machines[position]));
  return clock.result();
}

/** Each machine's jobs in running order. */
export function lanesOf(shop: CrewShop, order: CrewOrder): number[][] {
  const lanes = Array.from({ length: shop.machineCount }, (): number[] => []);
  order.jobs.forEach((job, position) => lanes[order.machines[position]].push(job));
  return lanes;
}

export function laneLength(shop: CrewShop, machine: number, lane: number[]): number {
  return sumOf(
    lane.map((job, place) => setupTime(shop, lane[place - 1] ?? shop.jobCount + machine, job) + shop.duration[job]),
  );
}
