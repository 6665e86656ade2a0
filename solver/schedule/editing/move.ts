import { listNames } from '../../plan/issue.ts';
import { findOperation, nameOf } from '../../plan/names.ts';
import { NONE, type Machine, type Operation, type Problem } from '../../plan/problem.ts';
import type { Schedule } from '../../plan/result.ts';
import { readSchedule, type ScheduleReading } from '../entries.ts';
import { checkTimeline, timeReading, type Retimed } from './retime.ts';
import { commonJobOrder } from '../well-formed.ts';

const PIN_TRIES = 3;

/** A place among a machine's open operations, counted without those that are being moved. */
export interface Slot {
  machine: Machine;
  position: number;
}

/** Moves one operation of a schedule by hand. A job that keeps to one machine, or to one order, moves whole. */
export class Mover {
  readonly problem: Problem;
  readonly operation: Operation;
  /** Where it is now; undefined once it has started. */
  readonly home: Slot | undefined;
  private readonly reading: ScheduleReading;
  private readonly block: number[];
  /** The lanes without the block. */
  private readonly others: number[][];
  private readonly endOf = new Map<number, number>();

  constructor(problem: Problem, schedule: Schedule, operation: Operation) {
    this.problem = problem;
    this.operation = operation;
    this.reading = readSchedule(problem, schedule);
    const together = operation.job.sameMachine ? operation.job.operations : [operation];
    this.block = together.filter(({ actual }) => !actual).map(({ index }) => index);
    this.others = this.reading.lanes.map((lane) => lane.filter((index) => !this.block.includes(index)));
    const machine = problem.machines.find(({ index }) => this.reading.lanes[index].includes(operation.index));
    this.home = machine && { machine, position: this.reading.lanes[machine.index].indexOf(this.block[0]) };
    for (const entry of schedule) this.endOf.set(findOperation(problem, entry)?.index ?? NONE, entry.end);
  }

  /** The places on a machine that split no job which keeps to one machine, rising. */
  slotsOn(machine: Machine): Slot[] {
    const lane = this.others[machine.index];
    const isInsideJob = (position: number): boolean => {
      const next = this.problem.operations[lane[position]] as Operation | undefined;
      return next !== undefined && next.job.sameMachine && next.position > 0;
    };
    return [...lane.keys(), lane.length]
      .filter((position) => !isInsideJob(position))
      .map((position) => ({ machine, position }));
  }

  /** The place at which the operation would lie if its run began at `start`: behind all whose middle comes before its own. */
  slotAt(machine: Machine, start: number): Slot {
    const middleOf = (index: number): number => (this.reading.startOf[index] + this.endOf.get(index)!) / 2;
    const { index } = this.operation;
    const middle = middleOf(index) + start - this.reading.startOf[index];
    const position = this.others[machine.index].filter((other) => middleOf(other) < middle).length;
    const distance = (slot: Slot): number => Math.abs(slot.position - position);
    return this.slotsOn(machine).reduce((best, slot) => (distance(slot) < distance(best) ? slot : best));
  }

  /** The operation that it would follow, if that has not started. */
  before({ machine, position }: Slot): Operation | undefined {
    return this.problem.operations[this.others[machine.index][position - 1]];
  }

  /** Why it cannot be moved at all. */
  heldBy(): string | undefined {
    const { actual, job } = this.operation;
    const name = nameOf(this.operation);
    if (actual) return `${name} ${actual.isDone ? 'is done' : 'has started'}, so it stays where it is.`;
    if (job.sameMachine && job.operations[0].actual)
      return `${job.id} has started, and keeps its machine until it is done.`;
    const isPinned = this.block.some((index) => this.problem.operations[index].pinnedStart > -Infinity);
    return isPinned ? `The start of ${job.sameMachine ? job.id : name} is pinned. Unpin it to move it.` : undefined;
  }

  lanesWith({ machine, position }: Slot): number[][] {
    const lanes = this.others.with(machine.index, this.others[machine.index].toSpliced(position, 0, ...this.block));
    return this.problem.sameOrder ? this.inOneJobOrder(lanes, this.others[machine.index], position) : lanes;
  }

