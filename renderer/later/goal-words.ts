import type { Plan, PlanGoal } from '../../solver/plan/schema.ts';
import { formatCount, formatNumber, formatPercent } from '../format/numbers.ts';
import { type LaterQuestion, laterQuestionOf } from './questions.ts';

const POLICY_WORDS = { list: 'from a list', 'two-stage': 'in two stages', adaptive: 'as jobs end' };

function ifOverrunning({ outcomes, budget }: PlanGoal, noun: string, unlimited: string): string {
  if (outcomes?.length) return ` over ${formatCount(outcomes.length, 'listed outcome')}`;
  const count = budget?.overruns;
  if (count === undefined) return unlimited;
  return count === 0 ? '' : ` if up to ${formatCount(count, `${noun} overruns`, `${noun}s overrun`)}`;
}

const booking = ({ decide, quota = 0 }: PlanGoal): string =>
  decide === 'quota' ? `Fill ${formatNumber(quota)} at least cost` : 'Load machines at least cost';

const SENTENCES: Record<LaterQuestion, (goal: PlanGoal) => string> = {
  dispatch: (goal) =>
    `Finish soonest${ifOverrunning(goal, 'job', ' if all jobs overrun')}, dispatching ${POLICY_WORDS[goal.recourse!.dispatch!]}`,
  swaps: (goal) =>
    `Finish jobs soonest${ifOverrunning(goal, 'job', ' if all overrun')}, with ${formatCount(goal.recourse!.swaps!, 'swap')} allowed`,
  criticality: () => 'Fix starts so that only lesser jobs are ever dropped',
  pull: (goal) =>
    booking(goal) +
    ifOverrunning(goal, 'order', '') +
    (goal.recourse?.pull ? `, handing out ${goal.recourse.pull}` : ''),
  revise: (goal) =>
    `${booking(goal)} if costs rise by ${formatNumber(goal.budget?.totalRise ?? 0)}, revising ${formatPercent(goal.recourse?.revise ?? 0)}`,
  wheel(goal) {
    const { skip, replace } = goal.recourse ?? {};
    const repair = skip
      ? `, skipping ${formatCount(skip, 'family', 'families')}`
      : replace
        ? `, replacing ${replace}`
        : '';
    return `Shortest wheel${ifOverrunning(goal, 'changeover', '')}${repair}`;
  },
};

/** The whole goal sentence, where the goal is one of the questions about deciding later. */
export function laterGoalWords(plan: Pick<Plan, 'goal'>): string | undefined {
  const question = laterQuestionOf(plan);
  return question && SENTENCES[question](plan.goal!);
}
