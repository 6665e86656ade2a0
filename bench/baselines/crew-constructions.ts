import { sumOf } from '../../solver/algorithms/arrays.ts';
import { constructions as riggingRules } from '../../solver/methods/rigging/construct.ts';
import { cheapestTotalSetup } from '../../solver/methods/setup-crew/bounds.ts';
import { constructions } from '../../solver/methods/setup-crew/construct.ts';
import { crewShapeOf } from '../../solver/methods/setup-crew/shape.ts';
import type { CrewShop, TimedOrder } from '../../solver/methods/setup-crew/shop.ts';
import { compile } from '../../solver/plan/compile.ts';
import type { Plan } from '../../solver/plan/schema.ts';

// The product starts from these two papers' own constructions, so their baselines are that code with nothing after it.

export function shopOf(plan: Plan): CrewShop {
  return crewShapeOf(compile(plan))!.shop;
}

function shortest(orders: Iterable<TimedOrder>): number {
  return Math.min(...Array.from(orders, (order) => order.makespan));
}

/** LOSOS and ROSOL with chosen starting jobs, the priority coefficient, idleness reduction and end repair. */
export function bestCrewConstruction(shop: CrewShop): number {
  return shortest(constructions(shop));
}

/** HS1 and HS2 on each of their six lists. */
export function bestRiggingRule(shop: CrewShop): number {
  return shortest(riggingRules(shop));
}

/** The bound against which Heinz and others report their gaps. */
export function publishedCrewBound(shop: CrewShop): number {
  const setups = cheapestTotalSetup(shop);
  return Math.ceil(Math.max((sumOf(shop.duration) + setups) / shop.machineCount, setups / shop.serverCount));
}