  /** The whole schedule, retimed and checked, with the operation in that place. */
  moveTo(slot: Slot): Retimed {
    const { problem, operation } = this;
    const name = nameOf(operation);
    if (!operation.machines.includes(slot.machine)) {
      if (operation.source.pin?.machine !== undefined)
        return { refusal: `${name} is pinned to ${operation.source.pin.machine}. Unpin it to move it.` };
      return {
        refusal: `${name} cannot run on ${slot.machine.id}, only on ${listNames(operation.machines.map(({ id }) => id))}.`,
      };
    }
    const timeline = timeReading(problem, this.readingWith(slot));
    return timeline ? checkTimeline(timeline) : { refusal: this.describeCircle(slot) };
  }

  /** As `moveTo`, at the last place on a machine from which the operation meets its pinned start. */
  moveToPin(machine: Machine): Retimed {
    const { pinnedStart } = this.operation;
    const isInTime = (slot: Slot): boolean =>
      (this.endOf.get(this.before(slot)?.index ?? NaN) ?? -Infinity) <= pinnedStart;
    const slots = this.slotsOn(machine);
    // Work that was behind it closes up once it leaves, so a place or two further on may still be in time.
    const last = slots.findLastIndex(isInTime);
    const tries = slots
      .slice(Math.max(0, last - PIN_TRIES), last + 1 + PIN_TRIES)
      .reverse()
      .map((slot) => this.moveTo(slot));
    return tries.find(({ refusal }) => refusal === undefined) ?? tries[tries.length - 1];
  }

  private readingWith(slot: Slot): ScheduleReading {
    const { problem, reading } = this;
    const [startOf, serverOf, crewOf] = [reading.startOf.slice(), reading.serverOf.slice(), reading.crewOf.slice()];
    const shift =
      (this.endOf.get(this.before(slot)?.index ?? NaN) ?? slot.machine.freeAt) -
      startOf[problem.operations[this.block[0]].setupStep];
    const machineCrew = this.others[slot.machine.index].map((index) => crewOf[index]).find((crew) => crew > 0);
    for (const index of this.block) {
      const { setupStep, loads, durationByWorkers } = problem.operations[index];
      for (const step of [setupStep, ...loads.map((load) => load.step), index]) {
        startOf[step] += shift;
        serverOf[step] = NONE;
      }
      if (problem.fixedCrews && durationByWorkers && machineCrew)
        crewOf[index] = Math.min(machineCrew, durationByWorkers.length);
    }
    return { lanes: this.lanesWith(slot), startOf, serverOf, crewOf };
  }

  /** Gives the job the place in every lane that it has taken in one. */
  private inOneJobOrder(lanes: number[][], target: number[], position: number): number[][] {
    const jobOf = (index: number): number => this.problem.operations[index].job.index;
    const moved = this.operation.job.index;
    const order = commonJobOrder(this.problem, this.reading.lanes)!;
    const rank = new Map(order.map((job, place) => [job, place]));
    const isOtherJob = (index: number): boolean => jobOf(index) !== moved;
    const [previous, next] = [target.slice(0, position).findLast(isOtherJob), target.slice(position).find(isOtherJob)];
    if (previous !== undefined) rank.set(moved, Math.max(rank.get(moved)!, rank.get(jobOf(previous))! + 0.5));
    if (next !== undefined) rank.set(moved, Math.min(rank.get(moved)!, rank.get(jobOf(next))! - 0.5));
    return lanes.map((lane) => lane.toSorted((a, b) => rank.get(jobOf(a))! - rank.get(jobOf(b))!));
  }

  private describeCircle(slot: Slot): string {
    const { operation, reading } = this;
    const previous = this.before(slot);
    const isLater = previous !== undefined && reading.startOf[previous.index] >= reading.startOf[operation.index];
    const other = isLater ? operation.successors[0] : operation.predecessors.find(({ actual }) => !actual);
    const name = nameOf(operation);
    if (!other) return `There ${name} would hold up work that it has to wait for.`;
    return isLater
      ? `${name} cannot go so late: ${nameOf(other)} needs it first, and would never get its turn.`
      : `${name} cannot go so early: it needs ${nameOf(other)} first, which would never get its turn.`;
  }
}
