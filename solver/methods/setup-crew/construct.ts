import { cheapestFirstSetups, cheapestSetups } from './bounds.ts';
import { cheapestPredecessors, JobPool } from './job-pool.ts';
import { repairEnds, serveByTolerance, serveInTurn } from './serve.ts';
import { CrewClock, type CrewShop, indices, lanesOf, placeOfLeast, setupTime, type TimedOrder } from './shop.ts';

/**
 * The constructions of Heinz, Novák, Vlk and Hanzálek with their improvements: one that minds the crew as it goes
 * (LOSOS), with and without idleness reduction, and one that settles the crew afterwards (ROSOL).
 * Forbidden successions can strand any of them.
 */
export function* constructions(shop: CrewShop): Generator<TimedOrder> {
  const predecessors = cheapestPredecessors(shop);
  for (const reduceIdleness of [true, false]) {
    const order = extendGreedily(shop, new JobPool(shop, predecessors), reduceIdleness);
    if (order) yield repairEnds(shop, order, serveInTurn);
  }
  const crewless = { ...shop, serverCount: shop.machineCount };
  const order = extendGreedily(crewless, new JobPool(shop, predecessors), false);
  if (!order) return;
  const balanced = repairEnds(crewless, order, serveInTurn);
  yield repairEnds(shop, serveByTolerance(shop, lanesOf(shop, balanced)), serveByTolerance);
}

function extendGreedily(shop: CrewShop, pool: JobPool, reduceIdleness: boolean): TimedOrder | undefined {
  const clock = new CrewClock(shop);
  let unplaced = shop.jobCount;
  function place(job: number, machine: number): void {
    pool.take(job, clock.lastNode[machine]);
    clock.append(job, machine);
    unplaced--;
  }

  startingJobs(shop).forEach(place);
  const nextFree = clock.machineFree.slice();
  while (unplaced > 0) {
    const machine = placeOfLeast(nextFree);
    if (nextFree[machine] === Infinity) return undefined;
    nextFree[machine] = Infinity;
    const nextEnd = nextFree[placeOfLeast(nextFree)];
    const window =
      reduceIdleness && !hasSpareServer(clock, clock.machineFree[machine])
        ? nextEnd - clock.machineFree[machine]
        : undefined;
    const job = chooseJob(shop, pool, clock.lastNode[machine], window);
    if (job < 0) continue;
    place(job, machine);
    nextFree[machine] = clock.machineFree[machine];
  }
  return clock.result();
}

/** By machine, the jobs that save most by running first. */
function startingJobs(shop: CrewShop): number[] {
  const later = cheapestSetups(shop);
  const first = cheapestFirstSetups(shop);
  const candidates = indices(shop.jobCount)
    .filter((job) => first[job] < Infinity)
    .sort(
      (one, other) =>
        later[other] - first[other] - (later[one] - first[one]) || shop.duration[other] - shop.duration[one],
    );
  const openedFamilies = new Set<number>();
  const chosen: number[] = [];
  for (let machine = 0; machine < shop.machineCount; machine++) {
    // Only where this machine is the cheapest start, and one job a family, or every machine would open the same one.
    const job = candidates.find(
      (job) => !openedFamilies.has(shop.family[job]) && setupTime(shop, shop.jobCount + machine, job) === first[job],
    );
    if (job === undefined) break;
    openedFamilies.add(shop.family[job]);
    chosen.push(job);
  }
  return chosen;
}

function hasSpareServer(clock: CrewClock, time: number): boolean {
  return clock.serverFree.filter((free) => free <= time).length > 1;
}

/** The job of the least priority coefficient, or -1. A setup within `window` keeps no other machine waiting. */
function chooseJob(shop: CrewShop, pool: JobPool, node: number, window: number | undefined): number {
  const row = shop.family[node] * shop.familyCount;
  let best = -1;
  let bestExcess = Infinity;
  let bestCoefficient = Infinity;
  for (let family = 0; family < shop.familyCount; family++) {
    const job = pool.waiting[family].at(-1);
    const changeover = shop.changeover[row + family];
    if (job === undefined || changeover === Infinity) continue;
    const excess = window === undefined ? 0 : Math.max(0, changeover + shop.ownSetup[job] - window);
    if (excess > bestExcess) continue;
    const coefficient = (window === undefined ? changeover ** 4 : 0) + pool.regret(family, changeover);
    if (excess === bestExcess && coefficient >= bestCoefficient) continue;
    best = job;
    bestExcess = excess;
    bestCoefficient = coefficient;
  }
  return best;
}
