import { setupTime, shortestRunTime } from '../../../plan/lengths.ts';
import { NONE, type Machine, type Operation, type Problem } from '../../../plan/problem.ts';
import { COMPLETION, LATE_JOBS, MAKESPAN, SETUP_TIME, TARDINESS } from '../../../schedule/floor-state.ts';
import type { Timeline } from '../../../schedule/timeline.ts';
import { EPSILON } from '../../../time/tolerance.ts';
import { levelReached, sortFirst } from './water-filling.ts';

/** The shortest setup of an operation that follows another still to be placed; Infinity if it can follow none. */
export type LaterSetup = (operation: Operation, machine: Machine) => number;

/**
 * Lower bounds on every measure for all ways of finishing a partial schedule, in which a step not yet placed ends at
 * Infinity. Each operation is timed as if it had the plant to itself; then machines and servers are taken as one
 * pool each that must get through the least work.
 */
export class Relaxation {
  /** In the slots of `FloorState.totals`. */
  readonly totals: Float64Array;
  /** By operation. */
  readonly earliestEnd: Float64Array;
  private readonly problem: Problem;
  private readonly timeline: Timeline;
  private readonly laterSetup: LaterSetup;
  private readonly machineFree: Float64Array;
  private readonly serverFree: Float64Array;
  /** By job. */
  private readonly workLeft: Float64Array;
  /** Of the unfinished jobs, in no fixed order. */
  private readonly works: Float64Array;
  private readonly ends: Float64Array;
  private readonly dues: Float64Array;
  private jobsLeft = 0;
  private lightest = 0;
  /** The least of what the operation last examined needs, over its machines. */
  private readonly least = { setup: 0, work: 0, serving: 0, run: 0 };

  constructor(timeline: Timeline, laterSetup: LaterSetup) {
    const { problem } = timeline;
    this.problem = problem;
    this.timeline = timeline;
    this.laterSetup = laterSetup;
    this.totals = timeline.state.totals.slice();
    this.earliestEnd = timeline.end.slice(0, problem.operations.length);
    this.machineFree = new Float64Array(problem.machines.length);
    this.serverFree = new Float64Array(problem.servers.length);
    this.workLeft = new Float64Array(problem.jobs.length);
    this.works = new Float64Array(problem.jobs.length);
    this.ends = new Float64Array(problem.jobs.length);
    this.dues = new Float64Array(problem.jobs.length);
  }

  /** No step still to be placed starts before `floor`. False if the schedule cannot be finished. */
  compute(floor: number): boolean {
    const { problem, totals, earliestEnd, machineFree, serverFree, workLeft, least } = this;
    const { state, end } = this.timeline;
    for (let slot = 0; slot < totals.length; slot++) totals[slot] = state.totals[slot];
    for (let index = 0; index < machineFree.length; index++)
      machineFree[index] = Math.max(floor, state.machineFree[index]);
    for (let index = 0; index < serverFree.length; index++)
      serverFree[index] = Math.max(floor, state.serverFree[index]);
    sortFirst(serverFree, serverFree.length);
    this.jobsLeft = 0;
    this.lightest = Infinity;
    let work = 0;
    let serving = 0;
    let shortestRun = Infinity;
    for (let position = 0; position < problem.open.length; position++) {
      const operation = problem.open[position];
      earliestEnd[operation.index] = end[operation.index];
      if (end[operation.index] < Infinity) continue;
      if (!this.examine(operation)) return false;
      totals[SETUP_TIME] += least.setup;
      work += least.work;
      serving += least.serving;
      if (least.serving > 0) shortestRun = Math.min(shortestRun, least.run);
      const isFirstLeft = operation.position === 0 || end[operation.index - 1] < Infinity;
      workLeft[operation.job.index] = least.work + (isFirstLeft ? 0 : workLeft[operation.job.index]);
      if (operation.isLast) this.finishJob(operation);
    }
    sortFirst(machineFree, machineFree.length);
    if (work > 0) totals[MAKESPAN] = Math.max(totals[MAKESPAN], levelReached(machineFree, work));
    if (serving > 0) totals[MAKESPAN] = Math.max(totals[MAKESPAN], levelReached(serverFree, serving) + shortestRun);
    this.queueJobs();
    return true;
  }

