import type { Machine, Operation } from '../../plan/problem.ts';
import type { WorkingSchedule } from './working-schedule.ts';

/** The last node on the machine whose run starts before `time`; the head if there is none. */
export function nodeBefore({ lanes }: WorkingSchedule, machine: number, time: number): number {
  let node = lanes.head(machine);
  while (!lanes.isHead(lanes.next[node]) && lanes.startsAt[lanes.next[node]] < time) node = lanes.next[node];
  return node;
}

/** Whether the node and the one after it belong to a job that lets nothing in between. */
export function holdsNext({ problem, lanes }: WorkingSchedule, node: number): boolean {
  if (lanes.isHead(node)) {
    const first = lanes.next[node];
    return !lanes.isHead(first) && problem.operations[first].job.sameMachine && problem.operations[first].position > 0;
  }
  return problem.operations[node].job.sameMachine && !problem.operations[node].isLast;
}

/** The node itself, or the end of the job that holds the machine there. */
export function endOfHold(schedule: WorkingSchedule, node: number): number {
  let last = node;
  while (holdsNext(schedule, last) && !schedule.lanes.isHead(schedule.lanes.next[last]))
    last = schedule.lanes.next[last];
  return last;
}

export function mayRunOn(operation: Operation, machine: Machine): boolean {
  const { machines } = operation;
  if (machine.index < machines.length && machines[machine.index] === machine) return true;
  for (let option = 0; option < machines.length; option++) if (machines[option] === machine) return true;
  return false;
}
