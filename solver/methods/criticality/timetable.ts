import { levelTimes } from '../../plan/levels.ts';
import type { Problem } from '../../plan/problem.ts';
import type { Measures, Schedule } from '../../plan/result.ts';
import type { NominalMeasure } from '../../plan/schema.ts';
import { EPSILON } from '../../time/tolerance.ts';
import type { Offer } from '../method.ts';

/** Fixed starts by left shift: each operation starts as early as all those placed before it allow. */
export class Timetable {
  readonly problem: Problem;
  readonly levelCount: number;
  /** By operation and machine index: the run's length at each level. */
  readonly levels: number[][][];
  /** By machine and criticality less one: when an operation of that criticality could start there. */
  readonly reach: Float64Array;
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly machineOf: Int32Array;
  readonly measures: Measures = { makespan: 0, completion: 0, tardiness: 0, lateJobs: 0, setupTime: 0 };
  /** By how many minutes in all the pinned operations start too late. */
  missedPins = 0;

  constructor(problem: Problem) {
    const { operations, machines } = problem;
    this.problem = problem;
    this.levels = operations.map((operation) => {
      const byMachine: number[][] = [];
      for (const machine of operation.machines) byMachine[machine.index] = levelTimes(operation, machine);
      return byMachine;
    });
    this.levelCount = operations.reduce((most, { source }) => Math.max(most, source.durationByLevel?.length ?? 1), 1);
    this.reach = new Float64Array(machines.length * this.levelCount);
    this.start = new Float64Array(operations.length);
    this.end = new Float64Array(operations.length);
    this.machineOf = new Int32Array(operations.length);
    this.clear();
  }

  get value(): number {
    return this.measures[this.problem.goal.measure as NominalMeasure];
  }

  clear(): void {
    const { measures, problem } = this;
    this.reach.fill(problem.now);
    measures.makespan = problem.operations.length > 0 ? -Infinity : 0;
    measures.completion = measures.tardiness = measures.lateJobs = this.missedPins = 0;
  }

  /** Its predecessors must have been placed. */
  earliestStart(operation: number, machine: number): number {
    const { job, predecessors, pinnedStart } = this.problem.operations[operation];
    const free = this.reach[machine * this.levelCount + this.levels[operation][machine].length - 1];
    let start = Math.max(free, job.release, pinnedStart);
    for (let link = 0; link < predecessors.length; link++) start = Math.max(start, this.end[predecessors[link].index]);
    return start;
  }

  place(operation: number, machine: number): void {
    const { job, isLast, pinnedStart } = this.problem.operations[operation];
    const { reach, levelCount, measures } = this;
    const levels = this.levels[operation][machine];
    const top = levels.length - 1;
    const start = this.earliestStart(operation, machine);
    const end = start + levels[top];
    for (let level = 0, at = machine * levelCount; level < levelCount; level++, at++) {
      reach[at] = Math.max(reach[at], start + levels[level < top ? level : top]);
    }
    this.start[operation] = start;
    this.end[operation] = end;
    this.machineOf[operation] = machine;
    if (pinnedStart > -Infinity && start > pinnedStart + EPSILON) this.missedPins += start - pinnedStart;
    if (!isLast) return;
    measures.makespan = Math.max(measures.makespan, end);
    measures.completion += job.weight * end;
    if (end <= job.due + EPSILON) return;
    measures.tardiness += job.weight * (end - job.due);
    measures.lateJobs += job.weight;
  }

  /** Places a whole order, in which each operation follows its predecessors. */
  time(order: ArrayLike<number>, machineOf: ArrayLike<number>): this {
    this.clear();
    for (let position = 0; position < order.length; position++) this.place(order[position], machineOf[order[position]]);
    return this;
  }

  /** The answer that `order` was just placed as. */
  offerOf(order: ArrayLike<number>): Offer {
    const { operations, machines } = this.problem;
    const byMachine = Array.from(order).sort((one, other) => this.machineOf[one] - this.machineOf[other]);
    const schedule: Schedule = byMachine.map((index) => ({
      job: operations[index].job.id,
      operation: operations[index].id,
      machine: machines[this.machineOf[index]].id,
      start: this.start[index],
      end: this.end[index],
    }));
    return { decision: { schedule }, value: this.value };
  }
}
