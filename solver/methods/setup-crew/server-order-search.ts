import { type BeamPass, beamSearch, widenBeam } from '../../search/beam.ts';
import type { Random } from '../../search/random.ts';
import type { Budget } from '../method.ts';
import { opensWithoutSetups } from './bounds.ts';
import { mirrorOrder, mirrorShop } from './mirror.ts';
import { ServerOrderModel } from './server-order-model.ts';
import { type CrewShop, type Incumbent, ROUNDING, targetBelow, type TimedOrder, timeOrder } from './shop.ts';

const WIDENING_SHARE = 0.8;
/** How often a replan may return an equally good schedule. */
const SIDESTEP_CHANCE = 0.3;
const REPLANS_PER_PASS = 4;
const REPLANS_PER_WIDTH = 20;

/**
 * Searches the order of the setups, for a crew so busy that timing matters as much as changeover length:
 * ever wider beams from scratch, and beams that plan the best schedule's end or, backwards, its start again.
 */
export class ServerOrderSearch {
  private readonly shop: CrewShop;
  private readonly incumbent: Incumbent;
  private readonly random: Random;
  private readonly forwards: ServerOrderModel;
  private readonly backwards?: { shop: CrewShop; model: ServerOrderModel };
  /** As good as the best; it drifts among equals. */
  private current?: TimedOrder;

  constructor(shop: CrewShop, incumbent: Incumbent, random: Random) {
    this.shop = shop;
    this.incumbent = incumbent;
    this.random = random;
    this.forwards = new ServerOrderModel(shop, random);
    if (!opensWithoutSetups(shop)) return;
    const mirrored = mirrorShop(shop);
    this.backwards = { shop: mirrored, model: new ServerOrderModel(mirrored, random) };
  }

  run(budget: Budget): void {
    const widening = budget.share(WIDENING_SHARE);
    let widest = 1;
    this.aim(this.forwards, []);
    widenBeam(this.forwards, widening, {
      firstWidth: 4,
      onPass: (pass) => {
        widest = Math.max(widest, pass.width);
        this.collect(this.forwards, pass);
        this.replanUntilStale(Math.ceil(pass.width / 4), REPLANS_PER_PASS, widening);
        this.aim(this.forwards, []);
      },
    });
    for (let width = Math.ceil(widest / 16); !budget.expired(); width = Math.min(2 * width, widest)) {
      this.replanUntilStale(width, REPLANS_PER_WIDTH, budget);
    }
  }

  private replanUntilStale(width: number, patience: number, budget: Budget): void {
    for (let failures = 0; failures < patience && !budget.expired(); failures++) {
      const before = this.incumbent.makespan();
      this.replan(width, budget);
      if (this.incumbent.makespan() < before) failures = -1;
    }
  }

  private replan(width: number, budget: Budget): void {
    const { shop, random, backwards } = this;
    if (!this.current || this.current.makespan > this.incumbent.makespan() + ROUNDING)
      this.current = this.incumbent.best();
    const { current } = this;
    const model = backwards && random.chance(0.5) ? backwards.model : this.forwards;
    const moves = current ? model.movesOf(model === this.forwards ? current : mirrorOrder(current)) : [];
    const replanned = random.integer(Math.min(2 * shop.machineCount, shop.jobCount), shop.jobCount);
    this.aim(model, moves.slice(0, shop.jobCount - replanned));
    if (current && random.chance(SIDESTEP_CHANCE)) model.target = current.makespan + ROUNDING;
    this.collect(model, beamSearch(model, width, budget));
  }

  private aim(model: ServerOrderModel, prefix: number[]): void {
    model.prefix = prefix;
    model.target = targetBelow(this.shop, this.incumbent.makespan());
    model.shortJobsFirst = this.random.uniform(0, 0.035);
    model.scarcity = this.random.uniform(0.1, 0.4);
  }

  private collect(model: ServerOrderModel, { best }: BeamPass): void {
    if (!best) return;
    const found = model.orderOf([...model.prefix, ...best.moves]);
    const order = model === this.backwards?.model ? mirrorOrder(timeOrder(this.backwards.shop, found)) : found;
    const timed = timeOrder(this.shop, order);
    if (timed.makespan > this.incumbent.makespan() + ROUNDING) return;
    this.current = timed;
    this.incumbent.offer(timed);
  }
}
