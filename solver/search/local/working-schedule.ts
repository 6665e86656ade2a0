import type { Problem } from '../../plan/problem.ts';
import type { Sequence } from '../../schedule/sequence.ts';
import type { Timeline } from '../../schedule/timeline.ts';
import { commonJobOrder } from '../../schedule/well-formed.ts';
import { Dispatcher } from './dispatcher.ts';
import { Lanes } from './lanes.ts';

const MOST_CHECKPOINTS = 48;

interface Checkpoint {
  position: number;
  state: Int32Array;
}

/** The schedule as it was last kept, which moves and estimates read while the lanes are on trial. */
export interface Kept {
  order: Int32Array;
  /** By step. */
  start: Float64Array;
  end: Float64Array;
  length: Float64Array;
  serverOf: Int32Array;
  /** By node: its machine, and where its run stands in the order (-1 for a head). */
  machineOf: Int32Array;
  position: Int32Array;
  totals: Float64Array;
  machineFree: Float64Array;
}

/** Lanes with their times. A trial is timed from the last checkpoint before its first change, then kept or undone. */
export class WorkingSchedule {
  readonly problem: Problem;
  readonly lanes: Lanes;
  readonly dispatcher: Dispatcher;
  readonly timeline: Timeline;
  readonly kept: Kept;
  private readonly spacing: number;
  private readonly checkpoints: Checkpoint[];
  private readonly trialCheckpoints: Checkpoint[];
  private readonly mustCheckJobOrder: boolean;
  /** The checkpoint from which the present trial was timed, or -1 if it has not been. */
  private trialFrom = -1;

  constructor(problem: Problem) {
    this.problem = problem;
    this.lanes = new Lanes(problem);
    this.dispatcher = new Dispatcher(problem, this.lanes);
    const { timeline, order } = this.dispatcher;
    this.timeline = timeline;
    this.kept = {
      order: order.slice(),
      start: timeline.start.slice(),
      end: timeline.end.slice(),
      length: timeline.length.slice(),
      serverOf: timeline.serverOf.slice(),
      machineOf: this.lanes.machineOf.map((_, node) => node - problem.operations.length),
      position: this.lanes.machineOf.map(() => -1),
      totals: timeline.state.totals.slice(),
      machineFree: timeline.state.machineFree.slice(),
    };
    this.spacing = Math.max(16, 2 * problem.machines.length, Math.ceil(order.length / MOST_CHECKPOINTS));
    const checkpoints = (): Checkpoint[] =>
      Array.from({ length: Math.ceil(order.length / this.spacing) || 1 }, () => ({
        position: 0,
        state: timeline.state.snapshot(),
      }));
    this.checkpoints = checkpoints();
    this.trialCheckpoints = checkpoints();
    // Ranks keep the lanes in one order, but know nothing of the order in which jobs have already run.
    this.mustCheckJobOrder = problem.sameOrder && problem.open.length < problem.operations.length;
  }

  /** Times freshly loaded lanes and keeps them. False if they wait for each other in a circle. */
  settle(): boolean {
    this.dispatcher.restart();
    this.trialFrom = 0;
    if (!this.timeRest()) return false;
    this.keep();
    return true;
  }

  /** Times the changed lanes; false if they cannot be. Only if `whole` are all of the timeline's arrays up to date. */
  timeTrial(whole = false): boolean {
    const { lanes, kept, timeline, checkpoints } = this;
    if (this.mustCheckJobOrder && !commonJobOrder(this.problem, lanes.orders())) return false;
    let firstChange = whole ? 0 : kept.order.length - 1;
    for (let entry = 0; entry < lanes.touched.length; entry++) {
      firstChange = Math.min(firstChange, Math.max(0, kept.position[lanes.touched[entry]]));
    }
    this.trialFrom = Math.floor(firstChange / this.spacing);
    while (checkpoints[this.trialFrom].position > firstChange) this.trialFrom--;
    const { position, state } = checkpoints[this.trialFrom];
    for (let later = position; later < kept.order.length; later++) timeline.end[kept.order[later]] = Infinity;
    timeline.state.restore(state);
    this.dispatcher.resume(position);
    return this.timeRest();
  }

  keep(): void {
    const { lanes, kept, timeline, checkpoints, trialCheckpoints } = this;
    const { order } = this.dispatcher;
    for (let position = checkpoints[this.trialFrom].position; position < order.length; position++) {
      const step = order[position];
      kept.order[position] = step;
      kept.start[step] = timeline.start[step];
      kept.end[step] = timeline.end[step];
      kept.length[step] = timeline.length[step];
      kept.serverOf[step] = timeline.serverOf[step];
      if (step >= lanes.operationCount) continue;
      lanes.startsAt[step] = timeline.start[step];
      lanes.endsAt[step] = timeline.end[step];
      kept.position[step] = position;
      kept.machineOf[step] = lanes.machineOf[step];
    }
    for (let index = this.trialFrom + 1; index < checkpoints.length; index++) {
      const former = checkpoints[index];
      checkpoints[index] = trialCheckpoints[index];
      trialCheckpoints[index] = former;
    }
    kept.totals.set(timeline.state.totals);
    kept.machineFree.set(timeline.state.machineFree);
    lanes.keep();
    this.trialFrom = -1;
  }

  undo(): void {
    this.lanes.undo();
    if (this.trialFrom >= 0) this.timeline.end.set(this.kept.end);
    this.trialFrom = -1;
  }

  /** A copy of the kept schedule's decisions. */
  sequence(): Sequence {
    const { problem, lanes, kept } = this;
    return {
      order: kept.order.slice(),
      machineOf: kept.machineOf.slice(0, lanes.operationCount),
      serverOf: kept.serverOf.slice(),
      crewOf: problem.workers > 0 ? Int32Array.from(problem.operations, (one) => lanes.crewOf(one)) : undefined,
    };
  }

  private timeRest(): boolean {
    const { dispatcher, trialCheckpoints } = this;
    for (let index = this.trialFrom + 1; index < trialCheckpoints.length; index++) {
      if (!dispatcher.advanceTo(index * this.spacing)) return false;
      trialCheckpoints[index].position = dispatcher.position;
      this.timeline.state.saveTo(trialCheckpoints[index].state);
    }
    return dispatcher.advanceTo(dispatcher.order.length);
  }
}
