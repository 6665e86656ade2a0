import type { Budget } from '../method.ts';
import { type CrewShop, type Incumbent, targetBelow } from '../setup-crew/shop.ts';
import { advanceFront, decode, jobTypes } from './decode.ts';
import { Remainders } from './remainders.ts';

const NODES_PER_CLOCK_CHECK = 1024;
const MOST_REMEMBERED_TIMES = 12e6;

/**
 * Depth-first search over the orders of job types. Of two fronts with the same jobs left, one that is nowhere earlier
 * is skipped. Returns whether it finished, and so whether nothing beats the incumbent.
 */
export function searchExactly(shop: CrewShop, incumbent: Incumbent, budget: Budget): boolean {
  const remainders = Remainders.of(shop, jobTypes(shop), budget);
  return remainders !== undefined && searchOrders(shop, remainders, incumbent, budget);
}

function searchOrders(shop: CrewShop, remainders: Remainders, incumbent: Incumbent, budget: Budget): boolean {
  const { machineCount, serverCount, jobCount, ownSetup } = shop;
  const size = machineCount + serverCount;
  const types = jobTypes(shop);
  const left = Int32Array.from(types, (jobs) => jobs.length);
  const fronts = new Float64Array((jobCount + 1) * size);
  const order = new Int32Array(jobCount);
  const visited = new Map<number, number[]>();
  const everyJobNeedsServer = ownSetup.every((setup) => setup > 0);
  let target = targetBelow(shop, incumbent.makespan());
  let remembered = 0;
  let nodes = 0;
  let stopped = false;

  function mayMeetTarget(remainder: number, at: number): boolean {
    const shortestSetup = remainders.shortestSetup[remainder];
    const lastSetupEnd = target - remainders.shortestRun[remainder];
    let crewRoom = 0;
    for (let server = 0; server < serverCount; server++)
      crewRoom += Math.max(0, lastSetupEnd - fronts[at + machineCount + server]);
    if (remainders.setups[remainder] > crewRoom || fronts[at] + remainders.longestJob[remainder] > target) return false;

    // The work must fit on the machines that free first, however many of them take another job.
    let room = 0;
    for (let slot = 0, start = -Infinity; slot < machineCount; slot++) {
      start = Math.max(fronts[at + slot], serverCount === 1 ? start + shortestSetup : 0);
      if (start + shortestSetup > lastSetupEnd) break;
      room += target - start;
      if (remainders.work[remainder] + remainders.closingIdleness(remainder, slot + 1) <= room) return true;
    }
    return false;
  }

  /** Says whether an earlier visit was as good, and remembers this one otherwise. */
  function isDominated(remainder: number, at: number): boolean {
    const earlier = visited.get(remainder) ?? [];
    for (let other = earlier.length - size; other >= 0; other -= size) {
      let field = 0;
      while (field < size && earlier[other + field] <= fronts[at + field]) field++;
      if (field === size) return true;
    }
    if ((remembered += size) > MOST_REMEMBERED_TIMES) return false;
    for (let field = 0; field < size; field++) earlier.push(fronts[at + field]);
    visited.set(remainder, earlier);
    return false;
  }

  /** Nothing starts before both a machine and a server are free, so earlier times make no difference. */
  function level(at: number): void {
    const earliest = Math.max(fronts[at], everyJobNeedsServer ? fronts[at + machineCount] : 0);
    for (let field = at; field < at + size; field++) fronts[field] = Math.max(fronts[field], earliest);
  }

  function search(depth: number, remainder: number): void {
    const at = depth * size;
    if (++nodes % NODES_PER_CLOCK_CHECK === 0) {
      stopped = budget.expired();
      target = Math.min(target, targetBelow(shop, incumbent.makespan()));
    }
    if (fronts[at + machineCount - 1] > target) return;
    if (depth === jobCount) {
      const timed = decode(shop, order);
      incumbent.offer(timed);
      target = targetBelow(shop, timed.makespan);
      return;
    }
    level(at);
    if (!mayMeetTarget(remainder, at) || isDominated(remainder, at)) return;
    for (let type = 0; type < types.length && !stopped; type++) {
      if (left[type] === 0) continue;
      order[depth] = types[type][--left[type]];
      for (let field = at; field < at + size; field++) fronts[field + size] = fronts[field];
      advanceFront(shop, fronts, at + size, order[depth]);
      search(depth + 1, remainder - remainders.strides[type]);
      left[type]++;
    }
  }

  search(0, remainders.work.length - 1);
  return !stopped;
}
