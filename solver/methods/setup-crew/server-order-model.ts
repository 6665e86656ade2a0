import { sumOf } from '../../algorithms/arrays.ts';
import type { BeamModel, Candidates } from '../../search/beam.ts';
import type { Random } from '../../search/random.ts';
import { cheapestSetups } from './bounds.ts';
import { type CrewOrder, type CrewShop, indices, setupTime } from './shop.ts';

const JOBS_PER_WORD = 30;
const MOST_MACHINES_TRIED = 2;

/**
 * Builds the order of the setups, one at a time, within `target`. A state is ranked by the machine time that it
 * commits: what is spent, the waits that are already forced, and each remaining job with its cheapest open setup.
 *
 * A state holds the machines' free times in ascending order, their last nodes, the servers' free times in ascending
 * order, the remaining runs' total, a hash of the placed jobs, and a bit for each remaining job.
 */
export class ServerOrderModel implements BeamModel {
  readonly stateSize: number;
  target = Infinity;
  /** A credit per minute of runs left: long runs near the end leave the crew room when cheap setups are used up. */
  shortJobsFirst = 0;
  /** The share of the step to each remaining job's second cheapest setup that it is expected to pay. */
  scarcity = 0;
  /** Moves that every state has already made. */
  prefix: number[] = [];
  private readonly shop: CrewShop;
  private readonly lastAt: number;
  private readonly serversAt: number;
  private readonly workAt: number;
  private readonly hashAt: number;
  private readonly remainingAt: number;
  private readonly setups: Float64Array;
  /** By job: the other jobs, cheapest predecessor first, then the job itself to stop a scan. */
  private readonly predecessors: Int32Array;
  private readonly nodeHash: Int32Array;
  private readonly typicalSetup: number;
  /** Stands for the setup of a job that has no open predecessor. */
  private readonly strandedSetup: number;

  // What `survey` finds out about the state that is being expanded.
  private readonly remaining: Int32Array;
  private readonly isOpen: Uint8Array;
  private readonly cheapestNode: Int32Array;
  private readonly cheapest: Float64Array;
  private readonly runnerUp: Float64Array;
  /** By node: how much the remaining jobs' cheapest setups rise once it has its successor. */
  private readonly closingLoss: Float64Array;
  private remainingCount = 0;
  private shortestJob = 0;
  private bias = 0;

  constructor(shop: CrewShop, random: Random) {
    const { jobCount, machineCount } = shop;
    const nodeCount = jobCount + machineCount;
    this.shop = shop;
    this.lastAt = machineCount;
    this.serversAt = 2 * machineCount;
    this.workAt = this.serversAt + shop.serverCount;
    this.hashAt = this.workAt + 1;
    this.remainingAt = this.hashAt + 1;
    this.stateSize = this.remainingAt + Math.ceil(jobCount / JOBS_PER_WORD);
    this.setups = Float64Array.from({ length: nodeCount * jobCount }, (_, arc) =>
      setupTime(shop, Math.floor(arc / jobCount), arc % jobCount),
    );
    this.predecessors = Int32Array.from(
      indices(jobCount).flatMap((job) => {
        const others = indices(jobCount).filter((other) => other !== job);
        return [...others.sort((one, other) => setupTime(shop, one, job) - setupTime(shop, other, job) || 0), job];
      }),
    );
    this.nodeHash = Int32Array.from({ length: nodeCount }, () => random.below(2 ** 30));
    this.typicalSetup = sumOf(cheapestSetups(shop).filter(Number.isFinite)) / jobCount;
    this.strandedSetup = 2 * this.setups.reduce((most, setup) => (setup < Infinity ? Math.max(most, setup) : most), 1);
    this.remaining = new Int32Array(jobCount);
    this.isOpen = new Uint8Array(nodeCount);
    this.cheapestNode = new Int32Array(jobCount);
    this.cheapest = new Float64Array(jobCount);
    this.runnerUp = new Float64Array(jobCount);
    this.closingLoss = new Float64Array(nodeCount);
  }

  get depth(): number {
    return this.shop.jobCount - this.prefix.length;
  }

  start(states: Float64Array): void {
    const { shop } = this;
    for (let machine = 0; machine < shop.machineCount; machine++)
      states[this.lastAt + machine] = shop.jobCount + machine;
    for (let job = 0; job < shop.jobCount; job++) this.flip(states, 0, job);
    states[this.workAt] = sumOf(shop.duration);
    for (const move of this.prefix) this.apply(states, 0, 0, move);
  }

