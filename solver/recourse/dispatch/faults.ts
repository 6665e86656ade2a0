import { CHECK_TOLERANCE } from '../../time/tolerance.ts';
import { type DispatchModel, type Durations, type Lanes, toTicks } from './model.ts';
import type { Policy } from './policy.ts';
import { completionBreaks, type Reply } from './reply.ts';

/** One moment of a playbook's page: which jobs have just ended, and which start. */
export interface Moment {
  /** In working minutes. */
  time: number;
  ended: number[];
  starts: { job: number; machine: number }[];
  /** A machine stays free although jobs wait. */
  idles: boolean;
}

/** The start and each completion after it, as these lanes run with these durations. */
export function momentsOf(lanes: Lanes, durations: Durations): Moment[] {
  const waiting = lanes.map((jobs) => [...jobs]);
  const running = new Map<number, { job: number; end: number }>();
  const moments: Moment[] = [];
  for (let now = 0; now < Infinity; now = Math.min(...[...running.values()].map(({ end }) => end))) {
    const ended = [...running].filter(([, { end }]) => end === now);
    for (const [machine] of ended) running.delete(machine);
    const starts = waiting.flatMap((jobs, machine) =>
      running.has(machine) || jobs.length === 0 ? [] : [{ job: jobs.shift()!, machine }],
    );
    for (const { job, machine } of starts) running.set(machine, { job, end: now + toTicks(durations[job]) });
    const idles = running.size < lanes.length && waiting.some((jobs) => jobs.length > 0);
    moments.push({
      time: now / 1e6,
      ended: ended.map(([, { job }]) => job).sort((one, other) => one - other),
      starts,
      idles,
    });
  }
  return moments;
}

/** Why the policy cannot be followed, or undefined if it can. */
export function policyFault(model: DispatchModel, policy: Policy, isTwoStage: boolean): string | undefined {
  if ('playbook' in policy) return playbookFault(model, policy.playbook, isTwoStage);
  if ('replies' in policy) return repliesFault(model, policy.replies);
  const opensRightly = policy.list.slice(0, model.underWay).every((job) => job < model.underWay);
  return holdsEachJob(model, policy.list) && opensRightly
    ? undefined
    : 'The list must hold each unfinished job once, those under way first.';
}

function holdsEachJob({ nominal }: DispatchModel, jobs: number[]): boolean {
  return jobs.length === nominal.length && new Set(jobs).size === jobs.length && !jobs.includes(-1);
}

function areComplete(model: DispatchModel, lanes: Lanes): boolean {
  return holdsEachJob(model, lanes.flat()) && lanes.slice(0, model.underWay).every(([job], machine) => job === machine);
}

function playbookFault(model: DispatchModel, playbook: Lanes[], isTwoStage: boolean): string | undefined {
  if (playbook.length !== model.outcomes.length || playbook.length === 0)
    return 'The playbook must hold one page for each outcome.';
  const decided = new Map<string, { outcome: number; decision: string }>();
  for (const [outcome, lanes] of playbook.entries()) {
    if (!areComplete(model, lanes))
      return `Outcome ${outcome + 1} must run each unfinished job once, those under way first.`;
    let seen = '';
    for (const [step, { time, ended, starts, idles }] of momentsOf(lanes, model.outcomes[outcome]).entries()) {
      if (idles && !(isTwoStage && step > 0)) return `In outcome ${outcome + 1} a machine idles while jobs wait.`;
      seen += `${time}:${ended};`;
      const decision =
        JSON.stringify(isTwoStage && step === 1 ? lanes.map((jobs) => jobs.toSorted()) : []) + JSON.stringify(starts);
      const earlier = decided.get(seen) ?? { outcome, decision };
      if (earlier.decision !== decision) {
        return `Outcomes ${earlier.outcome + 1} and ${outcome + 1} look alike after ${time} minutes, yet the playbook tells them apart.`;
      }
      decided.set(seen, earlier);
    }
  }
  return undefined;
}

function repliesFault(model: DispatchModel, replies: Reply[]): string | undefined {
  const opening = replies[0]?.lanes.map(([job]) => job) ?? [];
  const isWellMade = ({ first, lanes }: Reply): boolean =>
    areComplete(model, lanes) &&
    opening.includes(first) &&
    lanes.every(([job], machine) => job !== undefined && job === opening[machine]);
  if (opening.length !== 2 || !replies.every(isWellMade))
    return 'Each reply must run each unfinished job once, after the same two opening jobs.';
  const isCovered = [opening, opening.toReversed()].every(([first, other]) => {
    const breaks = completionBreaks(model, first, other);
    let reached = -Infinity;
    for (const { from, to } of replies
      .filter((reply) => reply.first === first)
      .sort((one, another) => one.from - another.from)) {
      if (from <= Math.max(reached, breaks[0]) + CHECK_TOLERANCE) reached = Math.max(reached, to);
    }
    return breaks.length === 0 || reached >= breaks.at(-1)! - CHECK_TOLERANCE;
  });
  return isCovered ? undefined : 'The replies leave out a time at which an opening job can end first.';
}
