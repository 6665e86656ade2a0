import { byFallingOverrun, type DispatchModel, jobsOf, type Lanes } from '../../recourse/dispatch/model.ts';
import {
  completionBreaks,
  type FirstCompletion,
  firstCompletion,
  type Reply,
  worstLaneEnd,
} from '../../recourse/dispatch/reply.ts';
import { bestSharing, type Loads, type PartitionOptions } from './partition.ts';
import type { OpeningValue } from './two-stage-outcomes.ts';

const MOST_ROUNDS = 60;

/**
 * Finds an opening's replies under a partial budget. For each job that may end first, the time at which the known
 * sharings do worst is answered with the best sharing for that time, until there is no better one.
 */
export function replyToBudget(
  model: DispatchModel,
  opening: number[],
  { cutoff = Infinity, enough = 0, ...limits }: PartitionOptions,
): OpeningValue<Reply[]> {
  const replies: Reply[] = [];
  let settled = enough;
  let bound = 0;
  for (const [first, other] of [opening, opening.toReversed()]) {
    const breaks = completionBreaks(model, first, other);
    if (breaks.length === 0) continue;
    const known: Lanes[] = [];
    let worst = { time: breaks.at(-1)!, end: Infinity, replies: [] as Reply[] };
    for (let round = 0; round < MOST_ROUNDS && worst.end > settled * (1 + 1e-10); round++) {
      const loads = budgetLoads(model, opening, first, firstCompletion(model, first, other, worst.time));
      const shared = bestSharing(loads, {
        ...limits,
        cutoff: Math.min(cutoff, worst.end * (1 - 1e-10)),
        enough: settled,
      });
      bound = Math.max(bound, shared.bound);
      if (!shared.lanes) break;
      settled = Math.max(settled, shared.end);
      known.push(shared.lanes.map((jobs, machine) => [opening[machine], ...jobs]));
      worst = lowerEnvelope(model, known, first, other, breaks);
    }
    if (worst.end >= cutoff) return { bound };
    settled = Math.max(settled, worst.end);
    replies.push(...worst.replies);
  }
  return { policy: replies, bound };
}

/** The best known sharing for each time, and the time at which even that ends latest. */
function lowerEnvelope(
  model: DispatchModel,
  known: Lanes[],
  first: number,
  other: number,
  breaks: number[],
): { time: number; end: number; replies: Reply[] } {
  const worst = { time: breaks[0], end: -Infinity, replies: [] as Reply[] };
  const endsAt = (time: number): number[] =>
    known.flat().map((lane) => worstLaneEnd(model, lane, first, firstCompletion(model, first, other, time)));

  for (let piece = 0; piece < Math.max(1, breaks.length - 1); piece++) {
    const [from, to = from] = breaks.slice(piece);
    const [starts, ends] = [endsAt(from), endsAt(to)];
    const crossings = starts.flatMap((_, lane) =>
      starts
        .slice(0, lane)
        .map((start, rival) => (start - starts[lane]) / (start - starts[lane] + ends[lane] - ends[rival])),
    );
    const shares = [...new Set([0, 1, ...crossings.filter((share) => share > 1e-9 && share < 1 - 1e-9)])].sort(
      (one, another) => one - another,
    );
    const laneAt = (lane: number, share: number): number => starts[lane] + share * (ends[lane] - starts[lane]);
    const endAt = (sharing: number, share: number): number =>
      Math.max(laneAt(2 * sharing, share), laneAt(2 * sharing + 1, share));
    const timeAt = (share: number): number => (share === 1 ? to : from + share * (to - from));

    for (let step = 1; step < shares.length; step++) {
      const [low, high] = [shares[step - 1], shares[step]];
      const midway = known.map((_, sharing) => endAt(sharing, (low + high) / 2));
      const best = midway.indexOf(Math.min(...midway));
      for (const share of [low, high]) {
        if (endAt(best, share) > worst.end) Object.assign(worst, { time: timeAt(share), end: endAt(best, share) });
      }
      const last = worst.replies.at(-1);
      if (last?.lanes === known[best]) last.to = timeAt(high);
      else worst.replies.push({ first, from: timeAt(low), to: timeAt(high), lanes: known[best] });
    }
  }
  return worst;
}

/** Jobs are put on by falling overrun, so each machine's budget simply goes to those that come first. */
function budgetLoads(model: DispatchModel, opening: number[], first: number, seen: FirstCompletion): Loads {
  const { nominal, overrun } = model;
  const jobs = byFallingOverrun(
    model,
    jobsOf(model).filter((job) => !opening.includes(job)),
  );
  const busy = opening[0] === first ? 1 : 0;
  const running = opening[busy];
  const runningShare = 1 - seen.otherShare;
  const ends = opening.map((job) => worstLaneEnd(model, [job], first, seen));
  const counts = [0, 0];
  const before: number[] = [];
  const spent = (share: number): number => Math.max(0, Math.min(seen.budgetLeft, share));

  /** On the busy machine a larger overrun takes budget from the running job, and a smaller one gets what that leaves. */
  function addedRise(job: number, machine: number): number {
    const count = counts[machine];
    const alone = spent(count + 1) - spent(count);
    if (machine !== busy) return alone * overrun[job];
    const behind = spent(count + 1 + runningShare) - spent(count + runningShare);
    return overrun[job] > overrun[running]
      ? alone * overrun[job] - (alone - behind) * overrun[running]
      : behind * overrun[job];
  }

  return {
    jobs,
    ends,
    leastOf: (job) => nominal[job],
    floor: 0,
    put(job, machine) {
      before.push(ends[machine]);
      ends[machine] += nominal[job] + addedRise(job, machine);
      counts[machine]++;
    },
    takeOff(_, machine) {
      ends[machine] = before.pop()!;
      counts[machine]--;
    },
    areAlike: () => false,
  };
}
