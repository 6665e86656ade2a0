import type { Random } from '../../search/random.ts';
import type { Budget } from '../method.ts';
import { CrewBookings } from './bookings.ts';
import { LaneWalk } from './lane-walk.ts';
import { type CrewOrder, type CrewShop, type Incumbent, indices, lanesOf, setupTime, targetBelow } from './shop.ts';

const MOVES_PER_ROUND = 2000;
/** Fruitless moves per free machine before some frozen ones thaw. */
const PATIENCE = 2000;
const MIXING_MOVES = 200;
const THAW_ALL_CHANCE = 0.02;
/** The range from which each attempt draws, in units of the walk's warmth. */
const TEMPERATURES = [0.7, 1.3];

/**
 * Fills one machine at a time. While the free machines' sequences wander among those of least setup, one whose load
 * happens to land just below the target, and whose setups fit the crew's free time, is frozen and its setups booked.
 * It suits plants with many cheap changeovers and a crew with time to spare.
 */
export class MachineFiller {
  private readonly shop: CrewShop;
  private readonly incumbent: Incumbent;
  private readonly random: Random;
  private readonly walk: LaneWalk;
  private readonly bookings: CrewBookings;
  private readonly setupStart: Float64Array;
  /** By frozen machine: its end, waiting included. */
  private readonly ends: Float64Array;
  private free: number[];
  private target = Infinity;
  private fruitless = 0;

  constructor(shop: CrewShop, start: CrewOrder, incumbent: Incumbent, random: Random) {
    this.shop = shop;
    this.incumbent = incumbent;
    this.random = random;
    this.walk = new LaneWalk(shop, lanesOf(shop, start), random);
    this.bookings = new CrewBookings(shop.serverCount, shop.jobCount);
    this.setupStart = new Float64Array(shop.jobCount);
    this.ends = new Float64Array(shop.machineCount);
    this.free = indices(shop.machineCount);
  }

  run(budget: Budget): void {
    const { walk, random } = this;
    while (!budget.expired()) {
      this.aim();
      for (let move = 0; move < MOVES_PER_ROUND; move++) {
        const machine = random.pick(this.free);
        const other = walk.step(machine);
        if (other >= 0 && (this.tryFreezing(machine) || this.tryFreezing(other))) this.fruitless = 0;
        if (this.free.length === 0) this.harvest();
        else if (++this.fruitless > PATIENCE * this.free.length) this.backtrack();
      }
    }
  }

  private tryFreezing(machine: number): boolean {
    const { free, target } = this;
    const { loads } = this.walk;
    const shortfall = target - loads[machine];
    if (shortfall < 0) return false;
    let slack = target * free.length;
    for (let place = 0; place < free.length; place++) slack -= loads[free[place]];
    if (slack < 0) return false;
    if (free.length > 2) return shortfall <= (this.random.next() * slack) / free.length + 1e-6 && this.freeze(machine);

    // A machine that is left alone cannot change its load, so the last two freeze together.
    const partner = free.find((other) => other !== machine);
    if (shortfall > slack || !this.freeze(machine)) return false;
    if (partner === undefined || this.freeze(partner)) return true;
    this.thaw(machine);
    return false;
  }

  /** Freezes the machine if the crew can serve it by the target. */
  private freeze(machine: number): boolean {
    const { shop, walk } = this;
    const lane = walk.lanes[machine];
    const longestWait = this.target - walk.loads[machine];
    let time = 0;
    let waited = 0;
    for (let place = 1; place <= walk.sizes[machine]; place++) {
      const job = lane[place];
      const setup = setupTime(shop, lane[place - 1], job);
      const start = setup > 0 ? this.bookings.earliestStart(time, setup) : time;
      waited += start - time;
      if (waited > longestWait) return false;
      this.setupStart[job] = start;
      time = start + setup + shop.duration[job];
    }
    this.book(machine, 1);
    this.ends[machine] = time;
    walk.frozen[machine] = 1;
    this.free.splice(this.free.indexOf(machine), 1);
    return true;
  }

  private thaw(machine: number): void {
    this.book(machine, -1);
    this.walk.frozen[machine] = 0;
    this.free.push(machine);
  }

  private book(machine: number, change: 1 | -1): void {
    if (this.shop.serverCount === this.shop.machineCount) return;
    const lane = this.walk.lanes[machine];
    for (let place = 1; place <= this.walk.sizes[machine]; place++) {
      const setup = setupTime(this.shop, lane[place - 1], lane[place]);
      if (setup > 0) this.bookings.book(this.setupStart[lane[place]], setup, change);
    }
  }

  private backtrack(): void {
    const wanted = this.random.chance(THAW_ALL_CHANCE)
      ? Infinity
      : Math.max(this.free.length + 1, this.random.integer(3, 7));
    for (const machine of this.random.shuffle(this.frozenMachines())) if (this.free.length < wanted) this.thaw(machine);
    this.mix();
  }

  /** Walks on without freezing, lest the machines that just thawed freeze again as they were. */
  private mix(): void {
    this.walk.temperature = this.walk.warmth * this.random.uniform(TEMPERATURES[0], TEMPERATURES[1]);
    for (let move = MIXING_MOVES * this.free.length; move > 0; move--) this.walk.step(this.random.pick(this.free));
    this.fruitless = 0;
  }

  private harvest(): void {
    const { walk, setupStart } = this;
    const visits = walk.lanes.flatMap((lane, machine) =>
      Array.from(lane.subarray(1, walk.sizes[machine] + 1), (job) => ({ job, machine })),
    );
    visits.sort((one, other) => setupStart[one.job] - setupStart[other.job]);
    this.incumbent.offer({ jobs: visits.map(({ job }) => job), machines: visits.map(({ machine }) => machine) });
    this.aim(Math.max(...this.ends));
  }

  /** Lowers the target below the best makespan, and thaws the machines that exceed it and half of the rest. */
  private aim(reached = Infinity): void {
    const target = targetBelow(this.shop, Math.min(reached, this.incumbent.makespan()));
    if (target >= this.target) return;
    this.target = target;
    for (const machine of this.frozenMachines())
      if (this.ends[machine] > target || this.random.chance(0.5)) this.thaw(machine);
    if (this.free.length === 0) this.thaw(0);
    this.mix();
  }

  private frozenMachines(): number[] {
    return indices(this.shop.machineCount).filter((machine) => this.walk.frozen[machine]);
  }
}