  private examine(operation: Operation): boolean {
    const { timeline, least, earliestEnd } = this;
    const { index, predecessors, loads, machines, pinnedStart, pausable } = operation;
    const heldMachine = timeline.end[operation.setupStep] < Infinity ? timeline.machineOf[index] : NONE;
    let jobReady = operation.job.release;
    for (let link = 0; link < predecessors.length; link++)
      jobReady = Math.max(jobReady, earliestEnd[predecessors[link].index]);
    let loading = 0;
    for (let load = 0; load < loads.length; load++)
      if (timeline.end[loads[load].step] === Infinity) loading += loads[load].duration;
    least.setup = least.work = least.serving = least.run = Infinity;
    for (let option = 0; option < machines.length; option++) {
      const machine = machines[option];
      if (heldMachine !== NONE && heldMachine !== machine.index) continue;
      const next = setupTime(operation, machine, timeline.state.machineFamily[machine.index]);
      const setup = heldMachine === NONE ? Math.min(next, this.laterSetup(operation, machine)) : 0;
      const prepared = this.visitEnd(
        machine,
        Math.max(jobReady, this.visitEnd(machine, this.machineFree[machine.index], setup)),
        loading,
      );
      const run = shortestRunTime(operation, machine);
      const start = machine.working.startAt(Math.max(prepared, pinnedStart), run, pausable);
      if (start === Infinity || (pinnedStart > -Infinity && start > pinnedStart + EPSILON)) continue;
      earliestEnd[index] = Math.min(earliestEnd[index], machine.working.endOf(start, run));
      least.setup = Math.min(least.setup, setup);
      least.work = Math.min(least.work, setup + loading + run);
      least.serving = Math.min(least.serving, machine.needsServer ? setup + loading : 0);
      least.run = Math.min(least.run, run);
    }
    return earliestEnd[index] < Infinity;
  }

  private visitEnd(machine: Machine, ready: number, length: number): number {
    if (length === 0 || length === Infinity) return ready + length;
    if (!machine.needsServer) return machine.working.endOf(ready, length);
    const { servers } = machine;
    if (servers.length === 0) return Infinity;
    if (servers.length > 1) return machine.working.endOf(Math.max(ready, this.serverFree[0]), length);
    const { index } = servers[0];
    return machine.sharedTime[index].endOf(Math.max(ready, this.timeline.state.serverFree[index]), length);
  }

  private finishJob({ index, job }: Operation): void {
    const { totals } = this;
    const end = Math.max(this.earliestEnd[index], job.startedEnd);
    totals[MAKESPAN] = Math.max(totals[MAKESPAN], end);
    totals[COMPLETION] += job.weight * end;
    if (end > job.due + EPSILON) {
      totals[TARDINESS] += job.weight * (end - job.due);
      totals[LATE_JOBS] += job.weight;
    }
    if (job.weight === 0 || this.workLeft[job.index] === 0) return;
    this.lightest = Math.min(this.lightest, job.weight);
    this.works[this.jobsLeft] = this.workLeft[job.index];
    this.ends[this.jobsLeft] = end;
    this.dues[this.jobsLeft++] = Math.max(end, job.due);
  }

  /** The k-th job to end cannot do so before the k shortest are done. Each minute costs at least the lightest weight. */
  private queueJobs(): void {
    const { works, ends, dues, jobsLeft, totals, lightest } = this;
    sortFirst(works, jobsLeft);
    sortFirst(ends, jobsLeft);
    sortFirst(dues, jobsLeft);
    let work = 0;
    for (let turn = 0; turn < jobsLeft; turn++) {
      work += works[turn];
      const end = levelReached(this.machineFree, work);
      if (end > ends[turn]) totals[COMPLETION] += lightest * (end - ends[turn]);
      if (end > dues[turn] + EPSILON) totals[TARDINESS] += lightest * (end - dues[turn]);
    }
  }
}
