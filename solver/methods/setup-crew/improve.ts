import type { Random } from '../../search/random.ts';
import type { Budget } from '../method.ts';
import { cheapestTotalSetup, makespanBound } from './bounds.ts';
import { MachineFiller } from './fill.ts';
import { ServerOrderSearch } from './server-order-search.ts';
import { type CrewShop, type Incumbent, type TimedOrder, timeOrder } from './shop.ts';

/** Filling needs enough jobs for a machine's load to land anywhere, and a crew that is mostly free. */
const FEWEST_JOBS_TO_FILL = 40;
const JOBS_PER_MACHINE_SURE_TO_FILL = 12;
const CREW_LOAD_SURE_TO_FILL = 0.36;
/** Beyond this, a beam that is wide enough to matter takes too long. */
const MOST_JOBS_FOR_BEAM = 700;
const TRIAL_SHARE = 0.07;

/** An incumbent that passes its orders on but hears of no others, so that two searches can be compared. */
function onItsOwn(shop: CrewShop, start: TimedOrder, shared: Incumbent): Incumbent {
  let best = start;
  return {
    best: () => best,
    makespan: () => best.makespan,
    offer(order) {
      const timed = timeOrder(shop, order);
      if (timed.makespan < best.makespan) best = timed;
      shared.offer(order);
    },
  };
}

/** Runs the search that suits the shop. Where that is unclear, a short trial of both decides. */
export function improve(shop: CrewShop, incumbent: Incumbent, random: Random, budget: Budget): void {
  const fill = (shared: Incumbent, time: Budget): void =>
    new MachineFiller(shop, shared.best()!, shared, random).run(time);
  const beam = (shared: Incumbent, time: Budget): void => new ServerOrderSearch(shop, shared, random).run(time);
  const start = incumbent.best();
  if (!start || shop.jobCount < FEWEST_JOBS_TO_FILL || shop.machineCount === 1) {
    if (shop.jobCount <= MOST_JOBS_FOR_BEAM) beam(incumbent, budget);
    return;
  }

  const totalSetup = cheapestTotalSetup(shop);
  const crewLoad =
    shop.serverCount < shop.machineCount ? totalSetup / shop.serverCount / makespanBound(shop, totalSetup) : 0;
  const hasSmallSetups = totalSetup < 0.1 * shop.machineCount * start.makespan && totalSetup > 0;
  const suitsFilling =
    hasSmallSetups &&
    crewLoad < CREW_LOAD_SURE_TO_FILL &&
    shop.jobCount >= JOBS_PER_MACHINE_SURE_TO_FILL * shop.machineCount;
  if (suitsFilling || shop.jobCount > MOST_JOBS_FOR_BEAM) return fill(incumbent, budget);

  const [filled, beamed] = [fill, beam].map((search) => {
    const own = onItsOwn(shop, start, incumbent);
    search(own, budget.share(TRIAL_SHARE));
    return own.makespan();
  });
  (filled < beamed ? fill : beam)(incumbent, budget);
}
