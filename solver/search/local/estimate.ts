import { runTime, setupTime } from '../../plan/lengths.ts';
import { NONE, type Machine, type Operation } from '../../plan/problem.ts';
import { COMPLETION, LATE_JOBS, MAKESPAN, MOVED, SETUP_TIME, TARDINESS } from '../../schedule/floor-state.ts';
import { EPSILON } from '../../time/tolerance.ts';
import type { WorkingTime } from '../../time/working-time.ts';
import { chainLengths } from '../chains.ts';
import type { WorkingSchedule } from './working-schedule.ts';

/**
 * A quick forecast of a trial's totals, which spares most bad moves their timing. It walks only the changed lanes,
 * and supposes that every step queues as long as it did. Without servers, workers and precedences it is exact.
 */
export class Estimate {
  readonly totals: Float64Array;
  readonly machineFree: Float64Array;
  /** If the forecast supposed that jobs are taken along: the operations moved, and by operation their new times. */
  readonly relocated: number[] = [];
  readonly start: Float64Array;
  readonly end: Float64Array;
  private readonly isRelocated: Uint8Array;
  /** By operation: the soonest that its job could be ready for it. */
  private readonly head: Float64Array;
  private readonly schedule: WorkingSchedule;
  /** By machine: the last node before its first change, or NONE. */
  private readonly anchorOf: Int32Array;
  /** By operation, in working minutes: the wait for a setter, and the time from being ready to running. */
  private readonly setupWait: Float64Array;
  private readonly runWait: Float64Array;
  /** By operation: how much later it may end before its job does. */
  private readonly float: Float64Array;
  private readonly keptPrevious: Int32Array;

  constructor(schedule: WorkingSchedule) {
    const { operations, machines } = schedule.problem;
    this.schedule = schedule;
    this.totals = schedule.kept.totals.slice();
    this.machineFree = schedule.kept.machineFree.slice();
    this.start = new Float64Array(operations.length);
    this.end = new Float64Array(operations.length);
    this.isRelocated = new Uint8Array(operations.length);
    this.head = new Float64Array(operations.length);
    const { work } = chainLengths(schedule.problem);
    for (const { index, job, predecessors } of schedule.problem.open) {
      const ends = predecessors.map((one) => one.actual?.end ?? this.head[one.index] + work[one.index]);
      this.head[index] = Math.max(schedule.problem.now, job.release, ...ends);
    }
    this.anchorOf = new Int32Array(machines.length).fill(NONE);
    this.setupWait = new Float64Array(operations.length);
    this.runWait = new Float64Array(operations.length);
    this.float = new Float64Array(operations.length);
    this.keptPrevious = new Int32Array(operations.length);
  }

  /** To be called after a trial is kept. */
  refresh(): void {
    const { problem, lanes, kept, timeline } = this.schedule;
    for (let position = problem.open.length - 1; position >= 0; position--) {
      const operation = problem.open[position];
      const { index, setupStep, pausable } = operation;
      const machine = problem.machines[kept.machineOf[index]];
      const before = lanes.previous[index];
      const free = lanes.isHead(before) ? machine.freeAt : kept.end[before];
      this.keptPrevious[index] = before;
      this.setupWait[index] = 0;
      if (kept.serverOf[setupStep] !== NONE && kept.start[setupStep] > free) {
        const working = setupWorkingTime(machine);
        const unhindered = working.startAt(free, kept.length[setupStep], pausable);
        this.setupWait[index] = working.worked(unhindered, kept.start[setupStep]);
      }
      if (operation.loads.length > 0 || operation.durationByWorkers) {
        const ready = Math.max(kept.end[setupStep], timeline.jobReady(operation), operation.pinnedStart);
        this.runWait[index] = machine.working.worked(ready, kept.start[index]);
      }
      if (!operation.isLast) this.float[index] = kept.start[index + 1] - kept.end[index] + this.float[index + 1];
    }
  }

  /** False if the trial surely breaks a rule. */
  forecast(takesJobsAlong = false): boolean {
    this.markRelocated(takesJobsAlong);
    const { anchorOf } = this;
    const { problem, lanes, kept } = this.schedule;
    const { touched } = lanes;
    for (let slot = 0; slot < this.totals.length; slot++) this.totals[slot] = kept.totals[slot];
    this.machineFree.set(kept.machineFree);
    for (let entry = 0; entry < touched.length; entry++) {
      const machine = kept.machineOf[touched[entry]];
      const isEarliest = anchorOf[machine] === NONE || kept.position[touched[entry]] < kept.position[anchorOf[machine]];
      if (isEarliest) anchorOf[machine] = touched[entry];
    }
    this.totals[MAKESPAN] = -Infinity;
    let isValid = true;
    for (let entry = 0; entry < touched.length; entry++) {
      const machine = kept.machineOf[touched[entry]];
      if (anchorOf[machine] === NONE) continue;
      isValid &&= this.walk(problem.machines[machine], anchorOf[machine]);
      anchorOf[machine] = NONE;
    }
    return isValid;
  }

