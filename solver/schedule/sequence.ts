import { MinHeap } from '../algorithms/min-heap.ts';
import { NONE, type Problem } from '../plan/problem.ts';

/** A schedule's decisions, from which the timing engine derives every time. */
export interface Sequence {
  /**
   * Every step of every open operation, each after those that it waits for. Machines, servers and workers take
   * their steps in this order.
   */
  order: Int32Array;
  /** By operation. */
  machineOf: Int32Array;
  /** By step. Where it is absent or NONE, the server who finishes the visit soonest takes it. */
  serverOf?: Int32Array;
  /** By operation. Where it is absent or 0, the crew that finishes soonest is taken. */
  crewOf?: Int32Array;
}

/** The sequence that takes whole operations one after another. `machineOf` and `crewOf` are by operation index. */
export function sequenceOfOperations(
  problem: Problem,
  operations: ArrayLike<number>,
  machineOf: ArrayLike<number>,
  crewOf?: ArrayLike<number>,
): Sequence {
  const order: number[] = [];
  for (let position = 0; position < operations.length; position++) {
    const operation = problem.operations[operations[position]];
    order.push(operation.setupStep);
    for (const load of operation.loads) order.push(load.step);
    order.push(operation.index);
  }
  return {
    order: Int32Array.from(order),
    machineOf: Int32Array.from(machineOf),
    crewOf: crewOf && Int32Array.from(crewOf),
  };
}

/** Each machine's open operations, in running order. */
export function lanesOf(problem: Problem, sequence: Sequence): number[][] {
  const lanes: number[][] = problem.machines.map(() => []);
  for (const step of sequence.order) if (step < problem.operations.length) lanes[sequence.machineOf[step]].push(step);
  return lanes;
}

/**
 * The sequence that keeps each machine's order of open operations, and otherwise takes the steps by rising
 * `priority`, such as the times they had before. Undefined if machines and jobs would wait for each other in a circle.
 */
export function sequenceOfLanes(
  problem: Problem,
  lanes: readonly ArrayLike<number>[],
  priority: (step: number) => number,
): Sequence | undefined {
  const { operations, operationOfStep } = problem;
  const machineOf = new Int32Array(operations.length).fill(NONE);
  const followers: number[][] = operationOfStep.map(() => []);
  const waitingFor = new Int32Array(operationOfStep.length);
  const link = (before: number, after: number): void => {
    followers[before].push(after);
    waitingFor[after]++;
  };
  const ready = new MinHeap();
  let stepCount = 0;
  lanes.forEach((lane, machine) => {
    for (let position = 0; position < lane.length; position++) {
      const { index, setupStep, loads, predecessors } = operations[lane[position]];
      machineOf[index] = machine;
      stepCount += loads.length + 2;
      if (position > 0) link(lane[position - 1], setupStep);
      else ready.push(setupStep, priority(setupStep));
      for (const step of [...loads.map((load) => load.step), index]) {
        link(setupStep, step);
        if (step !== index) link(step, index);
        for (const predecessor of predecessors) if (!predecessor.actual) link(predecessor.index, step);
      }
    }
  });
  const order: number[] = [];
  while (ready.size > 0) {
    const step = ready.pop();
    order.push(step);
    for (const follower of followers[step]) if (--waitingFor[follower] === 0) ready.push(follower, priority(follower));
  }
  return order.length === stepCount ? { order: Int32Array.from(order), machineOf } : undefined;
}
