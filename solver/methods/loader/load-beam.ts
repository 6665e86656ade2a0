import type { Assignment } from '../../algorithms/assignment.ts';
import { lowestItem } from '../../algorithms/subset-tables.ts';
import type { BeamModel, Candidates } from '../../search/beam.ts';
import type { Random } from '../../search/random.ts';
import {
  cellStateSize,
  FREE,
  LAST,
  latestEnd,
  MACHINE_FIELDS,
  MACHINES,
  OPEN,
  placeLoad,
  READY,
  ROUND,
  startCell,
  TIME,
} from './cell-state.ts';
import { isFirstRound, isLastRound, type LoaderModel } from './model.ts';

// The beam's own fields, which follow the cell's.
/** The server time that the open loads are expected to take, with their transfers. */
const SERVER_WORK = 0;
const RUN_WORK = 1;
const HASH = 2;
/** Places in `byLastRun` of the first two jobs that still await a load. */
const CLOSER = 3;
const NEXT_CLOSER = 4;
const STARTED = 5;

const JOBS_PER_WORD = 30;
const HASH_MASK = 2 ** 30 - 1;

/** By load: what leaving it and reaching it are expected to take. */
export type Duals = Pick<Assignment, 'rowDual' | 'columnDual'>;

/** What a minute of open work is expected to add to the makespan. */
export interface Guide {
  server: number;
  /** For a minute of running, shared out over the machines. */
  machine: number;
}

/**
 * Builds the server's order load by load. A state is ranked by its time, its open work and the shortest last run that is
 * left to end on. Open loads count with the assignment's duals, so that taking the easy ones first earns nothing.
 */
export class LoadBeam implements BeamModel {
  readonly stateSize: number;
  depth: number;
  guide: Guide = { server: 1, machine: 0.1 };
  private readonly model: LoaderModel;
  private readonly own: number;
  /** By load: the duals of leaving it, and of reaching and doing it. */
  private readonly leaving: Float64Array;
  private reaching: Float64Array;
  private readonly unblurred: Float64Array;
  private prefix: Int32Array = new Int32Array(0);
  private readonly openers: Int32Array;
  private readonly byLastRun: number[];
  private readonly lastRuns: Float64Array;
  private readonly hashes: Int32Array;
  /** The ends of the runs in progress in the state being expanded. */
  private readonly running: Float64Array;
  private runningCount = 0;

  constructor(model: LoaderModel, { rowDual, columnDual }: Duals, random: Random) {
    const lastRun = (job: number): number => model.runTime[model.firstRound[job + 1] - 1];
    this.model = model;
    this.depth = model.loads;
    this.own = cellStateSize(model);
    this.stateSize = this.own + STARTED + Math.ceil(model.jobs / JOBS_PER_WORD);
    this.leaving = rowDual;
    this.reaching = this.unblurred = model.loadTime.map((minutes, load) => minutes + columnDual[load]);
    this.openers = Int32Array.from(model.roundOf.keys()).filter((load) => isFirstRound(model, model.roundOf[load]));
    this.byLastRun = [...model.release.keys()].sort((first, second) => lastRun(first) - lastRun(second));
    this.lastRuns = Float64Array.from([...this.byLastRun.map(lastRun), 0, 0]);
    this.hashes = new Int32Array(model.loads).map(() => random.below(HASH_MASK));
    this.running = new Float64Array(model.machines);
  }

  /** Makes every order begin with these loads. */
  keep(prefix: Int32Array): void {
    this.prefix = prefix;
    this.depth = this.model.loads - prefix.length;
  }

  /** Adds noise of about this many minutes to what each load is expected to take, so that passes differ. */
  blur(minutes: number, random: Random): void {
    this.reaching = this.unblurred.map((expected) => expected + minutes * random.normal());
  }

  orderOf(moves: Int32Array): Int32Array {
    return Int32Array.from([...this.prefix, ...moves]);
  }

  start(states: Float64Array): void {
    startCell(this.model, states);
    states[this.own + NEXT_CLOSER] = 1;
    for (const load of this.prefix) this.apply(states, 0, 0, load);
  }

