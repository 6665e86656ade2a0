import { runTime } from '../../plan/lengths.ts';
import type { Problem } from '../../plan/problem.ts';
import type { Decision, JobsByMachine, Schedule } from '../../plan/result.ts';
import { scheduleOf } from '../../schedule/entries.ts';
import { sequenceOfOperations } from '../../schedule/sequence.ts';
import { Timeline } from '../../schedule/timeline.ts';
import { firstFree } from './list.ts';
import {
  isWithinOutcomes,
  MATCH_TOLERANCE,
  matchingOutcomes,
  type Observation,
  observationsOf,
  type Progress,
} from './progress.ts';

export interface NextStep {
  /** One entry for each free machine. Without a job it stays free. */
  starts: { machine: string; job?: string }[];
  /** The other waiting jobs, as far as their order is known. */
  waiting: string[];
  /** False once the day has left the outcomes or the policy, so that the promise no longer holds. */
  keepsPromise: boolean;
}

/**
 * What a policy starts on the free machines, given what has been seen. Where it has no answer for that, the longest
 * waiting job goes first.
 */
export function nextStep(problem: Problem, policy: Decision, progress: Progress): NextStep {
  const seen = observationsOf(problem, progress).sort((one, other) => one.start - other.start);
  const started = new Set(seen.map(({ job }) => job));
  const isWaiting = (job: string): boolean => problem.jobById.has(job) && !started.has(job);
  const free = problem.machines
    .map(({ id }) => id)
    .filter((id) => !seen.some(({ machine, end }) => machine === id && end === undefined));
  const longestFirst = problem.operations
    .toSorted((one, other) => other.duration - one.duration)
    .map(({ job }) => job.id);
  const queueOf = (jobs: string[]): string[] => [...new Set([...jobs, ...longestFirst])].filter(isWaiting);
  const isAsPromised = isWithinOutcomes(problem, seen);

  const page = pagesFor(problem, policy, seen).find((candidate) => wasFollowed(candidate, seen));
  if (page && queueOf([]).every((job) => Object.values(page).some((jobs) => jobs.includes(job)))) {
    const starts = free.map((machine) => ({
      machine,
      job: Object.hasOwn(page, machine) ? page[machine].find(isWaiting) : undefined,
    }));
    const waiting = queueOf(Object.values(page).flat()).filter((job) => !starts.some((start) => start.job === job));
    return { starts, waiting, keepsPromise: isAsPromised };
  }
  const { list = [] } = policy;
  const queue = queueOf(list);
  const wasInOrder = list.slice(0, list.filter((job) => started.has(job)).length).every((job) => started.has(job));
  return {
    starts: free.map((machine, place) => ({ machine, job: queue.at(place) })),
    waiting: queue.slice(free.length),
    keepsPromise: isAsPromised && wasInOrder && policy.list !== undefined && queue.every((job) => list.includes(job)),
  };
}

/** The plan's schedule at nominal times if `step` is taken, and each waiting job then takes the first free machine. */
export function scheduleAfter(problem: Problem, { starts, waiting }: NextStep): Schedule {
  const { machines, machineById, jobById, now, open } = problem;
  const free = machines.map(({ working, freeAt }) => working.worked(now, freeAt));
  const machineOf = problem.operations.map((operation) => operation.machines[0].index);
  const order: number[] = [];
  const place = (job: string, machine: number): void => {
    const [operation] = jobById.get(job)!.operations;
    order.push(operation.index);
    machineOf[operation.index] = machine;
    free[machine] += runTime(operation, machines[machine]);
  };
  for (const { job, index, pinnedStart } of open) if (pinnedStart > -Infinity) place(job.id, machineOf[index]);
  for (const { job, machine } of starts) {
    if (job === undefined) free[machineById.get(machine)!.index] = Infinity;
    else place(job, machineById.get(machine)!.index);
  }
  for (const job of waiting) place(job, firstFree(free));
  return scheduleOf(new Timeline(problem).time(sequenceOfOperations(problem, order, machineOf)));
}

/** The pages of a playbook, or the replies, that agree with what was seen. */
function pagesFor(
  problem: Problem,
  { playbook, replies = [], opening = [] }: Decision,
  seen: Observation[],
): JobsByMachine[] {
  if (playbook) return matchingOutcomes(problem, seen).flatMap((outcome) => playbook.slice(outcome, outcome + 1));
  const [first] = seen
    .filter(({ job, end }) => opening.includes(job) && end !== undefined)
    .sort((one, other) => one.end! - other.end!);
  if (!first) return replies.map(({ machines }) => machines);
  const distance = ({ from, to }: { from: number; to: number }): number =>
    Math.max(0, from - first.end!, first.end! - to);
  // A job that ends early does no harm, so the earliest reply serves for it too.
  return replies
    .filter((reply) => reply.first === first.job && first.end! <= reply.to + MATCH_TOLERANCE)
    .sort((one, other) => distance(one) - distance(other))
    .map(({ machines }) => machines);
}

/** Jobs that had ended before the page was made are not on it. */
function wasFollowed(page: JobsByMachine, seen: Observation[]): boolean {
  const listed = new Set(Object.values(page).flat());
  return Object.entries(page).every(([id, jobs]) =>
    seen.filter(({ job, machine }) => machine === id && listed.has(job)).every(({ job }, place) => jobs[place] === job),
  );
}
