import { featuresOf } from '../../../plan/features.ts';
import { setupTime } from '../../../plan/lengths.ts';
import { NONE, type Machine, type Operation, type Problem } from '../../../plan/problem.ts';
import { Timeline } from '../../../schedule/timeline.ts';

/** A step that takes a decision: a setup, a load of some length, or a run that needs workers. */
export interface Branch {
  step: number;
  machine: Machine;
  /** The server or the crew size. */
  choice: number;
}

interface Frame {
  state: Int32Array;
  holder: Int32Array;
  jobsBefore: Int32Array;
  placed: number;
}

/** A schedule built step by step, with undo. Runs and empty loads that need no decision follow by themselves. */
export class PartialSchedule {
  readonly timeline: Timeline;
  readonly order: Int32Array;
  placed = 0;
  /** By machine: the operation that is set up on it and has yet to run, or NONE. */
  readonly holder: Int32Array;
  /** Under one common order, by job: a bit for each job that must come before it. Otherwise empty. */
  readonly jobsBefore: Int32Array;
  private readonly problem: Problem;
  private readonly frames: Frame[] = [];
  private depth = 0;

  constructor(problem: Problem) {
    this.problem = problem;
    this.timeline = new Timeline(problem).clear();
    this.order = new Int32Array(problem.open.reduce((steps, operation) => steps + operation.loads.length + 2, 0));
    this.timeline.order = this.order;
    this.holder = new Int32Array(problem.machines.length).fill(NONE);
    this.jobsBefore = new Int32Array(featuresOf(problem).has('sameOrder') ? problem.jobs.length : 0);
    for (const { history } of problem.machines) {
      history.slice(1).forEach((operation, previous) => this.orderJobs(history[previous].index, operation));
    }
  }

  get isComplete(): boolean {
    return this.placed === this.order.length;
  }

  isPlaced(step: number): boolean {
    return this.timeline.end[step] < Infinity;
  }

  /** Whether the rules let the operation come next on a machine that is free. */
  maySetUp(operation: Operation, machine: Machine): boolean {
    const { machineFamily, machineLast } = this.timeline.state;
    if (this.isPlaced(operation.setupStep) || !this.timeline.keepsSameMachine(operation, machine)) return false;
    if (setupTime(operation, machine, machineFamily[machine.index]) === Infinity) return false;
    for (const { setupStep, machines, actual } of operation.predecessors) {
      if (!actual && !this.isPlaced(setupStep) && machines.length === 1 && machines[0] === machine) return false;
    }
    const last = machineLast[machine.index];
    if (this.jobsBefore.length === 0 || last === NONE) return true;
    return (this.jobsBefore[this.problem.operations[last].job.index] & (1 << operation.job.index)) === 0;
  }

  /** Places the branch's own step. `follow` places what comes of it, and `undo` takes both back. */
  take({ step, machine, choice }: Branch): void {
    const { timeline, holder } = this;
    const frame = (this.frames[this.depth++] ??= this.newFrame());
    timeline.state.saveTo(frame.state);
    frame.holder.set(holder);
    if (this.jobsBefore.length > 0) frame.jobsBefore.set(this.jobsBefore);
    frame.placed = this.placed;
    const operation = this.problem.operationOfStep[step];
    this.order[this.placed++] = step;
    if (step === operation.index) {
      timeline.placeRun(operation, machine, choice);
      holder[machine.index] = NONE;
    } else if (step === operation.setupStep) {
      this.orderJobs(timeline.state.machineLast[machine.index], operation);
      timeline.placeSetup(operation, machine, choice);
      holder[machine.index] = operation.index;
    } else {
      timeline.placeLoad(operation, operation.loads[step - operation.loads[0].step], machine, choice);
    }
  }

  follow(): void {
    for (let index = 0; index < this.holder.length; index++) {
      // A run may free what waits on any machine, so the scan starts over.
      if (this.holder[index] !== NONE && this.tryRun(this.problem.machines[index])) index = -1;
    }
  }

  undo(): void {
    const frame = this.frames[--this.depth];
    this.timeline.state.restore(frame.state);
    this.holder.set(frame.holder);
    if (this.jobsBefore.length > 0) this.jobsBefore.set(frame.jobsBefore);
    while (this.placed > frame.placed) this.timeline.end[this.order[--this.placed]] = Infinity;
  }

  private tryRun(machine: Machine): boolean {
    const { timeline } = this;
    const operation = this.problem.operations[this.holder[machine.index]];
    if (timeline.jobReady(operation) === Infinity) return false;
    let isLoaded = true;
    for (const load of operation.loads) {
      if (this.isPlaced(load.step)) continue;
      isLoaded &&= load.duration === 0;
      if (load.duration > 0) continue;
      timeline.placeLoad(operation, load, machine, NONE);
      this.order[this.placed++] = load.step;
    }
    if (!isLoaded || operation.durationByWorkers) return false;
    timeline.placeRun(operation, machine, 0);
    this.order[this.placed++] = operation.index;
    this.holder[machine.index] = NONE;
    return true;
  }

  private orderJobs(previous: number, { job }: Operation): void {
    const { jobsBefore } = this;
    const earlier = previous === NONE ? job : this.problem.operations[previous].job;
    if (jobsBefore.length === 0 || earlier === job) return;
    const gained = jobsBefore[earlier.index] | (1 << earlier.index);
    for (let other = 0; other < jobsBefore.length; other++) {
      if (other === job.index || jobsBefore[other] & (1 << job.index)) jobsBefore[other] |= gained;
    }
  }

  private newFrame(): Frame {
    const { timeline, holder, jobsBefore } = this;
    return { state: timeline.state.snapshot(), holder: holder.slice(), jobsBefore: jobsBefore.slice(), placed: 0 };
  }
}
