import {
  allocations,
  budgetCorners,
  least,
  most,
  permutations,
  range,
  sum,
  tuples,
} from '../../../algorithms/testing/enumerate.ts';
import type { Plan } from '../../../plan/schema.ts';

export function dispatchPlan(machines: number, jobs: { duration: number; overrun?: number }[], dispatch, goal): Plan {
  return {
    format: 'shiftwright/1',
    machines: range(machines).map((machine) => ({ id: `M${machine}` })),
    jobs: jobs.map((job, index) => ({ id: `J${index}`, ...job })),
    goal: { minimize: 'makespan', risk: 'worst', recourse: { dispatch }, ...goal },
  };
}

export function listEnd(list, durations, machines) {
  const free = range(machines).map(() => 0);
  for (const job of list) free[free.indexOf(least(free))] += durations[job];
  return most(free);
}

export const bestListEnd = (outcomes, machines) =>
  least(
    permutations(range(outcomes[0].length)).map((list) =>
      most(outcomes.map((durations) => listEnd(list, durations, machines))),
    ),
  );

const groupsOf = (items, keyOf) => Object.values(Object.groupBy(items, keyOf)) as (typeof items)[];

/** Plain minimax over every choice and everything that can be seen. */
export function bestAdaptiveEnd(outcomes, machines) {
  function play(group, waiting, idle) {
    if (waiting.length === 0) return most(group.map(({ free }) => most(free)));
    if (idle.length === 0) {
      const idleIn = ({ free }) => range(machines).filter((machine) => free[machine] === least(free));
      return most(
        groupsOf(group, (one) => `${least(one.free)} ${idleIn(one)}`).map((alike) =>
          play(alike, waiting, idleIn(alike[0])),
        ),
      );
    }
    const start = (job) =>
      group.map(({ free, durations }) => ({ durations, free: free.with(idle[0], free[idle[0]] + durations[job]) }));
    return least(waiting.map((job, place) => play(start(job), waiting.toSpliced(place, 1), idle.slice(1))));
  }
  const plays = outcomes.map((durations) => ({ durations, free: range(machines).map(() => 0) }));
  return play(plays, range(outcomes[0].length), range(machines));
}

const pairsOf = (jobs) => tuples(2, jobs).filter(([one, other]) => one < other);
const sharingsAfter = (jobs, opening) =>
  allocations(jobs, 2).filter((lanes) => lanes.every((lane, machine) => lane.includes(opening[machine])));
const bestSharingEnd = (outcomes, opening) =>
  least(
    sharingsAfter(outcomes[0].length, opening).map((lanes) =>
      most(outcomes.flatMap((durations) => lanes.map((lane) => sum(lane.map((job) => durations[job]))))),
    ),
  );

export function bestTwoStageEnd(outcomes) {
  const firstSeen =
    ([one, other]) =>
    (durations) =>
      `${Math.min(durations[one], durations[other])} ${Math.sign(durations[one] - durations[other])}`;
  return least(
    pairsOf(outcomes[0].length).map((opening) =>
      most(groupsOf(outcomes, firstSeen(opening)).map((alike) => bestSharingEnd(alike, opening))),
    ),
  );
}

/** Two-stage under a partial budget, with the first job's share on a grid. After it, only corners can be worst. */
export function twoStageEndOnGrid(jobs, budget, steps) {
  function cornersAfter(first, other, share) {
    const time = jobs[first].duration + share * jobs[first].overrun;
    const { duration, overrun } = jobs[other];
    const leastShare = time <= duration ? 0 : (time - duration) / overrun;
    const left = budget - share;
    if (leastShare > Math.min(1, left) + 1e-12) return [];
    const rest = range(jobs.length).filter((job) => job !== first && job !== other);
    const otherShares = [leastShare, Math.min(1, left), left % 1].filter((own) => own >= leastShare);
    return otherShares.flatMap((own) =>
      budgetCorners(rest.length, Math.max(0, left - own)).map((shares) =>
        jobs.map(
          (job, index) =>
            job.duration +
            job.overrun * (index === first ? share : index === other ? own : shares[rest.indexOf(index)]),
        ),
      ),
    );
  }
  const worstAfter = (opening) =>
    [opening, opening.toReversed()].flatMap(([first, other]) =>
      range(steps + 1)
        .map((step) => cornersAfter(first, other, step / steps))
        .filter((corners) => corners.length > 0)
        .map((corners) => bestSharingEnd(corners, opening)),
    );
  return least(pairsOf(jobs.length).map((opening) => most(worstAfter(opening))));
}

/** The outcomes of a budget whose shares are multiples of 1 / `steps`. */
export const outcomesOnGrid = (jobs, budget, steps) =>
  tuples(jobs.length, steps + 1)
    .filter((parts) => sum(parts) <= budget * steps)
    .map((parts) => jobs.map(({ duration, overrun }, job) => duration + (overrun * parts[job]) / steps));
