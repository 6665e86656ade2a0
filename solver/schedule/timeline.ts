import { runTime, setupTime } from '../plan/lengths.ts';
import { NONE, type Load, type Machine, type Operation, type Problem, type Server } from '../plan/problem.ts';
import type { Measures } from '../plan/result.ts';
import { EPSILON } from '../time/tolerance.ts';
import type { WorkingTime } from '../time/working-time.ts';
import { FloorState, MOVED, SETUP_TIME, VIOLATION } from './floor-state.ts';
import type { Sequence } from './sequence.ts';

/** What a broken rule other than a missed pin adds to the violation. */
const BROKEN_RULE = 1000;

/** One way that the uncertain times turn out. */
export interface Outcome {
  /** By step: minutes more, or fewer, than nominal. A setup of no length stays so. */
  extra: Float64Array;
  /** By job: how much later it is released. */
  delay?: Float64Array;
}

/**
 * The timing engine: places steps one after another, each as early as the rules and the steps before it allow.
 * It goes on past a broken rule and counts it in `violation`, so that a search can work its way out.
 * The placing methods allocate nothing.
 */
export class Timeline implements Sequence {
  readonly problem: Problem;
  readonly state: FloorState;
  /** The order last given to `time`. */
  order: Int32Array = new Int32Array(0);
  readonly machineOf: Int32Array;
  readonly crewOf: Int32Array;
  /** These four are by step. `length` is in working minutes. */
  readonly serverOf: Int32Array;
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly length: Float64Array;
  private readonly hasHeldMachines: boolean;
  private outcome: Outcome | undefined = undefined;

  constructor(problem: Problem) {
    const steps = problem.operationOfStep.length;
    this.problem = problem;
    this.hasHeldMachines = problem.jobs.some((job) => job.sameMachine);
    this.state = new FloorState(problem);
    this.machineOf = new Int32Array(problem.operations.length).fill(NONE);
    this.crewOf = new Int32Array(problem.operations.length);
    this.serverOf = new Int32Array(steps).fill(NONE);
    this.start = new Float64Array(steps);
    this.end = new Float64Array(steps);
    this.length = new Float64Array(steps);
    for (const { index, actual } of problem.operations) {
      if (!actual) continue;
      this.machineOf[index] = actual.machine.index;
      this.crewOf[index] = actual.crew;
      this.start[index] = actual.start;
      this.end[index] = actual.end;
    }
  }

  get violation(): number {
    return this.state.totals[VIOLATION];
  }

  get measures(): Measures {
    const [makespan, completion, tardiness, lateJobs, setupTime] = this.state.totals;
    return { makespan, completion, tardiness, lateJobs, setupTime };
  }

  /**
   * Times a whole sequence, which must be well formed (see `isWellFormed`). Under an outcome, pins mean
   * "not before", and work that no longer fits its calendar ends at Infinity. To replay a schedule, give the
   * sequence that `decisions` returned, so that it keeps its servers.
   */
  time(sequence: Sequence, outcome?: Outcome): this {
    const { order, machineOf, serverOf, crewOf } = sequence;
    const { operationOfStep, machines } = this.problem;
    this.state.reset();
    this.order = order;
    this.outcome = outcome;
    for (let position = 0; position < order.length; position++) {
      const step = order[position];
      const operation = operationOfStep[step];
      const machine = machines[machineOf[operation.index]];
      const server = serverOf ? serverOf[step] : NONE;
      if (step === operation.index) this.placeRun(operation, machine, crewOf ? crewOf[step] : 0);
      else if (step === operation.setupStep) this.placeSetup(operation, machine, server);
      else this.placeLoad(operation, operation.loads[step - operation.loads[0].step], machine, server);
    }
    this.outcome = undefined;
    return this;
  }

  /** Back to `now`. Every open step then ends at Infinity until it is placed, and so does `jobReady` behind it. */
  clear(): this {
    for (const { index, setupStep, loads } of this.problem.open) {
      this.end[index] = this.end[setupStep] = Infinity;
      for (const load of loads) this.end[load.step] = Infinity;
    }
    this.state.reset();
    return this;
  }

