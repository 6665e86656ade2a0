import { allowedWorsening } from '../../search/annealing.ts';
import type { Random } from '../../search/random.ts';
import { CheapArcs } from './cheap-arcs.ts';
import { type CrewShop, setupTime } from './shop.ts';

/**
 * A random walk among machine sequences of nearly least total setup, blind to balance and to the crew.
 * Every new succession is a cheap one, so moves often pass, and most deal two machines fresh loads.
 */
export class LaneWalk {
  /** Each machine's start node, then its jobs. */
  readonly lanes: Int32Array[];
  /** By machine: the place of its last node, which is its number of jobs. */
  readonly sizes: Int32Array;
  /** By machine: setups and runs, without waiting. */
  readonly loads: Float64Array;
  /** A frozen machine neither gives nor takes jobs. */
  readonly frozen: Uint8Array;
  readonly warmth: number;
  temperature = 0;
  private readonly shop: CrewShop;
  private readonly random: Random;
  private readonly successors: CheapArcs;
  private readonly predecessors: CheapArcs;
  private readonly machineOf: Int32Array;
  private readonly placeOf: Int32Array;
  /** By node: its machine's load up to its end. */
  private readonly loadThrough: Float64Array;
  private readonly scratch: Int32Array;

  constructor(shop: CrewShop, lanes: number[][], random: Random) {
    this.shop = shop;
    this.random = random;
    this.successors = new CheapArcs(shop, 'successors', random);
    this.predecessors = new CheapArcs(shop, 'predecessors', random);
    this.warmth = this.predecessors.warmth;
    this.machineOf = new Int32Array(shop.jobCount);
    this.placeOf = new Int32Array(shop.jobCount);
    this.loadThrough = new Float64Array(shop.jobCount + shop.machineCount);
    this.scratch = new Int32Array(shop.jobCount + 1);
    this.sizes = Int32Array.from(lanes, (jobs) => jobs.length);
    this.loads = new Float64Array(shop.machineCount);
    this.frozen = new Uint8Array(shop.machineCount);
    this.lanes = lanes.map(() => new Int32Array(shop.jobCount + 1));
    lanes.forEach((jobs, machine) => {
      this.lanes[machine].set([shop.jobCount + machine, ...jobs]);
      this.recount(machine, 1);
    });
  }

  /** Tries one move from a machine that is not frozen. Returns the other machine that changed, itself, or -1. */
  step(machine: number): number {
    if (this.sizes[machine] === 0) return this.startLane(machine);
    return this.random.chance(0.5) ? this.extendEnd(machine) : this.extendStart(machine);
  }

  private startLane(machine: number): number {
    const job = this.random.below(this.shop.jobCount);
    return this.frozen[this.machineOf[job]] || this.placeOf[job] === 1 ? -1 : this.takeTail(machine, job);
  }

  /** The machine's last job gets a cheap successor. */
  private extendEnd(machine: number): number {
    const { shop, machineOf, placeOf } = this;
    const lane = this.lanes[machine];
    const size = this.sizes[machine];
    const next = this.successors.draw(lane[size], this.random);
    if (next < 0 || this.frozen[machineOf[next]]) return -1;
    if (machineOf[next] !== machine) return placeOf[next] === 1 ? -1 : this.takeTail(machine, next);

    // The tail has closed into a loop, which a second new succession opens elsewhere.
    const from = placeOf[next];
    const before = lane[from - 1];
    const entry = from === 1 ? lane[1 + this.random.below(size)] : this.successors.draw(before, this.random);
    if (entry < 0 || machineOf[entry] !== machine || placeOf[entry] <= from) return -1;
    const added = setupTime(shop, lane[size], next) + setupTime(shop, before, entry);
    const removed = setupTime(shop, before, next) + setupTime(shop, lane[placeOf[entry] - 1], entry);
    return this.accepts(added - removed) ? this.rotate(machine, from, placeOf[entry], size + 1) : -1;
  }

