import { CrewClock, type CrewShop, laneLength, lanesOf, placeOfLeast, setupTime, type TimedOrder } from './shop.ts';

/** Decides the order of the setups, given each machine's jobs. */
type ServingRule = (shop: CrewShop, lanes: number[][]) => TimedOrder;

/** The machine that has waited longest is served first. */
export function serveInTurn(shop: CrewShop, lanes: number[][]): TimedOrder {
  return serve(shop, lanes, (_, free) => free);
}

/** Of the waiting machines, the one with most work left after this setup is served first. */
export function serveByTolerance(shop: CrewShop, lanes: number[][]): TimedOrder {
  return serve(shop, lanes, (workAfter) => -workAfter);
}

function serve(shop: CrewShop, lanes: number[][], priority: (workAfter: number, free: number) => number): TimedOrder {
  const clock = new CrewClock(shop);
  const served = new Int32Array(shop.machineCount);
  const workLeft = lanes.map((lane, machine) => laneLength(shop, machine, lane));
  const nextSetup = (machine: number): number =>
    setupTime(shop, clock.lastNode[machine], lanes[machine][served[machine]]);
  const ready = Float64Array.from(lanes, (lane) => (lane.length > 0 ? 0 : Infinity));

  for (let count = 0; count < shop.jobCount; count++) {
    let chosen = placeOfLeast(ready);
    const now = Math.max(ready[chosen], clock.serverFree[placeOfLeast(clock.serverFree)]);
    let best = Infinity;
    for (let machine = 0; machine < shop.machineCount; machine++) {
      if (ready[machine] > now) continue;
      const setup = nextSetup(machine);
      const rank = setup === 0 ? -Infinity : priority(workLeft[machine] - setup, ready[machine]);
      if (rank < best) [chosen, best] = [machine, rank];
    }
    const job = lanes[chosen][served[chosen]];
    workLeft[chosen] -= nextSetup(chosen) + shop.duration[job];
    clock.append(job, chosen);
    ready[chosen] = ++served[chosen] < lanes[chosen].length ? clock.machineFree[chosen] : Infinity;
  }
  return clock.result();
}

/** Moves, then exchanges, the machines' last jobs while that evens out their ends, and times the crew again. */
export function repairEnds(shop: CrewShop, order: TimedOrder, rule: ServingRule): TimedOrder {
  const lanes = lanesOf(shop, order);
  const ends = order.machineEnds.slice();

  /** What `job` adds to a machine once `without` jobs are taken off its end. */
  function addition(machine: number, job: number, without: number): number {
    return setupTime(shop, lanes[machine].at(-1 - without) ?? shop.jobCount + machine, job) + shop.duration[job];
  }
  function endReplacingLast(machine: number, job: number): number {
    return ends[machine] - addition(machine, lanes[machine].at(-1)!, 1) + addition(machine, job, 1);
  }

  function moveLastJob(): boolean {
    const from = ends.indexOf(Math.max(...ends));
    const job = lanes[from].at(-1);
    if (job === undefined) return false;
    const endsWithJob = ends.map((end, machine) => (machine === from ? Infinity : end + addition(machine, job, 0)));
    const to = placeOfLeast(endsWithJob);
    if (endsWithJob[to] >= ends[from]) return false;
    ends[from] -= addition(from, job, 1);
    ends[to] = endsWithJob[to];
    lanes[to].push(lanes[from].pop()!);
    return true;
  }

  function exchangeLastJobs(): boolean {
    const used = [...lanes.keys()].filter((machine) => lanes[machine].length > 0);
    for (const long of used.sort((one, other) => ends[other] - ends[one])) {
      const longJob = lanes[long].at(-1)!;
      const pairEnds = Float64Array.from(used, (other) =>
        other === long
          ? Infinity
          : Math.max(endReplacingLast(long, lanes[other].at(-1)!), endReplacingLast(other, longJob)),
      );
      const place = placeOfLeast(pairEnds);
      if (pairEnds[place] >= ends[long]) continue;
      const other = used[place];
      [ends[long], ends[other]] = [endReplacingLast(long, lanes[other].at(-1)!), endReplacingLast(other, longJob)];
      lanes[long].splice(-1, 1, lanes[other].splice(-1, 1, longJob)[0]);
      return true;
    }
    return false;
  }

  const stepLimit = 4 * shop.machineCount;
  for (let step = 0; step < stepLimit && moveLastJob();) step++;
  for (let step = 0; step < stepLimit && exchangeLastJobs();) step++;
  const repaired = rule(shop, lanes);
  return repaired.makespan < order.makespan ? repaired : order;
}
