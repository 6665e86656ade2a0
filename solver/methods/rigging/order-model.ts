import { sumOf } from '../../algorithms/arrays.ts';
import type { BeamModel, Candidates } from '../../search/beam.ts';
import type { Random } from '../../search/random.ts';
import { type CrewShop } from '../setup-crew/shop.ts';
import { advanceFront, jobTypes } from './decode.ts';

const JOBS_PER_WORD = 30;

/**
 * Builds the order of the setups from job types. A state is ranked by the machine idleness that it has spent and has
 * already forced, less a credit for having used long setups, which get harder to fit as the choice narrows.
 *
 * A state holds a front (see `advanceFront`), that idleness less the credit, the setups left, a hash of the placed
 * jobs, and a bit for each remaining job in the order of their types.
 */
export class RiggingOrderModel implements BeamModel {
  readonly stateSize: number;
  readonly depth: number;
  /** The makespan aimed at. */
  target = Infinity;
  /** What each job earns by being placed. */
  readonly credit: Float64Array;
  /** Where the expected next setup lies between the shortest left (0) and the mean left (1). */
  caution = 0;
  private readonly shop: CrewShop;
  private readonly jobs: Int32Array;
  private readonly typeOf: Int32Array;
  private readonly typeHash: Int32Array;
  private readonly choices: Int32Array;
  private readonly costAt: number;
  private readonly setupsAt: number;
  private readonly hashAt: number;
  private readonly remainingAt: number;

  constructor(shop: CrewShop, random: Random) {
    const types = jobTypes(shop);
    this.shop = shop;
    this.depth = shop.jobCount;
    this.jobs = Int32Array.from(types.flat());
    this.typeOf = Int32Array.from(types.flatMap((jobs, type) => jobs.map(() => type)));
    this.typeHash = Int32Array.from(types, () => random.below(2 ** 30));
    this.choices = new Int32Array(types.length);
    this.credit = new Float64Array(shop.jobCount);
    this.costAt = shop.machineCount + shop.serverCount;
    this.setupsAt = this.costAt + 1;
    this.hashAt = this.costAt + 2;
    this.remainingAt = this.costAt + 3;
    this.stateSize = this.remainingAt + Math.ceil(shop.jobCount / JOBS_PER_WORD);
  }

  start(states: Float64Array): void {
    for (let bit = 0; bit < this.depth; bit++) this.flip(states, 0, bit);
    states[this.setupsAt] = sumOf(this.shop.ownSetup);
  }

  expand(states: Float64Array, at: number, step: number, candidates: Candidates): void {
    const { machineCount, serverCount, ownSetup, duration } = this.shop;
    const { choices, jobs } = this;
    const count = this.listChoices(states, at);
    const free = states[at];
    const serverFree = states[at + machineCount];
    const nextServerFree = serverCount > 1 ? states[at + machineCount + 1] : Infinity;
    const shortest = ownSetup[jobs[choices[0]]];
    const pace =
      (shortest + this.caution * (states[at + this.setupsAt] / (this.depth - step) - shortest)) / serverCount;
    const jobsAfter = this.depth - step - 1;

    let lastSetup = -1;
    let othersIdle = 0;
    for (let choice = 0; choice < count; choice++) {
      const job = jobs[choices[choice]];
      const setup = ownSetup[job];
      const start = setup > 0 && serverFree > free ? serverFree : free;
      const end = start + setup + duration[job];
      const crewFree = setup > 0 ? Math.min(start + setup, nextServerFree) : serverFree;
      const cost = states[at + this.costAt] + start - free - this.credit[job] + this.overshoot(end);
      // The idleness without this job's machine is a floor that all jobs of one setup share.
      if (setup !== lastSetup)
        othersIdle = this.forcedIdleness(states, at, Infinity, crewFree, pace, Math.min(jobsAfter, machineCount - 1));
      lastSetup = setup;
      if (jobsAfter >= machineCount && cost + othersIdle >= candidates.cutoff) continue;
      candidates.add(cost + this.forcedIdleness(states, at, end, crewFree, pace, jobsAfter), choices[choice]);
    }
  }

  /** Lists the first remaining job of each type. */
  private listChoices(states: Float64Array, at: number): number {
    let count = 0;
    let lastType = -1;
    for (let word = this.remainingAt; word < this.stateSize; word++) {
      for (let bits = states[at + word] | 0; bits !== 0; bits &= bits - 1) {
        const bit = (word - this.remainingAt) * JOBS_PER_WORD + 31 - Math.clz32(bits & -bits);
        if (this.typeOf[bit] !== lastType) this.choices[count++] = bit;
        lastType = this.typeOf[bit];
      }
    }
    return count;
  }

  /** The waits of the next `setups` setups, once the first machine is busy until `end`. */
  private forcedIdleness(
    states: Float64Array,
    at: number,
    end: number,
    crewFree: number,
    pace: number,
    setups: number,
  ): number {
    const { machineCount } = this.shop;
    let idle = 0;
    let pending = end;
    for (let slot = 1, count = Math.min(setups, machineCount); count > 0; count--) {
      let free = pending;
      if (slot < machineCount && states[at + slot] < pending) free = states[at + slot++];
      else pending = Infinity;
      if (crewFree > free) idle += crewFree - free;
      else crewFree = free;
      crewFree += pace;
    }
    return idle;
  }

  private overshoot(end: number): number {
    return end > this.target ? end - this.target : 0;
  }

  apply(states: Float64Array, at: number, _step: number, bit: number): void {
    const { shop } = this;
    const job = this.jobs[bit];
    const endWithoutWait = states[at] + shop.ownSetup[job] + shop.duration[job];
    const wait = advanceFront(shop, states, at, job);
    states[at + this.costAt] += wait - this.credit[job] + this.overshoot(endWithoutWait + wait);
    states[at + this.setupsAt] -= shop.ownSetup[job];
    states[at + this.hashAt] = (states[at + this.hashAt] + this.typeHash[this.typeOf[bit]]) | 0;
    this.flip(states, at, bit);
  }

  key(states: Float64Array, at: number): number {
    let key = states[at + this.hashAt] | 0;
    for (let place = 0; place < this.costAt; place++)
      key = Math.imul(key, 0x9e3779b1) + ((states[at + place] * 16) | 0);
    return key >> 1;
  }

  value(states: Float64Array, at: number): number {
    return states[at + this.shop.machineCount - 1];
  }

  jobsOf(moves: Int32Array): number[] {
    return Array.from(moves, (bit) => this.jobs[bit]);
  }

  private flip(states: Float64Array, at: number, bit: number): void {
    states[at + this.remainingAt + Math.floor(bit / JOBS_PER_WORD)] ^= 1 << (bit % JOBS_PER_WORD);
  }
}
