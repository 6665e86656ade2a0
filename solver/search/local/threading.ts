import { runTime, setupTime } from '../../plan/lengths.ts';
import { NONE, type Machine, type Operation } from '../../plan/problem.ts';
import type { Estimate } from './estimate.ts';
import { holdsNext, nodeBefore } from './places.ts';
import type { WorkingSchedule } from './working-schedule.ts';

/** How many places on a machine are compared, from the wanted time on or back. */
const PLACES_COMPARED = 5;
/** In minutes of machine time, a minute by which the job waits, holds up its moved operation, or is done too soon. */
const WAIT_PRICE = 0.2;
const MISS_PRICE = 2;
const EARLY_PRICE = 0.1;
/** Likewise, a minute by which the next operation on the machine is pushed back. */
const PUSH_PRICE = 0.25;

/**
 * Lets a moved operation take the rest of its job along. Left where they were, its other operations would hold their
 * own machines up, or throw away what the move has gained.
 */
export class Threading {
  private readonly schedule: WorkingSchedule;
  private readonly estimate: Estimate;
  /** The place last found, and when the operation would run there. */
  private readonly place = { after: NONE, start: 0, end: 0, cost: 0 };

  constructor(schedule: WorkingSchedule, estimate: Estimate) {
    this.schedule = schedule;
    this.estimate = estimate;
  }

  /** To be called after a forecast that supposed it. */
  takeJobsAlong(): void {
    const { problem, kept } = this.schedule;
    const { relocated, start, end } = this.estimate;
    // Places are looked up by their times, which must follow the operations until the trial is timed.
    for (let entry = 0; entry < relocated.length; entry++)
      this.stamp(relocated[entry], start[relocated[entry]], end[relocated[entry]]);
    for (let entry = 0; entry < relocated.length; entry++) {
      const operation = problem.operations[relocated[entry]];
      if (operation.job.sameMachine) continue;
      const isEarlier = end[operation.index] < kept.end[operation.index];
      this.pullPredecessors(operation);
      this.placeSuccessors(operation, isEarlier);
    }
  }

  private pullPredecessors(operation: Operation): void {
    const { lanes, problem } = this.schedule;
    for (let node = operation.index; node > operation.index - operation.position; node--) {
      const earlier = problem.operations[node - 1];
      if (earlier.actual || earlier.pinnedStart > -Infinity || lanes.endsAt[earlier.index] <= lanes.startsAt[node])
        return;
      this.move(earlier, lanes.startsAt[node], false);
    }
  }

  private placeSuccessors(operation: Operation, isEarlier: boolean): void {
    const { lanes, problem } = this.schedule;
    for (let node = operation.index; !problem.operations[node].isLast; node++) {
      const later = problem.operations[node + 1];
      if (later.pinnedStart > -Infinity || (!isEarlier && lanes.startsAt[later.index] >= lanes.endsAt[node])) return;
      this.move(later, lanes.endsAt[node], true);
    }
  }

  /** Puts the operation where it starts soon after `time`, or else ends by then, at little cost to others. */
  private move(operation: Operation, time: number, isForward: boolean): void {
    const { place } = this;
    place.cost = Infinity;
    for (let option = 0; option < operation.machines.length; option++)
      this.compare(operation, operation.machines[option], time, isForward);
    if (place.cost === Infinity) return;
    this.schedule.lanes.relocate(operation.index, operation.index, place.after);
    this.stamp(operation.index, place.start, place.end);
  }

  private compare(operation: Operation, machine: Machine, time: number, isForward: boolean): void {
    const { schedule, place } = this;
    const { lanes, problem } = schedule;
    const { working } = machine;
    const run = runTime(operation, machine, lanes.crewOf(operation));
    let after = nodeBefore(schedule, machine.index, isForward ? time : time - run);
    for (let compared = 0; compared < PLACES_COMPARED; compared++) {
      if (after === operation.index) after = isForward ? lanes.next[after] : lanes.previous[after];
      if (isForward && compared > 0 && lanes.isHead(after)) return;
      const following = lanes.next[after] === operation.index ? lanes.next[operation.index] : lanes.next[after];
      const family = lanes.isHead(after) ? machine.family : problem.operations[after].family;
      const setup = setupTime(operation, machine, family);
      const free = lanes.isHead(after) ? machine.freeAt : lanes.endsAt[after];
      const start = Math.max(working.endOf(free, Math.min(setup, 1e6)), isForward ? time : operation.job.release);
      const end = working.endOf(start, run);
      const early = Math.max(0, time - end);
      const misfit = isForward
        ? WAIT_PRICE * working.worked(time, start)
        : MISS_PRICE * Math.max(0, end - time) + EARLY_PRICE * early;
      let cost = setup + run + misfit;
      if (!lanes.isHead(following)) {
        const next = problem.operations[following];
        const nextSetup = setupTime(next, machine, operation.family);
        cost += nextSetup - setupTime(next, machine, family);
        cost +=
          PUSH_PRICE * Math.min(run + setup + nextSetup, Math.max(0, end + nextSetup - lanes.startsAt[following]));
      }
      if (cost < place.cost && !holdsNext(schedule, after)) {
        place.after = after;
        place.start = start;
        place.end = end;
        place.cost = cost;
      }
      if (!isForward && lanes.isHead(after)) return;
      after = isForward ? lanes.next[after] : lanes.previous[after];
    }
  }

  private stamp(node: number, start: number, end: number): void {
    const { lanes } = this.schedule;
    lanes.set(lanes.startsAt, node, start);
    lanes.set(lanes.endsAt, node, end);
  }
}