  expand(states: Float64Array, at: number, _step: number, candidates: Candidates): void {
    const { machineCount, jobCount, family } = this.shop;
    const { target } = this;
    let committed = states[at + this.workAt] + this.survey(states, at);
    const serverFree = states[at + this.serversAt];
    let opening = false;
    for (let slot = 0; slot < machineCount; slot++) {
      committed += states[at + slot];
      opening ||= states[at + this.lastAt + slot] >= jobCount;
    }
    // A first job may do without the setup that `committed` counts for it.
    const slack = opening ? Infinity : machineCount * target - committed;

    let tried = 0;
    let skipped = 0;
    let deadline = Infinity;
    let previousStart = -1;
    for (let slot = 0; slot < machineCount && tried < MOST_MACHINES_TRIED; slot++) {
      const free = states[at + slot];
      const node = states[at + this.lastAt + slot];
      // A later machine goes first only if it contends for the server, or if the earlier ones can afford to stop.
      if (free >= deadline && skipped > slack) break;
      skipped += target - free;
      if (node >= jobCount && family[node] === previousStart) continue;
      if (node >= jobCount) previousStart = family[node];
      if (!this.listJobs(states, at, slot, committed, slack, candidates)) continue;
      if (tried++ === 0) deadline = node >= jobCount ? 0 : Math.max(free, serverFree) + this.typicalSetup;
    }
  }

  /** Lists the jobs that may follow on one machine, and says whether any fits. */
  private listJobs(
    states: Float64Array,
    at: number,
    slot: number,
    committed: number,
    slack: number,
    candidates: Candidates,
  ): boolean {
    const { jobCount, duration, serverCount } = this.shop;
    const { remaining, cheapest, runnerUp, cheapestNode, setups, target } = this;
    const free = states[at + slot];
    const node = states[at + this.lastAt + slot];
    const serverFree = states[at + this.serversAt];
    const nextServerFree = serverCount > 1 ? states[at + this.serversAt + 1] : Infinity;
    const setupStart = Math.max(free, serverFree);
    let fits = false;
    for (let place = 0; place < this.remainingCount; place++) {
      const job = remaining[place];
      const setup = setups[node * jobCount + job];
      const runStart = setup > 0 ? setupStart + setup : free;
      const end = runStart + duration[job];
      if (end > target || end === Infinity) continue;
      fits = true;
      const added =
        this.closingLoss[node] + runStart - free - (cheapestNode[job] === node ? runnerUp[job] : cheapest[job]);
      const bias = this.bias + this.shortJobsFirst * duration[job] - this.scarcity * (runnerUp[job] - cheapest[job]);
      if (added > slack || committed + added + bias >= candidates.cutoff) continue;
      const crewFree = setup > 0 ? Math.min(runStart, nextServerFree) : serverFree;
      candidates.add(
        committed + added + bias + this.forcedIdleness(states, at, slot, end, crewFree),
        node * jobCount + job,
      );
    }
    return fits;
  }

  /** The waits for each machine's next setup, and the ends too short for any job, once `moved` is busy until `end`. */
  private forcedIdleness(states: Float64Array, at: number, moved: number, end: number, crewFree: number): number {
    const { machineCount, serverCount } = this.shop;
    const lastStart = this.target - this.shortestJob;
    const pace = this.typicalSetup / serverCount;
    let idle = 0;
    let pending = end;
    for (let slot = 0, count = 0; count < machineCount; count++) {
      if (slot === moved) slot++;
      let free = pending;
      if (slot < machineCount && states[at + slot] < pending) free = states[at + slot++];
      else pending = Infinity;
      if (free === 0 && crewFree === 0) continue;
      const start = free > crewFree ? free : crewFree;
      if (start > lastStart) idle += this.target - free;
      else {
        idle += start - free;
        crewFree = start + pace;
      }
    }
    return idle;
  }

