import { MinHeap } from '../../algorithms/min-heap.ts';
import { Tournament } from '../../algorithms/tournament.ts';
import { loadTime, setupTime, shortestRunTime } from '../../plan/lengths.ts';
import type { Machine, Operation, Problem } from '../../plan/problem.ts';
import { sequenceOfOperations, type Sequence } from '../../schedule/sequence.ts';
import { Timeline } from '../../schedule/timeline.ts';
import { EPSILON } from '../../time/tolerance.ts';
import type { Random } from '../random.ts';
import type { Scale } from '../scale.ts';
import { pinnedQueues } from './pinned-queues.ts';
import type { Choice, PriorityRule, RuleWeights } from './priority-rule.ts';
import { ReadyPool } from './ready-pool.ts';

/** An operation joins the pool this many typical runs before its job is ready, so that a machine may wait for it. */
const LOOK_AHEAD = 1;
/** The most groups that one choice compares, which bounds the time where every job is a group of its own. */
const MOST_COMPARED = 1500;
const FORBIDDEN_PRIORITY = -1e12;

/** One pass of setup-aware dispatch: the machine that frees first takes the operation that the rule ranks highest. */
export class Dispatch {
  private readonly problem: Problem;
  private readonly rule: PriorityRule;
  private readonly weights: RuleWeights;
  private readonly lookAhead: number;
  private readonly timeline: Timeline;
  private readonly pool: ReadyPool;
  /** Operations whose predecessors are placed, by when they join the pool. */
  private readonly arriving = new MinHeap();
  /** When each machine chooses next; Infinity while it has nothing to choose from. */
  private readonly turns: Tournament;
  private readonly pinned: Operation[][];
  private readonly waitingFor: Int32Array;
  /** By family. */
  private readonly holders: Int32Array;
  private readonly preference: Float64Array;
  private readonly order: number[] = [];
  private readonly choice: Choice;

  constructor(problem: Problem, scale: Scale, rule: PriorityRule, weights: RuleWeights, random: Random) {
    this.problem = problem;
    this.rule = rule;
    this.weights = weights;
    this.lookAhead = LOOK_AHEAD * scale.run;
    this.timeline = new Timeline(problem);
    this.pool = new ReadyPool(problem, rule);
    this.turns = new Tournament(problem.machines.length);
    this.pinned = pinnedQueues(problem);
    this.waitingFor = Int32Array.from(problem.operations, (one) => one.predecessors.filter((p) => !p.actual).length);
    this.holders = new Int32Array(problem.families.length);
    this.preference = Float64Array.from(problem.families, () => weights.noise * random.normal());
    this.choice = { operation: problem.open[0], time: 0, setup: 0, run: 0, wait: 0, familyWork: 0, holders: 0 };
  }

  /** The sequence may break pins or forbidden successions; a search can start from it all the same. */
  build(): Sequence {
    const { problem, turns, arriving, order } = this;
    for (const operation of problem.open) if (this.waitingFor[operation.index] === 0) this.announce(operation);
    for (const machine of problem.machines) {
      this.holders[machine.family]++;
      this.wake(machine, -Infinity);
    }
    while (order.length < problem.open.length) {
      const time = turns.keys[turns.winner];
      if (arriving.size > 0 && arriving.leastKey <= time) this.admit();
      else if (time < Infinity) this.takeTurn(problem.machines[turns.winner], time);
      else this.breakDeadlock();
    }
    return sequenceOfOperations(problem, order, this.timeline.machineOf, this.timeline.crewOf);
  }

  private announce(operation: Operation): void {
    if (operation.pinnedStart > -Infinity || followsOnMachine(operation)) {
      for (const machine of operation.machines) this.wake(machine, -Infinity);
    } else {
      this.arriving.push(operation.index, this.timeline.jobReady(operation) - this.lookAhead);
    }
  }

  private admit(): void {
    const time = this.arriving.leastKey;
    const { machines } = this.pool.add(this.problem.operations[this.arriving.pop()]);
    for (const machine of machines) if (this.turns.keys[machine.index] === Infinity) this.wake(machine, time);
  }

  private wake(machine: Machine, time: number): void {
    const ready = Math.max(time, this.timeline.state.machineFree[machine.index]);
    const start = machine.working.startAt(ready, 1, true);
    this.turns.set(machine.index, start < Infinity ? start : ready);
  }

