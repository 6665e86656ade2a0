import { runOverrun, runTime } from '../../plan/lengths.ts';
import type { Problem } from '../../plan/problem.ts';
import type { Decision } from '../../plan/result.ts';
import type { Plan, PlanJob } from '../../plan/schema.ts';

/** Times that are noted on the floor match a listed outcome if they come this close, in minutes. */
export const MATCH_TOLERANCE = 0.5;

export interface StartedJob {
  job: string;
  machine: string;
  start: number;
  /** Absent while it runs. */
  end?: number;
}

/** What has been seen so far. */
export interface Progress {
  now: number;
  started: StartedJob[];
}

/** A started job with its working minutes so far, beside what the plan allows it. */
export interface Observation extends StartedJob {
  worked: number;
  nominal: number;
  overrun: number;
}

/** The progress that a plan records. A job that is pinned to start now has started. */
export function progressOf({ now, operations }: Problem): Progress {
  const started = operations.flatMap(({ job, actual, pinnedStart, machines }): StartedJob[] => {
    if (actual)
      return [
        { job: job.id, machine: actual.machine.id, start: actual.start, ...(actual.isDone && { end: actual.end }) },
      ];
    return pinnedStart > -Infinity ? [{ job: job.id, machine: machines[0].id, start: pinnedStart }] : [];
  });
  return { now, started };
}

export function observationsOf({ jobById, machineById }: Problem, { now, started }: Progress): Observation[] {
  return started.map((seen) => {
    const machine = machineById.get(seen.machine)!;
    const operation = { ...jobById.get(seen.job)!.operations[0], actual: undefined };
    const worked = machine.working.worked(seen.start, Math.max(seen.start, seen.end ?? now));
    return { ...seen, worked, nominal: runTime(operation, machine), overrun: runOverrun(operation, machine) };
  });
}

/** The listed outcomes that agree with what was seen, by number, the closest first. */
export function matchingOutcomes(problem: Problem, seen: Observation[]): number[] {
  const distances = (problem.goal.source.outcomes ?? []).map((_, outcome) =>
    seen.reduce((most, observation) => {
      const excess = observation.worked - durationIn(problem, outcome, observation);
      return Math.max(most, observation.end === undefined ? excess : Math.abs(excess));
    }, 0),
  );
  // A running job that has reached its listed length would have ended.
  const isOverdue = (outcome: number): number =>
    +seen.some((one) => one.end === undefined && one.worked > 0 && one.worked >= durationIn(problem, outcome, one));
  return [...distances.keys()]
    .filter((outcome) => distances[outcome] <= MATCH_TOLERANCE)
    .sort((one, other) => isOverdue(one) - isOverdue(other) || distances[one] - distances[other]);
}

function durationIn({ goal, machines }: Problem, outcome: number, { job, nominal }: Observation): number {
  const listed = goal.source.outcomes![outcome] as Record<string, number>;
  return Object.hasOwn(listed, job) ? listed[job] / machines[0].speed : nominal;
}

/**
 * When a running job may be the next to end: in the listed outcomes that are still possible, or at its planned and
 * longest times. `running` holds all the jobs that run.
 */
export function possibleEnds(problem: Problem, progress: Progress, job: Observation, running: Observation[]): number[] {
  const endOf = ({ start }: Observation, length: number): number =>
    problem.machines[0].working.earliestEnd(start, length);
  const listed = matchingOutcomes(problem, observationsOf(problem, progress)).map(
    (outcome) => (one: Observation) => endOf(one, durationIn(problem, outcome, one)),
  );
  const longest = (one: Observation): number => endOf(one, one.nominal + one.overrun);
  const planned = (one: Observation): number => (one === job ? endOf(one, one.nominal) : longest(one));
  const ends = (listed.length > 0 ? listed : [planned, longest])
    .filter((endIn) => running.every((other) => endIn(other) >= endIn(job) || endIn(other) < progress.now))
    .map((endIn) => endIn(job));
  return [...new Set(ends)].filter((end) => end >= progress.now).sort((one, other) => one - other);
}

/** How much of the budget a job has used. Where jobs overrun in full, any overrun uses one. */
function usedShare({ goal }: Problem, { worked, nominal, overrun }: Observation): number {
  const share = overrun > 0 ? Math.max(0, Math.min(1, (worked - nominal) / overrun)) : 0;
  return goal.budget.partial || goal.budget.overruns === undefined
    ? share
    : +(worked > nominal + MATCH_TOLERANCE && overrun > 0);
}

/** Whether what was seen is among the outcomes for which the promise was made. */
export function isWithinOutcomes(problem: Problem, seen: Observation[]): boolean {
  if (problem.goal.source.outcomes?.length) return matchingOutcomes(problem, seen).length > 0;
  const used = seen.reduce((total, observation) => total + usedShare(problem, observation), 0);
  const isTooLong = ({ worked, nominal, overrun }: Observation): boolean =>
    worked > nominal + overrun + MATCH_TOLERANCE;
  return used <= (problem.goal.budget.overruns ?? Infinity) + 1e-6 && !seen.some(isTooLong);
}

/**
 * The plan for what is left, to be solved again as jobs end. Running jobs restart now with what may remain of them, and
 * the outcomes are cut down to those that agree with what was seen; if none does, all stay.
 */
export function remainingPlan(problem: Problem, progress: Progress): Plan {
  const { plan, goal, machines } = problem;
  const { speed, working } = machines[0];
  const seen = observationsOf(problem, progress);
  const seenOf = new Map(seen.map((observation) => [observation.job, observation]));
  const left = (minutes: number, job: string): number => Math.max(0, minutes - speed * (seenOf.get(job)?.worked ?? 0));
  const isUnfinished = (job: string): boolean => seenOf.get(job)?.end === undefined;

  const jobs = problem.jobs
    .filter(({ id }) => isUnfinished(id))
    .map(({ id, source }): PlanJob => {
      const running = seenOf.get(id);
      if (!running) return source;
      const longest = left(speed * (running.nominal + running.overrun), id);
      const duration = usedShare(problem, running) === 1 ? longest : left(speed * running.nominal, id);
      const pin = { machine: running.machine, start: working.startAt(progress.now, 1, true) };
      return { id, duration, overrun: longest - duration, pin };
    });

  const matching = matchingOutcomes(problem, seen);
  const outcomes = (goal.source.outcomes as Record<string, number>[] | undefined)
    ?.filter((_, outcome) => matching.length === 0 || matching.includes(outcome))
    .map((listed) =>
      Object.fromEntries(
        Object.entries(listed).flatMap(([job, minutes]) => (isUnfinished(job) ? [[job, left(minutes, job)]] : [])),
      ),
    );
  const { overruns } = goal.budget;
  const used = seen.reduce((total, observation) => total + usedShare(problem, observation), 0);
  const budget = overruns === undefined ? undefined : { ...goal.budget, overruns: Math.max(0, overruns - used) };
  return {
    ...plan,
    now: progress.now,
    jobs,
    goal: { ...goal.source, ...(outcomes && { outcomes }), ...(budget && { budget }) },
  };
}

export function hasPolicy({ list, playbook, replies }: Decision): boolean {
  return (list ?? playbook ?? replies) !== undefined;
}
