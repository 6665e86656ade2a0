import { sumOf } from '../../algorithms/arrays.ts';
import { AssignmentSolver } from '../../algorithms/assignment.ts';
import { type CrewShop, indices, roundUp, setupTime } from './shop.ts';

/** By job: its shortest setup after another job. */
export function cheapestSetups(shop: CrewShop): Float64Array {
  const { familyCount, family, changeover } = shop;
  const members = new Int32Array(familyCount);
  for (let job = 0; job < shop.jobCount; job++) members[family[job]]++;
  const cheapest = new Float64Array(familyCount).fill(Infinity);
  for (let before = 0; before < familyCount; before++) {
    for (let after = 0; after < familyCount; after++) {
      if (members[before] <= (before === after ? 1 : 0)) continue;
      cheapest[after] = Math.min(cheapest[after], changeover[before * familyCount + after]);
    }
  }
  return shop.ownSetup.map((own, job) => own + cheapest[family[job]]);
}

/** By job: its shortest setup as the first job of a machine. */
export function cheapestFirstSetups(shop: CrewShop): Float64Array {
  const machines = indices(shop.machineCount);
  return shop.ownSetup.map((_, job) =>
    Math.min(...machines.map((machine) => setupTime(shop, shop.jobCount + machine, job))),
  );
}

/** The least total setup if every job had its cheapest predecessor, and those that gain most opened the machines. */
export function cheapestTotalSetup(shop: CrewShop): number {
  const later = cheapestSetups(shop);
  const first = cheapestFirstSetups(shop);
  const gain = (job: number): number => (later[job] === first[job] ? 0 : later[job] - first[job]);
  const byGain = indices(shop.jobCount).sort((one, other) => gain(other) - gain(one) || 0);
  return sumOf(byGain.map((job, place) => (place < shop.machineCount ? Math.min(first[job], later[job]) : later[job])));
}

/** The least total setup if no node precedes two jobs: only cycles are left to relax. NaN if stopped. */
export function assignedTotalSetup(shop: CrewShop, shouldStop?: () => boolean): number {
  const nodeCount = shop.jobCount + shop.machineCount;
  const cost = new Float64Array(shop.jobCount * nodeCount);
  for (let job = 0; job < shop.jobCount; job++) {
    for (let node = 0; node < nodeCount; node++) {
      cost[job * nodeCount + node] = node === job ? Infinity : setupTime(shop, node, job);
    }
  }
  return new AssignmentSolver().solve(cost, shop.jobCount, nodeCount, shouldStop);
}

/** A bound on the makespan from the machines' work, the crew's work and the longest job. */
export function makespanBound(shop: CrewShop, totalSetup: number): number {
  const later = cheapestSetups(shop);
  const first = cheapestFirstSetups(shop);
  let longestJob = 0;
  let shortestRun = Infinity;
  shop.duration.forEach((duration, job) => {
    longestJob = Math.max(longestJob, Math.min(first[job], later[job]) + duration);
    shortestRun = Math.min(shortestRun, duration);
  });
  // A run follows every server's last setup and, where no machine opens with a setup, precedes its first one.
  const runsAround = opensWithoutSetups(shop) ? 2 : 1;
  const crew = totalSetup > 0 ? totalSetup / shop.serverCount + runsAround * shortestRun : 0;
  return roundUp(shop, Math.max(longestJob, crew, (sumOf(shop.duration) + totalSetup) / shop.machineCount));
}

export function opensWithoutSetups(shop: CrewShop): boolean {
  return indices(shop.machineCount).every((machine) =>
    shop.duration.every((_, job) => setupTime(shop, shop.jobCount + machine, job) === 0),
  );
}
