import { clockOf } from '../../service/model/clock.ts';
import { listNames } from '../../solver/plan/issue.ts';
import type { Measure, NominalMeasure, Plan, PlanBudget, PlanGoal } from '../../solver/plan/schema.ts';
import { dateFormats } from '../format/dates.ts';
import { formatLength, formatNumber } from '../format/numbers.ts';
import { laterGoalWords } from '../later/goal-words.ts';
import { type Exposure, exposureOf } from './exposure.ts';

export const AIMS: Record<Measure, string> = {
  makespan: 'Earliest finish',
  tardiness: 'Least lateness',
  lateJobs: 'Fewest late jobs',
  completion: 'Shortest time to finish jobs',
  setupTime: 'Least changeover time',
  missChance: 'Best chance of meeting a deadline',
};

export function lowerAim(measure: NominalMeasure): string {
  return AIMS[measure].toLowerCase();
}

function overrunWords(
  { overruns, perMachine = {}, partial }: PlanBudget,
  { noun, nouns }: Exposure,
): string | undefined {
  const caps = Object.values(perMachine);
  const each = new Set(caps).size === 1 ? `up to ${formatNumber(caps[0])}` : 'a few';
  if (overruns === undefined) return caps.length > 0 ? `${each} per machine overrun` : `every ${noun} overruns`;
  const count = partial ? overruns : Math.floor(overruns);
  if (count === 0) return undefined;
  const limits = [partial && 'in shares', caps.length > 0 && `${each} per machine`].filter(Boolean).join(', ');
  const words = count === 1 ? `any one ${noun} overruns` : `up to ${formatNumber(count)} ${nouns} overrun`;
  return limits ? `${words} (${limits})` : words;
}

function delayWords({ lateReleases, totalDelay }: PlanBudget): string | undefined {
  if (lateReleases === 0 || totalDelay === 0) return undefined;
  const late = totalDelay === undefined ? 'late' : `${formatLength(totalDelay)} late in all`;
  if (lateReleases === 1)
    return `one delivery is ${totalDelay === undefined ? late : `up to ${formatLength(totalDelay)} late`}`;
  if (lateReleases !== undefined) return `up to ${formatNumber(lateReleases)} deliveries are ${late}`;
  return totalDelay === undefined ? 'every delivery is late' : `deliveries are ${late}`;
}

/** What may go wrong under a goal, as a clause after "if"; empty when nothing may. */
export function troubleWords(plan: Plan, { budget = {}, outcomes }: PlanGoal): string {
  const exposure = exposureOf(plan);
  const listed = outcomes?.length ? `any of ${formatNumber(outcomes.length)} listed outcomes comes true` : undefined;
  const mayOverrun = exposure.overruns || !exposure.delays;
  const parts = [listed ?? (mayOverrun && overrunWords(budget, exposure)), exposure.delays && delayWords(budget)];
  return listNames(parts.filter((part) => typeof part === 'string'));
}

function deadlineWords(plan: Plan): string {
  const minutes = clockOf(plan).minutes(plan.goal?.deadline ?? NaN);
  return Number.isNaN(minutes) ? 'a deadline' : dateFormats(plan).moment(minutes);
}

/** "Least lateness, even if up to 3 jobs overrun". */
export function goalWords(plan: Plan): string {
  const later = laterGoalWords(plan);
  if (later) return later;
  const goal = plan.goal ?? {};
  const measure = goal.minimize ?? 'makespan';
  const trouble = goal.risk && troubleWords(plan, goal);
  const parts = [measure === 'missChance' ? `Best chance of finishing by ${deadlineWords(plan)}` : AIMS[measure]];
  if (goal.risk === 'worst' && trouble) parts.push(`even if ${trouble}`);
  if (goal.risk === 'regret')
    parts.push(trouble ? `close to hindsight if ${trouble.replaceAll('every ', 'any ')}` : 'close to hindsight');
  return [...parts, ...(goal.then ?? []).map((tieBreaker) => `then ${lowerAim(tieBreaker)}`)].join(', ');
}
