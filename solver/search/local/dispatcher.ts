import { Tournament } from '../../algorithms/tournament.ts';
import { setupTime } from '../../plan/lengths.ts';
import { NONE, type Machine, type Operation, type Problem } from '../../plan/problem.ts';
import { Timeline } from '../../schedule/timeline.ts';
import type { Lanes } from './lanes.ts';

/** A setup whose job is not ready yet queues this many of its own lengths before the job is. */
const SETUP_LEAD = 2;
/** Longer streaks would leave the order of steps too far from the order of time for checkpoints to be of use. */
const LONGEST_STREAK = 6;

/**
 * Turns lanes into an order of steps for the timing engine. Each machine's next step queues by the time at which it
 * is ready plus its patience, so servers and workers follow the machines when a move shifts their work.
 *
 * A step that has not been placed ends at Infinity, which is how its successors know to wait.
 */
export class Dispatcher {
  readonly timeline: Timeline;
  /** The steps placed so far are its first `position`. */
  readonly order: Int32Array;
  position = 0;
  readonly queue: Tournament;
  /** By machine: its next step, and whether that competes for a server or for workers. */
  readonly nextStep: Int32Array;
  readonly competes: Uint8Array;
  private readonly problem: Problem;
  private readonly lanes: Lanes;

  constructor(problem: Problem, lanes: Lanes) {
    this.problem = problem;
    this.lanes = lanes;
    this.timeline = new Timeline(problem);
    this.order = new Int32Array(problem.open.reduce((steps, operation) => steps + operation.loads.length + 2, 0));
    this.timeline.order = this.order;
    this.queue = new Tournament(problem.machines.length);
    this.nextStep = new Int32Array(problem.machines.length);
    this.competes = new Uint8Array(problem.machines.length);
  }

  restart(): void {
    this.timeline.clear();
    this.resume(0);
  }

  /** Goes on from the timeline's present state, in which the first `position` steps are placed. */
  resume(position: number): void {
    const { machines } = this.problem;
    this.position = position;
    for (let machine = 0; machine < machines.length; machine++) {
      this.queue.keys[machine] = this.queueTime(machines[machine]);
    }
    this.queue.rebuild();
  }

  /** Places steps until there are at least `position`. False if the lanes wait for each other in a circle. */
  advanceTo(position: number): boolean {
    const { queue } = this;
    while (this.position < position) {
      if (queue.keys[queue.winner] === Infinity) return false;
      this.placeNext(this.problem.machines[queue.winner]);
    }
    return true;
  }

  /** Places the machine's next step, and a few after it if they compete for nothing, which spares the queue. */
  placeNext(machine: Machine): void {
    let time: number;
    let placed = 0;
    do {
      this.placeStep(machine);
      time = this.queueTime(machine);
    } while (time < Infinity && !this.competes[machine.index] && ++placed < LONGEST_STREAK);
    this.queue.set(machine.index, time);
  }

  /** Places the machine's next step, and with it the run if that has nothing left to wait for. */
  private placeStep(machine: Machine): void {
    const { timeline, lanes, order } = this;
    const step = this.nextStep[machine.index];
    const operation = this.problem.operationOfStep[step];
    const { index, loads, successors } = operation;
    if (step !== index) {
      order[this.position++] = step;
      if (step === operation.setupStep) timeline.placeSetup(operation, machine, lanes.serverOf[step]);
      else timeline.placeLoad(operation, loads[step - loads[0].step], machine, lanes.serverOf[step]);
    }
    if (step === index || (loads.length === 0 && operation.durationByWorkers === undefined)) {
      order[this.position++] = index;
      timeline.placeRun(operation, machine, lanes.crewOf(operation));
      for (let link = 0; link < successors.length; link++) {
        const waiting = lanes.machineOf[successors[link].index];
        if (waiting !== machine.index && this.nextStep[waiting] === successors[link].setupStep) {
          this.queue.set(waiting, this.queueTime(this.problem.machines[waiting]));
        }
      }
    }
  }

  /** Finds the machine's next step, and tells when it queues: at Infinity if there is none or it must wait. */
  private queueTime(machine: Machine): number {
    const { timeline, lanes, nextStep, competes } = this;
    const { operations } = this.problem;
    const { index } = machine;
    const last = timeline.state.machineLast[index];
    const node = lanes.next[last === NONE || operations[last].actual ? lanes.head(index) : last];
    if (lanes.isHead(node)) {
      nextStep[index] = NONE;
      return Infinity;
    }
    const operation = operations[node];
    const free = timeline.state.machineFree[index];
    const jobReady = timeline.jobReady(operation);
    if (timeline.end[operation.setupStep] < Infinity) return this.queueTimeAfterSetup(operation, machine, jobReady);
    nextStep[index] = operation.setupStep;
    if (jobReady === Infinity) return Infinity;
    const length = machine.needsServer ? setupTime(operation, machine, timeline.state.machineFamily[index]) : 0;
    competes[index] = Number(length > 0 && length < Infinity);
    if (!competes[index]) return free;
    const wanted = Math.max(free, Math.max(jobReady, operation.pinnedStart) - SETUP_LEAD * length);
    const start = machine.working.startAt(
      operation.pinnedStart > -Infinity ? free : wanted,
      length,
      operation.pausable,
    );
    return (start < Infinity ? start : wanted) + lanes.patience[operation.setupStep];
  }

  private queueTimeAfterSetup(operation: Operation, machine: Machine, jobReady: number): number {
    const { patience } = this.lanes;
    const { loads } = operation;
    const { end, state } = this.timeline;
    let step = operation.index;
    for (let load = 0; load < loads.length; load++) {
      const candidate = loads[load].step;
      if (end[candidate] < Infinity) continue;
      if (step === operation.index || patience[candidate] < patience[step]) step = candidate;
    }
    const isRun = step === operation.index;
    const free = state.machineFree[machine.index];
    this.nextStep[machine.index] = step;
    this.competes[machine.index] = Number(!isRun || operation.durationByWorkers !== undefined);
    if (!this.competes[machine.index]) return free;
    const ready = Math.max(free, jobReady, isRun ? operation.pinnedStart : free);
    const start = machine.working.startAt(ready, 1, true);
    return (start < Infinity ? start : ready) + patience[step];
  }
}
