import { byFallingOverrun, type DispatchModel, type Lanes } from './model.ts';

/** The two machines' jobs, each led by its opening job, for when job `first` ends first, from `from` to `to`. */
export interface Reply {
  first: number;
  from: number;
  to: number;
  lanes: Lanes;
}

/** What is known once one of two opening jobs has ended, at `time`, and the other has not. */
export interface FirstCompletion {
  time: number;
  /** The share of its overrun that the other has used by then. */
  otherShare: number;
  /** What is left of the budget after both. */
  budgetLeft: number;
}

function shareAt({ nominal, overrun }: DispatchModel, job: number, time: number): number {
  return overrun[job] > 0 ? Math.max(0, Math.min(1, (time - nominal[job]) / overrun[job])) : 0;
}

export function firstCompletion(model: DispatchModel, first: number, other: number, time: number): FirstCompletion {
  const otherShare = shareAt(model, other, time);
  return { time, otherShare, budgetLeft: Math.max(0, model.budget - shareAt(model, first, time) - otherShare) };
}

/**
 * The times at which `first` can end first, as the rising points between which every machine's worst end is linear,
 * whatever its jobs. Empty if it never ends first.
 */
export function completionBreaks(model: DispatchModel, first: number, other: number): number[] {
  const { nominal, overrun, budget } = model;
  const used = (time: number): number => shareAt(model, first, time) + shareAt(model, other, time);
  const earliest = nominal[first];
  const latest = Math.min(nominal[first] + overrun[first], nominal[other] + overrun[other]);
  if (earliest > latest || used(earliest) > budget + 1e-12) return [];
  const corners = [earliest, Math.max(earliest, Math.min(latest, nominal[other])), latest];
  const timeOfUse = (share: number): number => {
    const after = corners.findIndex((time) => used(time) > share);
    if (after <= 0) return after < 0 ? latest : earliest;
    const [from, to] = [corners[after - 1], corners[after]];
    return from + ((share - used(from)) / (used(to) - used(from))) * (to - from);
  };
  const last = timeOfUse(budget);
  // The slopes change where the budget left, with or without the other job's share, is whole.
  const fraction = budget % 1;
  const breaks = [...corners, timeOfUse(fraction), timeOfUse(fraction + 1), earliest + fraction * overrun[first], last];
  return [...new Set(breaks.filter((time) => time <= last))].sort((one, another) => one - another);
}

/** The worst end of a lane that is led by its opening job, after a first completion. */
export function worstLaneEnd(model: DispatchModel, lane: number[], first: number, seen: FirstCompletion): number {
  const { nominal, overrun } = model;
  const [leader, ...rest] = lane;
  const hasEnded = leader === first;
  let end = hasEnded ? seen.time : nominal[leader] + seen.otherShare * overrun[leader];
  let left = seen.budgetLeft;
  for (const job of byFallingOverrun(model, hasEnded ? rest : lane)) {
    const share = Math.min(left, job === leader ? 1 - seen.otherShare : 1);
    end += (job === leader ? 0 : nominal[job]) + share * overrun[job];
    left -= share;
  }
  return end;
}

export function worstReplyEnd(model: DispatchModel, { first, from, to, lanes }: Reply): number {
  const other = lanes[0][0] === first ? lanes[1][0] : lanes[0][0];
  const times = [from, to, ...completionBreaks(model, first, other).filter((time) => time > from && time < to)];
  return Math.max(
    ...times.flatMap((time) =>
      lanes.map((lane) => worstLaneEnd(model, lane, first, firstCompletion(model, first, other, time))),
    ),
  );
}