  /** A copy of the timed sequence, with every server and crew named. */
  decisions(): Required<Sequence> {
    const { order, machineOf, serverOf, crewOf } = this;
    return { order: order.slice(), machineOf: machineOf.slice(), serverOf: serverOf.slice(), crewOf: crewOf.slice() };
  }

  placeOperation(operation: Operation, machine: Machine, server = NONE, crew = 0): void {
    this.placeSetup(operation, machine, server);
    const { loads } = operation;
    for (let load = 0; load < loads.length; load++) this.placeLoad(operation, loads[load], machine, server);
    this.placeRun(operation, machine, crew);
  }

  placeSetup(operation: Operation, machine: Machine, server: number): void {
    const { totals, machineFamily, machineFree, machineLast } = this.state;
    const { baseline } = this.problem;
    const { index, setupStep } = operation;
    let length = setupTime(operation, machine, machineFamily[machine.index]);
    if (length === Infinity) {
      totals[VIOLATION] += BROKEN_RULE;
      length = operation.setup;
    }
    if (this.hasHeldMachines && !this.keepsSameMachine(operation, machine)) totals[VIOLATION] += BROKEN_RULE;
    if (baseline && baseline.machineOf[index] !== NONE) {
      const stays =
        baseline.machineOf[index] === machine.index && baseline.previousOf[index] === machineLast[machine.index];
      if (!stays) totals[MOVED]++;
    }
    if (this.outcome && length > 0) length += this.outcome.extra[setupStep];
    totals[SETUP_TIME] += length;
    machineFamily[machine.index] = operation.family;
    this.machineOf[index] = machine.index;
    const ready = machineFree[machine.index];
    if (length > 0) return this.placeVisit(setupStep, operation, machine, ready, length, operation.family, server);
    // Most setups have no length, and this is the solver's hottest path.
    this.start[setupStep] = this.end[setupStep] = ready;
    this.length[setupStep] = 0;
    this.serverOf[setupStep] = NONE;
  }

  placeLoad(operation: Operation, load: Load, machine: Machine, server: number): void {
    const length = this.outcome ? load.duration + this.outcome.extra[load.step] : load.duration;
    const ready = Math.max(this.state.machineFree[machine.index], this.jobReady(operation));
    this.placeVisit(load.step, operation, machine, ready, length, load.item, server);
  }

  placeRun(operation: Operation, machine: Machine, wantedCrew: number): void {
    const { state, outcome } = this;
    const { index, pinnedStart } = operation;
    let ready = Math.max(state.machineFree[machine.index], this.jobReady(operation), pinnedStart);
    const crew = operation.durationByWorkers ? wantedCrew || this.quickestCrew(operation, machine, ready) : 0;
    let length = runTime(operation, machine, crew);
    if (outcome) length = Math.max(0, length + outcome.extra[index]);
    const drawsOnPool = crew > 0 && !this.problem.fixedCrews && length > 0;
    if (drawsOnPool) ready = Math.max(ready, state.workerFree[crew - 1]);
    const end = this.record(index, machine.working, ready, length, operation.pausable);
    if (drawsOnPool) state.holdWorkers(crew, this.start[index], end);
    else if (crew > 0 && this.problem.fixedCrews) this.fixCrew(machine, crew);
    if (pinnedStart > -Infinity && !outcome && this.start[index] > pinnedStart + EPSILON) {
      state.totals[VIOLATION] += this.start[index] - pinnedStart;
    }
    this.crewOf[index] = crew;
    state.machineFree[machine.index] = end;
    state.machineLast[machine.index] = index;
    if (operation.isLast) state.finishJob(operation.job, end);
  }

  /** When the job lets the operation's loads and run begin. Its predecessors must have been placed. */
  jobReady(operation: Operation): number {
    const { job, predecessors } = operation;
    const delay = this.outcome?.delay;
    let ready = delay ? job.release + delay[job.index] : job.release;
    for (let link = 0; link < predecessors.length; link++) {
      const end = this.end[predecessors[link].index];
      if (end > ready) ready = end;
    }
    return ready;
  }

