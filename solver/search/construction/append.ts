import { MinHeap } from '../../algorithms/min-heap.ts';
import { setupTime, shortestRunTime } from '../../plan/lengths.ts';
import { NONE, type Job, type Machine, type Operation, type Problem } from '../../plan/problem.ts';
import { sequenceOfOperations, type Sequence } from '../../schedule/sequence.ts';
import { Timeline } from '../../schedule/timeline.ts';
import type { PriorityRule } from './priority-rule.ts';

/** Places the operation after all else, on the machine where it seems to end soonest. */
export function appendOperation(timeline: Timeline, operation: Operation): void {
  const { machineFree, machineFamily } = timeline.state;
  const endOn = (machine: Machine): number => {
    if (!timeline.keepsSameMachine(operation, machine)) return Infinity;
    const setUp = machineFree[machine.index] + setupTime(operation, machine, machineFamily[machine.index]);
    const ready = Math.max(setUp, timeline.jobReady(operation));
    return machine.working.earliestEnd(ready, shortestRunTime(operation, machine), operation.pausable);
  };
  const ends = operation.machines.map(endOn);
  timeline.placeOperation(operation, operation.machines[ends.indexOf(Math.min(...ends))], NONE);
}

/** Whole jobs one after another, which keeps one common order: those under way first, then by the rule's rank. */
export function jobByJob(problem: Problem, rule: PriorityRule): Sequence {
  const timeline = new Timeline(problem);
  const order: number[] = [];
  const ready = new MinHeap();
  const admit = (job: Job): void => {
    const first = job.operations.find((operation) => !operation.actual);
    if (!first || first.predecessors.some((earlier) => timeline.machineOf[earlier.index] === NONE)) return;
    const pin = job.operations.find((operation) => operation.pinnedStart > -Infinity)?.pinnedStart;
    const begun = job.operations[0].actual?.start;
    ready.push(job.index, begun !== undefined ? begun - 4e12 : pin !== undefined ? pin - 2e12 : rule.rank(first));
  };
  problem.jobs.forEach(admit);
  while (ready.size > 0) {
    const open = problem.jobs[ready.pop()].operations.filter((operation) => !operation.actual);
    for (const operation of open) {
      appendOperation(timeline, operation);
      order.push(operation.index);
    }
    for (const successor of open[open.length - 1].successors) admit(successor.job);
  }
  return sequenceOfOperations(problem, order, timeline.machineOf, timeline.crewOf);
}
