import { sumOf } from '../../algorithms/arrays.ts';
import { type CrewShop, roundUp } from '../setup-crew/shop.ts';
import { leastClosingIdleness } from './closing.ts';
import { jobTypes } from './decode.ts';

/** The machines' work plus the idleness that the crew forces on them, the crew's own work, or the longest job. */
export function riggingBound(shop: CrewShop): number {
  const { machineCount, serverCount, ownSetup, duration } = shop;
  const setups = ownSetup.toSorted();
  const runs = duration.toSorted();
  const longestJob = duration.reduce((longest, run, job) => Math.max(longest, run + ownSetup[job]), 0);
  const totalSetup = sumOf(setups);
  const crew = totalSetup > 0 ? totalSetup / serverCount + runs[0] : 0;

  // The machines' first setups queue for the crew, and so do their last ones, whose ends only unequal runs can level.
  // Some optimum leaves no machine empty while another has two jobs.
  const spread = runs[runs.length - 1] - runs[0];
  const used = Math.min(machineCount, shop.jobCount);
  const queue = queueTimes(setups.subarray(0, used), serverCount);
  const levelled = sumOf(queue.map((wait) => Math.max(0, wait - spread)));
  const closing = serverCount === 1 ? leastClosingIdleness(shop, jobTypes(shop), used) : 0;
  const lastWaits = setups[0] > 0 ? Math.max(levelled, closing) : 0;
  const machines = (totalSetup + sumOf(runs) + sumOf(queue) + lastWaits) / machineCount;
  return roundUp(shop, Math.max(longestJob, crew, machines));
}

/** How long each of a queue of setups waits at least. */
function queueTimes(ascendingSetups: Float64Array, serverCount: number): number[] {
  // When the k-th setup starts, all but `serverCount - 1` of those before it have ended.
  return Array.from(
    ascendingSetups,
    (_, place) => sumOf(ascendingSetups.subarray(0, Math.max(0, place - serverCount + 1))) / serverCount,
  );
}