  /** Whether `sameMachine`, the operation's own or the previous job's, lets it come next on the machine. */
  keepsSameMachine(operation: Operation, machine: Machine): boolean {
    const last = this.state.machineLast[machine.index];
    if (operation.job.sameMachine && operation.position > 0) return last === operation.index - 1;
    if (last === NONE) return true;
    const previous = this.problem.operations[last];
    return previous.isLast || !previous.job.sameMachine;
  }

  /** When a server can be at a visit for `family`; Infinity if the transfer is forbidden. */
  serverReady(server: Server, family: number): number {
    const free = this.state.serverFree[server.index];
    return server.table ? free + server.table.time(this.state.serverFamily[server.index], family) : free;
  }

  private placeVisit(
    step: number,
    operation: Operation,
    machine: Machine,
    ready: number,
    length: number,
    family: number,
    wanted: number,
  ): void {
    const { state } = this;
    let server = NONE;
    let working = machine.working;
    if (length > 0 && machine.needsServer) {
      server = wanted === NONE ? this.quickestServer(machine, ready, length, family, operation.pausable) : wanted;
      const arrival = server === NONE ? Infinity : this.serverReady(this.problem.servers[server], family);
      if (arrival < Infinity || this.outcome) ready = Math.max(ready, arrival);
      else state.totals[VIOLATION] += BROKEN_RULE;
      if (server !== NONE) working = machine.sharedTime[server];
    }
    const end = this.record(step, working, ready, length, operation.pausable);
    this.serverOf[step] = server;
    state.machineFree[machine.index] = end;
    if (server === NONE) return;
    state.serverFree[server] = end;
    state.serverFamily[server] = family;
  }

  private record(step: number, working: WorkingTime, ready: number, length: number, pausable: boolean): number {
    let start = working.startAt(ready, length, pausable);
    let end = working.endOf(start, length);
    if (end === Infinity && !this.outcome) {
      this.state.totals[VIOLATION] += BROKEN_RULE;
      start = ready;
      end = ready + length;
    }
    this.start[step] = start;
    this.length[step] = length;
    return (this.end[step] = end);
  }

  /** Of servers who finish together, the one who has waited least, which leaves the others free soonest. */
  private quickestServer(machine: Machine, ready: number, length: number, family: number, pausable: boolean): number {
    const { servers, sharedTime } = machine;
    if (servers.length < 2) return servers.length === 1 ? servers[0].index : NONE;
    let best = servers[0].index;
    let bestEnd = Infinity;
    let bestArrival = -Infinity;
    for (let candidate = 0; candidate < servers.length; candidate++) {
      const server = servers[candidate];
      const arrival = this.serverReady(server, family);
      const from = arrival > ready ? arrival : ready;
      if (from + length > bestEnd + EPSILON || from === Infinity) continue;
      const end = sharedTime[server.index].earliestEnd(from, length, pausable);
      if (end < bestEnd - EPSILON || (end <= bestEnd + EPSILON && arrival > bestArrival)) {
        best = server.index;
        bestEnd = end;
        bestArrival = arrival;
      }
    }
    return best;
  }

  private quickestCrew(operation: Operation, machine: Machine, ready: number): number {
    const { workerFree, machineCrew } = this.state;
    const { fixedCrews, workers, machines } = this.problem;
    const largest = operation.durationByWorkers?.length ?? 1;
    if (fixedCrews) return Math.min(largest, machineCrew[machine.index] || Math.floor(workers / machines.length) || 1);
    let best = 1;
    let bestEnd = Infinity;
    for (let crew = 1; crew <= largest; crew++) {
      const end = Math.max(ready, workerFree[crew - 1]) + runTime(operation, machine, crew);
      if (end >= bestEnd - EPSILON) continue;
      best = crew;
      bestEnd = end;
    }
    return best;
  }

  private fixCrew(machine: Machine, crew: number): void {
    const { machineCrew, totals } = this.state;
    if (machineCrew[machine.index] === crew) return;
    let taken = crew;
    for (let other = 0; other < machineCrew.length; other++) taken += machineCrew[other];
    if (machineCrew[machine.index] > 0 || taken > this.problem.workers) totals[VIOLATION] += BROKEN_RULE;
    machineCrew[machine.index] ||= crew;
  }
}