  /** Lists the remaining jobs with their two cheapest open setups, and returns the sum of the cheapest. */
  private survey(states: Float64Array, at: number): number {
    const { jobCount, machineCount, duration } = this.shop;
    const { remaining, isOpen, predecessors, setups, closingLoss, strandedSetup } = this;
    isOpen.fill(0);
    let count = 0;
    for (let word = this.remainingAt; word < this.stateSize; word++) {
      for (let bits = states[at + word] | 0; bits !== 0; bits &= bits - 1) {
        const job = (word - this.remainingAt) * JOBS_PER_WORD + 31 - Math.clz32(bits & -bits);
        remaining[count++] = job;
        isOpen[job] = 1;
      }
    }
    for (let slot = 0; slot < machineCount; slot++) {
      const node = states[at + this.lastAt + slot];
      isOpen[node] = 1;
      closingLoss[node] = 0;
    }

    let total = 0;
    let shortestJob = Infinity;
    this.bias = -this.shortJobsFirst * states[at + this.workAt];
    for (let place = 0; place < count; place++) {
      const job = remaining[place];
      let scan = job * jobCount;
      while (!isOpen[predecessors[scan]]) scan++;
      const node = predecessors[scan];
      if (node !== job)
        do scan++;
        while (!isOpen[predecessors[scan]]);
      const second = predecessors[scan];
      const cheapest = node === job ? strandedSetup : Math.min(strandedSetup, setups[node * jobCount + job]);
      const runnerUp = second === job ? strandedSetup : Math.min(strandedSetup, setups[second * jobCount + job]);
      this.cheapestNode[job] = node;
      this.cheapest[job] = cheapest;
      this.runnerUp[job] = runnerUp;
      closingLoss[node] += runnerUp - cheapest;
      total += cheapest;
      this.bias += this.scarcity * (runnerUp - cheapest);
      shortestJob = Math.min(shortestJob, cheapest + duration[job]);
    }
    this.remainingCount = count;
    this.shortestJob = shortestJob;
    return total;
  }

  apply(states: Float64Array, at: number, _step: number, move: number): void {
    const { jobCount, machineCount, serverCount, duration } = this.shop;
    const job = move % jobCount;
    const node = (move - job) / jobCount;
    const lastAt = at + this.lastAt;
    let slot = 0;
    while (states[lastAt + slot] !== node) slot++;
    let runStart = states[at + slot];
    if (this.setups[move] > 0) {
      let server = at + this.serversAt;
      runStart = Math.max(runStart, states[server]) + this.setups[move];
      for (const last = server + serverCount - 1; server < last && states[server + 1] < runStart; server++) {
        states[server] = states[server + 1];
      }
      states[server] = runStart;
    }
    const end = runStart + duration[job];
    for (; slot + 1 < machineCount && states[at + slot + 1] <= end; slot++) {
      states[at + slot] = states[at + slot + 1];
      states[lastAt + slot] = states[lastAt + slot + 1];
    }
    states[at + slot] = end;
    states[lastAt + slot] = job;
    states[at + this.workAt] -= duration[job];
    states[at + this.hashAt] ^= this.nodeHash[job];
    this.flip(states, at, job);
  }

  /** States that differ only in their times are merged, which keeps the beam varied. */
  key(states: Float64Array, at: number): number {
    let key = states[at + this.hashAt] | 0;
    for (let slot = 0; slot < this.shop.machineCount; slot++) {
      const node = states[at + this.lastAt + slot];
      if (node < this.shop.jobCount) key = (key + Math.imul(this.nodeHash[node], 0x9e3779b1)) | 0;
    }
    return key >> 1;
  }

  value(states: Float64Array, at: number): number {
    return states[at + this.shop.machineCount - 1];
  }

  orderOf(moves: number[]): CrewOrder {
    const { jobCount } = this.shop;
    const machineOf = indices(this.nodeHash.length).map((node) => node - jobCount);
    const jobs = moves.map((move) => move % jobCount);
    return {
      jobs,
      machines: jobs.map((job, position) => (machineOf[job] = machineOf[Math.floor(moves[position] / jobCount)])),
    };
  }

  movesOf({ jobs, machines }: CrewOrder): number[] {
    const { jobCount, machineCount } = this.shop;
    const lastNode = indices(machineCount).map((machine) => jobCount + machine);
    return jobs.map((job, position) => {
      const move = lastNode[machines[position]] * jobCount + job;
      lastNode[machines[position]] = job;
      return move;
    });
  }

  private flip(states: Float64Array, at: number, job: number): void {
    states[at + this.remainingAt + Math.floor(job / JOBS_PER_WORD)] ^= 1 << (job % JOBS_PER_WORD);
  }
}
