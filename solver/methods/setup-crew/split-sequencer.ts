import { lowestItem } from '../../algorithms/subset-tables.ts';
import type { FittingSets } from './fitting-sets.ts';
import { type CrewOrder, type CrewShop, placeOfLeast, setupTime } from './shop.ts';

const UNDECIDED = -1;
const FINISHED = -2;

/**
 * Given each machine's set of jobs, searches every order of the machines' jobs and of the setups for one that ends by
 * a target. It visits only schedules in which no setup could start sooner without delaying another.
 */
export class SplitSequencer {
  private readonly shop: CrewShop;
  private readonly table: FittingSets;
  private readonly shouldStop: () => boolean;
  private readonly shortestRun: number;
  private readonly serverFree: Float64Array;
  private readonly order: CrewOrder = { jobs: [], machines: [] };
  private target = 0;

  // By machine.
  private readonly rest: Int32Array;
  private readonly lastNode: Int32Array;
  private readonly free: Float64Array;
  private readonly runsLeft: Float64Array;
  /** The job whose setup waits for a server, UNDECIDED or FINISHED. */
  private readonly next: Int32Array;
  /** The least time for all that is left, the next setup included. */
  private readonly workLeft: Float64Array;

  constructor(shop: CrewShop, table: FittingSets, shouldStop: () => boolean) {
    this.shop = shop;
    this.table = table;
    this.shouldStop = shouldStop;
    this.shortestRun = Math.min(...shop.duration);
    this.serverFree = new Float64Array(shop.serverCount);
    this.rest = new Int32Array(shop.machineCount);
    this.lastNode = new Int32Array(shop.machineCount);
    this.next = new Int32Array(shop.machineCount);
    this.free = new Float64Array(shop.machineCount);
    this.runsLeft = new Float64Array(shop.machineCount);
    this.workLeft = new Float64Array(shop.machineCount);
  }

  /** The order is valid until the next call. */
  find(split: Int32Array, target: number): CrewOrder | undefined {
    const { shop } = this;
    this.target = target;
    this.order.jobs.length = this.order.machines.length = 0;
    this.serverFree.fill(0);
    for (let machine = 0; machine < shop.machineCount; machine++) {
      const set = split[machine];
      this.rest[machine] = set;
      this.lastNode[machine] = shop.jobCount + machine;
      this.next[machine] = set ? UNDECIDED : FINISHED;
      this.workLeft[machine] = set ? this.table.lengthAfter(shop.jobCount + machine, set) : 0;
      this.free[machine] = this.runsLeft[machine] = 0;
      for (let rest = set; rest; rest &= rest - 1) this.runsLeft[machine] += shop.duration[lowestItem(rest)];
    }
    return this.search(0) ? this.order : undefined;
  }

  private search(latestStart: number): boolean {
    if (this.shouldStop() || this.crewIsOverloaded(latestStart)) return false;
    const undecided = this.next.indexOf(UNDECIDED);
    return undecided >= 0 ? this.decide(undecided, latestStart) : this.serve(latestStart);
  }

  private crewIsOverloaded(latestStart: number): boolean {
    let setups = 0;
    for (let machine = 0; machine < this.shop.machineCount; machine++)
      setups += this.workLeft[machine] - this.runsLeft[machine];
    let room = 1e-9;
    for (const free of this.serverFree)
      room += Math.max(0, this.target - this.shortestRun - Math.max(free, latestStart));
    return setups > room;
  }

  private decide(machine: number, latestStart: number): boolean {
    const workLeft = this.workLeft[machine];
    for (let rest = this.rest[machine]; rest; rest &= rest - 1) {
      const job = lowestItem(rest);
      const setup = setupTime(this.shop, this.lastNode[machine], job);
      const work = setup + this.table.chainFrom(job, this.rest[machine]);
      if (this.free[machine] + work > this.target) continue;
      this.next[machine] = job;
      this.workLeft[machine] = work;
      if (setup > 0 ? this.search(latestStart) : this.run(machine, this.free[machine], latestStart)) return true;
    }
    this.next[machine] = UNDECIDED;
    this.workLeft[machine] = workLeft;
    return false;
  }

  private serve(latestStart: number): boolean {
    const { shop, next, free, lastNode, serverFree } = this;
    const server = placeOfLeast(serverFree);
    const crewFree = serverFree[server];
    let firstEnd = Infinity;
    for (let machine = 0; machine < shop.machineCount; machine++) {
      if (next[machine] === FINISHED) continue;
      const start = Math.max(free[machine], crewFree);
      if (start + this.workLeft[machine] > this.target) return false;
      firstEnd = Math.min(firstEnd, start + setupTime(shop, lastNode[machine], next[machine]));
    }
    if (firstEnd === Infinity) return true;

    for (let machine = 0; machine < shop.machineCount; machine++) {
      const start = Math.max(free[machine], crewFree);
      if (next[machine] === FINISHED || start > firstEnd || start < latestStart) continue;
      serverFree[server] = start + setupTime(shop, lastNode[machine], next[machine]);
      if (this.run(machine, serverFree[server], start)) return true;
    }
    serverFree[server] = crewFree;
    return false;
  }

  /** Runs the machine's next job from `runStart`, and searches on. */
  private run(machine: number, runStart: number, latestStart: number): boolean {
    const job = this.next[machine];
    const lastNode = this.lastNode[machine];
    const free = this.free[machine];
    const runsLeft = this.runsLeft[machine];
    const workLeft = this.workLeft[machine];
    const duration = this.shop.duration[job];
    this.workLeft[machine] = this.table.chainFrom(job, this.rest[machine]) - duration;
    this.runsLeft[machine] -= duration;
    this.rest[machine] ^= 1 << job;
    this.next[machine] = this.rest[machine] ? UNDECIDED : FINISHED;
    this.lastNode[machine] = job;
    this.free[machine] = runStart + duration;
    this.order.jobs.push(job);
    this.order.machines.push(machine);
    if (this.search(latestStart)) return true;

    this.order.jobs.pop();
    this.order.machines.pop();
    this.rest[machine] ^= 1 << job;
    this.next[machine] = job;
    this.lastNode[machine] = lastNode;
    this.free[machine] = free;
    this.runsLeft[machine] = runsLeft;
    this.workLeft[machine] = workLeft;
    return false;
  }
}