  expand(states: Float64Array, at: number, _step: number, candidates: Candidates): void {
    const { model, own, openers } = this;
    let soonestFree = Infinity;
    this.runningCount = 0;
    for (let machine = at + MACHINES; machine < at + own; machine += MACHINE_FIELDS) {
      const ready = states[machine + READY];
      if (ready > states[at + TIME]) this.running[this.runningCount++] = ready;
      if (states[machine + ROUND] === FREE) soonestFree = Math.min(soonestFree, ready);
    }
    for (let machine = at + MACHINES; machine < at + own; machine += MACHINE_FIELDS) {
      const open = states[machine + OPEN] | 0;
      for (let rest = open; rest; rest &= rest - 1) {
        const load = model.firstLoad[states[machine + ROUND] | 0] + lowestItem(rest);
        this.consider(states, at, load, states[machine + READY], (open & (open - 1)) === 0, candidates);
      }
    }
    if (soonestFree === Infinity) return;
    for (let index = 0; index < openers.length; index++) {
      const round = model.roundOf[openers[index]];
      const job = model.jobOf[round];
      if (this.isStarted(states, at, job)) continue;
      const alone = model.firstLoad[round + 1] - model.firstLoad[round] === 1;
      this.consider(states, at, openers[index], Math.max(soonestFree, model.release[job]), alone, candidates);
    }
  }

  apply(states: Float64Array, at: number, _step: number, load: number): void {
    const { model } = this;
    const own = at + this.own;
    const round = model.roundOf[load];
    const job = model.jobOf[round];
    states[own + SERVER_WORK] -= this.leaving[states[at + LAST] | 0] + this.reaching[load];
    states[own + HASH] = (states[own + HASH] + this.hashes[load]) & HASH_MASK;
    states[own + STARTED + ((job / JOBS_PER_WORD) | 0)] |= 1 << (job % JOBS_PER_WORD);
    const awaited = states[placeLoad(model, states, at, load) + ROUND];
    if (awaited !== round) states[own + RUN_WORK] -= model.runTime[round];
    if (awaited !== FREE) return;
    states[own + CLOSER] = this.nextUnfinished(states, at, states[own + CLOSER]);
    states[own + NEXT_CLOSER] = this.nextUnfinished(
      states,
      at,
      Math.max(states[own + CLOSER] + 1, states[own + NEXT_CLOSER]),
    );
  }

  key(states: Float64Array, at: number): number {
    return (states[at + this.own + HASH] + this.hashes[states[at + LAST] | 0]) & HASH_MASK;
  }

  value(states: Float64Array, at: number): number {
    return latestEnd(this.model, states, at);
  }

  private consider(
    states: Float64Array,
    at: number,
    load: number,
    ready: number,
    endsRound: boolean,
    candidates: Candidates,
  ): void {
    const { model, guide, running } = this;
    const own = at + this.own;
    const last = states[at + LAST] | 0;
    const arrival = states[at + TIME] + model.transfer[last * model.loads + load];
    const end = (arrival > ready ? arrival : ready) + model.loadTime[load];
    const serverWork = states[own + SERVER_WORK] - this.leaving[last] - this.reaching[load];
    let closer = states[own + CLOSER] | 0;
    const round = model.roundOf[load];
    if (endsRound && model.jobOf[round] === this.byLastRun[closer] && isLastRound(model, round)) {
      closer = states[own + NEXT_CLOSER] | 0;
    }
    const rank = end + guide.server * serverWork + this.lastRuns[closer];
    const perMachine = guide.machine / model.machines;
    let runWork = states[own + RUN_WORK];
    if (rank + perMachine * runWork >= candidates.cutoff) return;
    for (let index = 0; index < this.runningCount; index++) if (running[index] > end) runWork += running[index] - end;
    candidates.add(rank + perMachine * runWork, load);
  }

  private isStarted(states: Float64Array, at: number, job: number): boolean {
    return ((states[at + this.own + STARTED + ((job / JOBS_PER_WORD) | 0)] >> (job % JOBS_PER_WORD)) & 1) === 1;
  }

  private nextUnfinished(states: Float64Array, at: number, from: number): number {
    for (let place = from; place < this.model.jobs; place++) {
      const job = this.byLastRun[place];
      if (!this.isStarted(states, at, job)) return place;
      for (let machine = at + MACHINES; machine < at + this.own; machine += MACHINE_FIELDS) {
        if (states[machine + ROUND] !== FREE && this.model.jobOf[states[machine + ROUND] | 0] === job) return place;
      }
    }
    return this.model.jobs;
  }
}
