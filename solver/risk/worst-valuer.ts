import type { Valuation, Valuer } from '../goals/definition.ts';
import { NONE, type Problem } from '../plan/problem.ts';
import { TARDINESS, TOTAL_OF } from '../schedule/floor-state.ts';
import type { Timeline } from '../schedule/timeline.ts';
import { Adversary, isClosed, type Bracket } from './adversary.ts';

const SCORE_EFFORT = 1500;
const OFFER_EFFORT = 4e5;
export const FINAL_EFFORT = 2e7;

/** Where in an open bracket the search takes the worst value to lie. The attained end is usually the nearer. */
const CEILING_WEIGHT = 0.3;

/** Most moves leave the worst path alone; the other machines' worst ends tell such moves apart. */
const MACHINE_ENDS_WEIGHT = 0.15;

/** The score of a sequence that some outcome never finishes: finite, so that a search can still compare. */
const ENDLESS = 1e12;

export function valuationOf(bracket: Bracket): Valuation {
  return isClosed(bracket)
    ? { value: bracket.attained, certainty: 'exact' }
    : { value: bracket.ceiling, certainty: 'guarantee', atLeast: bracket.attained };
}

/** Where no outcome makes anything late, the first tie-breaker leads on, below every other score. */
function faultlessScore(tieBreaker: number): number {
  return -1e6 / (1000 + Math.max(0, tieBreaker));
}

function meanMachineEnd({ network, paths }: Adversary): number {
  const { machines } = network.problem;
  let total = 0;
  for (let machine = 0; machine < machines.length; machine++) {
    const last = network.machineLast[machine];
    total += last === NONE ? machines[machine].freeAt : paths.endOf(last);
  }
  return total / machines.length;
}

export function worstValuer(problem: Problem): Valuer {
  const adversary = new Adversary(problem);
  const { measure, then } = problem.goal;

  function makespanScore(timeline: Timeline): number {
    const worst = adversary.ownWorstValue(timeline);
    return (1 - MACHINE_ENDS_WEIGHT) * worst + MACHINE_ENDS_WEIGHT * meanMachineEnd(adversary);
  }

  function sumScore(timeline: Timeline, cutoff: number): number {
    const { attained, ceiling } = adversary.cornerBracket(timeline, SCORE_EFFORT, cutoff);
    if (ceiling === 0 && then.length > 0) return faultlessScore(timeline.state.totals[TOTAL_OF[then[0]]]);
    const score = ceiling > attained ? attained + CEILING_WEIGHT * (ceiling - attained) : attained;
    if (measure !== 'lateJobs') return score;
    // A count has wide plateaus, across which the minutes of lateness lead.
    const tardiness = timeline.state.totals[TARDINESS];
    return score + (0.25 * tardiness) / (tardiness + 1000);
  }

  return {
    value: (timeline, cutoff = Infinity) => valuationOf(adversary.bracket(timeline, OFFER_EFFORT, cutoff)),
    finalValue: (timeline) => valuationOf(adversary.bracket(timeline, FINAL_EFFORT)),
    score: (timeline, cutoff) =>
      Math.min(ENDLESS, measure === 'makespan' ? makespanScore(timeline) : sumScore(timeline, cutoff)),
  };
}
