import { shortestRunTime } from '../../plan/lengths.ts';
import type { Machine, Operation, Problem } from '../../plan/problem.ts';
import { EPSILON } from '../../time/tolerance.ts';

/** Deals the operations with a pinned start to machines. Each machine's list has its earliest last. */
export function pinnedQueues(problem: Problem): Operation[][] {
  const queues: Operation[][] = problem.machines.map(() => []);
  const booked = problem.machines.map((machine) => [{ from: -Infinity, to: machine.freeAt }]);
  const pinned = problem.open
    .filter((operation) => operation.pinnedStart > -Infinity)
    .sort((a, b) => a.machines.length - b.machines.length || a.pinnedStart - b.pinnedStart);
  for (const operation of pinned) {
    const from = operation.pinnedStart;
    const endOn = (machine: Machine): number => machine.working.endOf(from, shortestRunTime(operation, machine));
    const isFree = (machine: Machine): boolean =>
      machine.working.startAt(from, shortestRunTime(operation, machine), operation.pausable) <= from + EPSILON &&
      booked[machine.index].every((span) => span.to <= from + EPSILON || span.from >= endOn(machine) - EPSILON);
    const choices = operation.machines.toSorted((a, b) => queues[a.index].length - queues[b.index].length);
    const machine = (choices.length > 1 && choices.find(isFree)) || choices[0];
    queues[machine.index].push(operation);
    booked[machine.index].push({ from, to: endOn(machine) });
  }
  return queues.map((queue) => queue.sort((a, b) => b.pinnedStart - a.pinnedStart));
}