  private markRelocated(takesJobsAlong: boolean): void {
    const { relocations, next } = this.schedule.lanes;
    while (this.relocated.length > 0) this.isRelocated[this.relocated.pop() as number] = 0;
    for (let entry = 0; takesJobsAlong && entry < relocations.length; entry += 3) {
      for (let node = relocations[entry]; node !== next[relocations[entry + 1]]; node = next[node]) {
        this.relocated.push(node);
        this.isRelocated[node] = 1;
      }
    }
  }

  private walk(machine: Machine, anchor: number): boolean {
    const { totals, setupWait, runWait } = this;
    const { problem, lanes, kept, timeline } = this.schedule;
    const { operations } = problem;
    const { working } = machine;
    const setupWorking = setupWorkingTime(machine);
    let time = lanes.isHead(anchor) ? machine.freeAt : kept.end[anchor];
    let family = lanes.isHead(anchor) ? machine.family : operations[anchor].family;
    for (let node = lanes.next[anchor]; !lanes.isHead(node); node = lanes.next[node]) {
      const operation = operations[node];
      const { pausable } = operation;
      const setup = setupTime(operation, machine, family);
      if (setup === Infinity) return false;
      totals[SETUP_TIME] += setup - kept.length[operation.setupStep];
      if (setup > 0) time = setupWorking.earliestEnd(time, pausable ? setup + setupWait[node] : setup, pausable);
      // Within a job that keeps its machine, the previous operation's kept end is stale, and the lane says it all.
      const followsOwn = operation.job.sameMachine && operation.position > 0;
      if (!followsOwn) time = Math.max(time, this.isRelocated[node] ? this.head[node] : timeline.jobReady(operation));
      if (runWait[node] > 0) time = working.endOf(time, runWait[node]);
      if (operation.pinnedStart > -Infinity) time = operation.pinnedStart;
      this.start[node] = time;
      time = working.earliestEnd(time, runTime(operation, machine, lanes.crewOf(operation)), pausable);
      this.end[node] = time;
      if (time !== kept.end[node]) this.shiftJob(operation, time - kept.end[node]);
      if (problem.baseline) this.countMove(operation, machine);
      family = operation.family;
    }
    this.machineFree[machine.index] = time;
    return true;
  }

  private shiftJob({ index, job, isLast }: Operation, shift: number): void {
    const { totals } = this;
    let jobShift = shift;
    if (!isLast) {
      if (job.sameMachine) return;
      // Float absorbs a delay and swallows a gain, less so for an operation that takes its job along.
      if (shift > 0) jobShift = Math.max(0, shift - this.float[index] * (this.isRelocated[index] ? 0.5 : 1));
      else if (!this.isRelocated[index]) jobShift = Math.min(0, shift + this.float[index]);
    }
    const before = this.schedule.kept.end[job.operations[job.operations.length - 1].index];
    const after = before + jobShift;
    if (jobShift > 0 && after > totals[MAKESPAN]) totals[MAKESPAN] = after;
    totals[COMPLETION] += job.weight * jobShift;
    if (before > job.due + EPSILON) {
      totals[TARDINESS] -= job.weight * (before - job.due);
      totals[LATE_JOBS] -= job.weight;
    }
    if (after > job.due + EPSILON) {
      totals[TARDINESS] += job.weight * (after - job.due);
      totals[LATE_JOBS] += job.weight;
    }
  }

  private countMove({ index }: Operation, machine: Machine): void {
    const { lanes, kept } = this.schedule;
    this.totals[MOVED] +=
      this.hasMoved(index, machine.index, lanes.previous[index]) -
      this.hasMoved(index, kept.machineOf[index], this.keptPrevious[index]);
  }

  private hasMoved(operation: number, machine: number, before: number): number {
    const { problem, lanes } = this.schedule;
    const { baseline } = problem;
    if (!baseline || baseline.machineOf[operation] === NONE) return 0;
    const previous = lanes.isHead(before) ? (problem.machines[machine].history.at(-1)?.index ?? NONE) : before;
    return Number(baseline.machineOf[operation] !== machine || baseline.previousOf[operation] !== previous);
  }
}

/** When setups can be done on a machine, supposing one shift for all of its servers. */
function setupWorkingTime(machine: Machine): WorkingTime {
  return machine.needsServer && machine.servers.length > 0
    ? machine.sharedTime[machine.servers[0].index]
    : machine.working;
}