  private takeTurn(machine: Machine, time: number): void {
    const last = this.problem.operations[this.timeline.state.machineLast[machine.index]] as Operation | undefined;
    if (last?.job.sameMachine && !last.isLast) {
      const held = last.job.operations[last.position + 1];
      if (this.waitingFor[held.index] === 0) this.place(held, machine);
      else this.turns.set(machine.index, Infinity);
      return;
    }
    const pinned = this.pinned[machine.index].at(-1);
    const chosen = (last && !pinned && this.continuation(last, machine, time)) || this.choose(machine, time, pinned);
    if (chosen) {
      this.pool.take(chosen);
      this.place(chosen, machine);
    } else if (pinned && this.waitingFor[pinned.index] === 0) {
      if (this.arriving.leastKey + 2 * this.lookAhead < pinned.pinnedStart) this.wake(machine, this.arriving.leastKey);
      else this.place(pinned, machine);
    } else {
      this.turns.set(machine.index, Infinity);
    }
  }

  private continuation(last: Operation, machine: Machine, time: number): Operation | undefined {
    const next = machine.table && this.pool.firstBeside(last);
    const isAllowed = next && this.priority(next, machine, time) > FORBIDDEN_PRIORITY;
    return isAllowed && this.rule.isPlainContinuation(this.choice) ? next : undefined;
  }

  private choose(machine: Machine, time: number, pinned: Operation | undefined): Operation | undefined {
    const { operations } = this.problem;
    let best: Operation | undefined;
    let bestPriority = -Infinity;
    let compared = 0;
    for (const { groups } of this.pool.shelvesOf[machine.index]) {
      for (let slot = 0; slot < groups.length && compared++ < MOST_COMPARED; slot++) {
        const operation = operations[groups[slot].operations.peek()];
        const priority = this.priority(operation, machine, time);
        if (priority <= bestPriority || (pinned && !this.fitsBefore(pinned, machine))) continue;
        best = operation;
        bestPriority = priority;
      }
    }
    return bestPriority > FORBIDDEN_PRIORITY ? best : undefined;
  }

  /** Describes the option in `choice` and ranks it. */
  private priority(operation: Operation, machine: Machine, time: number): number {
    const { choice, timeline } = this;
    const held = timeline.state.machineFamily[machine.index];
    const { family } = operation;
    choice.operation = operation;
    choice.time = time;
    choice.setup = setupTime(operation, machine, held);
    if (choice.setup === Infinity) return FORBIDDEN_PRIORITY;
    choice.run = shortestRunTime(operation, machine) + loadTime(operation);
    choice.wait = Math.max(0, timeline.jobReady(operation) - time - choice.setup);
    choice.familyWork = this.pool.familyWork[family];
    choice.holders = machine.table ? this.holders[family] - Number(family === held) : 0;
    return this.rule.priority(choice, this.weights) + (family === held ? 0 : this.preference[family]);
  }

  /** Whether the option in `choice` leaves the time to set up for the machine's next pinned operation. */
  private fitsBefore(pinned: Operation, machine: Machine): boolean {
    const { operation, time, setup, wait, run } = this.choice;
    const end = machine.working.earliestEnd(machine.working.endOf(time, setup) + wait, run, operation.pausable);
    const preparation = setupTime(pinned, machine, operation.family) + loadTime(pinned);
    return preparation < Infinity && machine.working.endOf(end, preparation) <= pinned.pinnedStart + EPSILON;
  }

  /** Nothing can go on within the rules, so the first operation that could is placed against them. */
  private breakDeadlock(): void {
    const operation = this.problem.open.find(({ index }) => this.waitingFor[index] === 0) as Operation;
    const [machine] = operation.machines;
    const isPooled = operation.pinnedStart === -Infinity && !followsOnMachine(operation);
    const first = (isPooled && this.pool.firstBeside(operation)) || operation;
    if (isPooled) this.pool.take(first);
    this.place(first, machine);
  }

  private place(operation: Operation, machine: Machine): void {
    const { timeline, holders, waitingFor } = this;
    holders[timeline.state.machineFamily[machine.index]]--;
    holders[operation.family]++;
    timeline.placeOperation(operation, machine);
    this.order.push(operation.index);
    waitingFor[operation.index] = -1;
    if (operation.pinnedStart > -Infinity) {
      for (const queue of this.pinned)
        while (queue.length > 0 && waitingFor[queue[queue.length - 1].index] < 0) queue.pop();
    }
    for (const successor of operation.successors) if (--waitingFor[successor.index] === 0) this.announce(successor);
    this.wake(machine, -Infinity);
  }
}

function followsOnMachine(operation: Operation): boolean {
  return operation.job.sameMachine && operation.position > 0;
}
