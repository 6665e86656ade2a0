import { MinHeap } from '../../algorithms/min-heap.ts';
import { setupTime, shortestRunTime } from '../../plan/lengths.ts';
import { NONE, type Job, type Machine, type Operation, type Problem } from '../../plan/problem.ts';
import { sequenceOfOperations, type Sequence } from '../../schedule/sequence.ts';
import { Timeline } from '../../schedule/timeline.ts';
import type { Random } from '../random.ts';
import type { PriorityRule } from './priority-rule.ts';

/** Places the operation after all else, on the machine where it seems to end soonest. */
export function appendOperation(timeline: Timeline, operation: Operation, machines = operation.machines): void {
  const { machineFree, machineFamily } = timeline.state;
  const endOn = (machine: Machine): number => {
    if (!timeline.keepsSameMachine(operation, machine)) return Infinity;
    const setUp = machineFree[machine.index] + setupTime(operation, machine, machineFamily[machine.index]);
    const ready = Math.max(setUp, timeline.jobReady(operation));
    return machine.working.earliestEnd(ready, shortestRunTime(operation, machine), operation.pausable);
  };
  const ends = machines.map(endOn);
  timeline.placeOperation(operation, machines[ends.indexOf(Math.min(...ends))], NONE);
}

/** The jobs that have begun, in an order that agrees with every machine's history. Chance settles what that leaves open. */
function begunJobs(problem: Problem, random: Random): Job[] {
  const begun = random.shuffle(problem.jobs.filter((job) => job.operations[0].actual));
  const order = new Set<Job>();
  const seen = new Set<Job>();
  const add = (job: Job): void => {
    if (seen.has(job)) return;
    seen.add(job);
    for (const { actual } of job.operations) {
      const history = actual?.machine.history ?? [];
      const earlier = history[history.findIndex((operation) => operation.job === job) - 1];
      if (earlier) add(earlier.job);
    }
    order.add(job);
  };
  // Jobs that are further along mostly have to come first, as their next machines may hold those that are not.
  const progress = (job: Job): number => job.operations.filter((operation) => operation.actual).length;
  const earliestFirst = begun.toSorted((a, b) => progress(b) - progress(a) || a.startedEnd - b.startedEnd);
  (random.chance(0.5) ? earliestFirst : begun).forEach(add);
  return [...order];
}

/** Whole jobs one after another, which keeps one common order: those under way first, then by the rule's rank. */
export function jobByJob(problem: Problem, rule: PriorityRule, random: Random): Sequence {
  const timeline = new Timeline(problem);
  const order: number[] = [];
  const ready = new MinHeap();
  const turnOf = new Map(begunJobs(problem, random).map((job, turn) => [job, turn]));
  const mayJoin = (job: Job, { history }: Machine): boolean =>
    history.length === 0 || (turnOf.get(history[history.length - 1].job) ?? 0) <= (turnOf.get(job) ?? Infinity);
  const admit = (job: Job): void => {
    const first = job.operations.find((operation) => !operation.actual);
    if (!first || first.predecessors.some((earlier) => timeline.machineOf[earlier.index] === NONE)) return;
    const pin = job.operations.find((operation) => operation.pinnedStart > -Infinity)?.pinnedStart;
    const turn = turnOf.get(job);
    ready.push(job.index, turn !== undefined ? turn - 4e12 : pin !== undefined ? pin - 2e12 : rule.rank(first));
  };
  problem.jobs.forEach(admit);
  while (ready.size > 0) {
    const open = problem.jobs[ready.pop()].operations.filter((operation) => !operation.actual);
    for (const operation of open) {
      const machines = operation.machines.filter((machine) => mayJoin(operation.job, machine));
      appendOperation(timeline, operation, machines.length > 0 ? machines : operation.machines);
      order.push(operation.index);
    }
    for (const successor of open[open.length - 1].successors) admit(successor.job);
  }
  return sequenceOfOperations(problem, order, timeline.machineOf, timeline.crewOf);
}
