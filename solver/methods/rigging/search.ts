import { sumOf } from '../../algorithms/arrays.ts';
import { beamSearch } from '../../search/beam.ts';
import type { Random } from '../../search/random.ts';
import type { Budget } from '../method.ts';
import { type CrewShop, type Incumbent, targetBelow } from '../setup-crew/shop.ts';
import { annealTail } from './anneal-tail.ts';
import { decode, startOrder } from './decode.ts';
import { RiggingOrderModel } from './order-model.ts';

const FIRST_WIDTH = 4;
const GROWTH = 1.25;
const WIDEST = 300;
const TAIL_ROUNDS = 40;

/**
 * Alternates a beam, which finds an order that keeps the machines busy, with annealing of its last jobs, which makes
 * them end together. Every pass draws new preferences, and so leaves other jobs for the end.
 */
export function searchRigging(shop: CrewShop, incumbent: Incumbent, random: Random, budget: Budget): void {
  const model = new RiggingOrderModel(shop, random);
  const meanSetup = sumOf(shop.ownSetup) / shop.jobCount;
  const tail = 3 * shop.machineCount + 6;
  for (let width = FIRST_WIDTH; !budget.expired(); width = Math.min(WIDEST, Math.ceil(width * GROWTH))) {
    drawPreferences(shop, model, random);
    model.target = targetBelow(shop, incumbent.makespan());
    const jobs = model.jobsOf(beamSearch(model, width, budget).best!.moves);
    const order = decode(shop, jobs);
    incumbent.offer(order);
    // Where the machines' ends cannot average the target, annealing the end alone is in vain.
    const promising = sumOf(order.machineEnds) <= shop.machineCount * model.target + meanSetup;
    if (promising) annealTail(shop, jobs, { length: tail, rounds: TAIL_ROUNDS }, incumbent, random, budget);
    else if (random.chance(0.3)) {
      const length = random.integer(tail, 3 * tail);
      annealTail(shop, startOrder(shop, incumbent.best()!), { length, rounds: TAIL_ROUNDS }, incumbent, random, budget);
    }
  }
}

function drawPreferences(shop: CrewShop, model: RiggingOrderModel, random: Random): void {
  const perSetupMinute = random.uniform(0.05, 1.1);
  const noise = (random.uniform(0, 0.3) * sumOf(shop.ownSetup)) / shop.jobCount;
  shop.ownSetup.forEach((setup, job) => (model.credit[job] = perSetupMinute * (setup + noise * random.next())));
  model.caution = random.next();
}
