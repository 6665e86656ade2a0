import { NO_FAMILY } from '../plan/changeover-table.ts';
import { runOverrun, setupOverrun } from '../plan/lengths.ts';
import { NONE, type Machine, type Operation, type Problem } from '../plan/problem.ts';
import type { Timeline } from '../schedule/timeline.ts';
import { WorkingTime } from '../time/working-time.ts';

/**
 * A timed sequence as the graph of what waits for what, which is all that stays fixed in an outcome. Steps are known by
 * their place in an order in which each follows those that it waits for. Visits of no length are left out.
 */
export class StepNetwork {
  readonly problem: Problem;
  /** The most places that any sequence needs. */
  readonly capacity: number;
  size = 0;
  readonly step: Int32Array;
  readonly job: Int32Array;
  readonly machine: Int32Array;
  readonly length: Float64Array;
  readonly overrun: Float64Array;
  /** What `now`, a pin, started work and a first transfer demand. */
  readonly notBefore: Float64Array;
  /** The job's nominal release, or -Infinity for a setup, which need not wait for it. */
  readonly release: Float64Array;
  readonly pausable: Uint8Array;
  readonly working: WorkingTime[];
  /** Place p starts at least `gap[w]` after place `waitsFor[w]` ends, for w from `firstWait[p]` to `firstWait[p + 1]`. */
  readonly firstWait: Int32Array;
  readonly waitsFor: Int32Array;
  readonly gap: Float64Array;
  /** By job: the place of its last run, or NONE if that has started. */
  readonly lastPlace: Int32Array;
  /** By machine: the place of its last step, or NONE. */
  readonly machineLast: Int32Array;
  private readonly placeOfRun: Int32Array;
  private readonly serverLast: Int32Array;
  private readonly machineFamily: Int32Array;
  private readonly serverFamily: Int32Array;
  private waits = 0;

  constructor(problem: Problem) {
    const { open, jobs, machines, servers } = problem;
    const hasTables = machines.some((machine) => machine.table);
    const stepsOf = ({ setup, loads }: Operation): number => 1 + loads.length + Number(hasTables || setup > 0);
    const capacity = open.reduce((sum, operation) => sum + stepsOf(operation), 0);
    const waits = open.reduce((sum, operation) => sum + stepsOf(operation) * (2 + operation.predecessors.length), 0);
    this.problem = problem;
    this.capacity = capacity;
    this.step = new Int32Array(capacity);
    this.job = new Int32Array(capacity);
    this.machine = new Int32Array(capacity);
    this.length = new Float64Array(capacity);
    this.overrun = new Float64Array(capacity);
    this.notBefore = new Float64Array(capacity);
    this.release = new Float64Array(capacity);
    this.pausable = new Uint8Array(capacity);
    this.working = Array.from({ length: capacity }, () => WorkingTime.ALWAYS);
    this.firstWait = new Int32Array(capacity + 1);
    this.waitsFor = new Int32Array(waits);
    this.gap = new Float64Array(waits);
    this.lastPlace = new Int32Array(jobs.length);
    this.machineLast = new Int32Array(machines.length);
    this.placeOfRun = new Int32Array(problem.operations.length);
    this.serverLast = new Int32Array(servers.length);
    this.machineFamily = new Int32Array(machines.length);
    this.serverFamily = new Int32Array(servers.length);
  }

  /** Reads the sequence that `timeline` has just timed at nominal times. It allocates nothing. */
  load(timeline: Timeline): this {
    const { operationOfStep, machines } = this.problem;
    this.size = this.waits = 0;
    this.lastPlace.fill(NONE);
    this.machineLast.fill(NONE);
    this.serverLast.fill(NONE);
    this.serverFamily.fill(NO_FAMILY);
    for (let index = 0; index < machines.length; index++) this.machineFamily[index] = machines[index].family;
    for (let position = 0; position < timeline.order.length; position++) {
      const step = timeline.order[position];
      const operation = operationOfStep[step];
      if (step !== operation.index && timeline.length[step] <= 0) continue;
      this.add(
        step,
        operation,
        machines[timeline.machineOf[operation.index]],
        timeline.length[step],
        timeline.serverOf[step],
      );
    }
    return this;
  }

  isRun(place: number): boolean {
    return this.step[place] < this.placeOfRun.length;
  }

  isSetup(place: number): boolean {
    return this.release[place] === -Infinity;
  }

  /** When the step ends if it may start at `ready` and takes `extra` minutes more. */
  finish(place: number, ready: number, extra: number): number {
    return this.working[place].earliestEnd(ready, this.length[place] + extra, this.pausable[place] === 1);
  }

  /** What a listed outcome, of run times at speed 1 by job, adds to a step. */
  listedExtra(place: number, times: Float64Array): number {
    const time = times[this.job[place]];
    if (!this.isRun(place) || Number.isNaN(time)) return 0;
    return time / this.problem.machines[this.machine[place]].speed - this.length[place];
  }

  private add(step: number, operation: Operation, machine: Machine, length: number, server: number): void {
    const place = this.size++;
    const isSetup = step === operation.setupStep;
    this.step[place] = step;
    this.job[place] = operation.job.index;
    this.machine[place] = machine.index;
    this.length[place] = length;
    this.overrun[place] = isSetup ? setupOverrun(operation, machine, this.machineFamily[machine.index]) : 0;
    this.notBefore[place] = machine.freeAt;
    this.release[place] = isSetup ? -Infinity : operation.job.release;
    this.pausable[place] = Number(operation.pausable);
    this.working[place] = server === NONE ? machine.working : machine.sharedTime[server];

    if (this.machineLast[machine.index] !== NONE) this.wait(this.machineLast[machine.index], 0);
    this.machineLast[machine.index] = place;
    if (!isSetup) this.waitForJob(place, operation);
    if (server !== NONE) {
      this.waitForServer(
        place,
        server,
        isSetup ? operation.family : operation.loads[step - operation.loads[0].step].item,
      );
    }
    if (step === operation.index) {
      this.overrun[place] = runOverrun(operation, machine);
      this.notBefore[place] = Math.max(this.notBefore[place], operation.pinnedStart);
      this.placeOfRun[step] = place;
      this.machineFamily[machine.index] = operation.family;
      if (operation.isLast) this.lastPlace[operation.job.index] = place;
    }
    this.firstWait[place + 1] = this.waits;
  }

  private waitForJob(place: number, { predecessors }: Operation): void {
    for (let link = 0; link < predecessors.length; link++) {
      const { actual, index } = predecessors[link];
      if (actual) this.notBefore[place] = Math.max(this.notBefore[place], actual.end);
      else this.wait(this.placeOfRun[index], 0);
    }
  }

  private waitForServer(place: number, server: number, family: number): void {
    const transfer = this.problem.servers[server].table?.time(this.serverFamily[server], family) ?? 0;
    // A search passes through sequences with forbidden transfers, which the timing engine counts and skips.
    const gap = transfer === Infinity ? 0 : transfer;
    if (this.serverLast[server] !== NONE) this.wait(this.serverLast[server], gap);
    else this.notBefore[place] = Math.max(this.notBefore[place], this.problem.now + gap);
    this.serverLast[server] = place;
    this.serverFamily[server] = family;
  }

  private wait(before: number, gap: number): void {
    this.waitsFor[this.waits] = before;
    this.gap[this.waits++] = gap;
  }
}