  private takeTail(machine: number, job: number): number {
    const donor = this.machineOf[job];
    const from = this.placeOf[job];
    const lane = this.lanes[machine];
    const donorLane = this.lanes[donor];
    const size = this.sizes[machine];
    if (!this.accepts(setupTime(this.shop, lane[size], job) - setupTime(this.shop, donorLane[from - 1], job)))
      return -1;
    for (let place = from; place <= this.sizes[donor]; place++) lane[++this.sizes[machine]] = donorLane[place];
    this.sizes[donor] = from - 1;
    this.recount(machine, size + 1);
    this.recount(donor, from);
    return donor;
  }

  /** The machine's first job gets a cheap predecessor. */
  private extendStart(machine: number): number {
    const { shop, machineOf, placeOf } = this;
    const lane = this.lanes[machine];
    const previous = this.predecessors.draw(lane[1], this.random);
    if (previous < 0 || this.frozen[machineOf[previous]]) return -1;
    if (machineOf[previous] !== machine) return this.takeHead(machine, previous);

    const to = placeOf[previous] + 1;
    if (to > this.sizes[machine]) return -1;
    const exit = this.predecessors.draw(lane[to], this.random);
    if (exit < 0 || machineOf[exit] !== machine || placeOf[exit] >= to - 1) return -1;
    const first = lane[placeOf[exit] + 1];
    const added =
      setupTime(shop, lane[0], first) + setupTime(shop, previous, lane[1]) + setupTime(shop, exit, lane[to]);
    const removed =
      setupTime(shop, lane[0], lane[1]) + setupTime(shop, exit, first) + setupTime(shop, previous, lane[to]);
    return this.accepts(added - removed) ? this.rotate(machine, 1, placeOf[first], to) : -1;
  }

  private takeHead(machine: number, job: number): number {
    const { shop, sizes } = this;
    const donor = this.machineOf[job];
    const count = this.placeOf[job];
    if (count === sizes[donor]) return -1;
    const lane = this.lanes[machine];
    const donorLane = this.lanes[donor];
    const left = donorLane[count + 1];
    const added =
      setupTime(shop, lane[0], donorLane[1]) + setupTime(shop, job, lane[1]) + setupTime(shop, donorLane[0], left);
    const removed =
      setupTime(shop, lane[0], lane[1]) + setupTime(shop, donorLane[0], donorLane[1]) + setupTime(shop, job, left);
    if (!this.accepts(added - removed)) return -1;
    for (let place = sizes[machine]; place >= 1; place--) lane[place + count] = lane[place];
    for (let place = 1; place <= count; place++) lane[place] = donorLane[place];
    sizes[machine] += count;
    sizes[donor] -= count;
    for (let place = 1; place <= sizes[donor]; place++) donorLane[place] = donorLane[place + count];
    this.recount(machine, 1);
    this.recount(donor, 1);
    return donor;
  }

  /** Puts the places from `middle` up to `to` before those from `from` up to `middle`. */
  private rotate(machine: number, from: number, middle: number, to: number): number {
    const lane = this.lanes[machine];
    let count = 0;
    for (let place = middle; place < to; place++) this.scratch[count++] = lane[place];
    for (let place = from; place < middle; place++) this.scratch[count++] = lane[place];
    for (let place = 0; place < count; place++) lane[from + place] = this.scratch[place];
    this.recount(machine, from);
    return machine;
  }

  private accepts(worsening: number): boolean {
    return worsening <= 0 || worsening < allowedWorsening(this.temperature, this.random);
  }

  private recount(machine: number, from: number): void {
    const { shop, loadThrough } = this;
    const lane = this.lanes[machine];
    let load = loadThrough[lane[from - 1]];
    for (let place = from; place <= this.sizes[machine]; place++) {
      const job = lane[place];
      load += setupTime(shop, lane[place - 1], job) + shop.duration[job];
      loadThrough[job] = load;
      this.machineOf[job] = machine;
      this.placeOf[job] = place;
    }
    this.loads[machine] = load;
  }
}
