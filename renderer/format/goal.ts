import type { Result } from '../../solver/plan/result.ts';
import type { Measure, PlanGoal } from '../../solver/plan/schema.ts';
import type { DateFormats } from './dates.ts';
import { formatLength, formatNumber, formatPercent } from './numbers.ts';

type Goal = Pick<PlanGoal, 'decide' | 'minimize' | 'risk'> | undefined;

export const MEASURE_NAMES: Record<Measure, string> = {
  makespan: 'Finish time',
  completion: 'Total time to finish',
  tardiness: 'Lateness',
  lateJobs: 'Late jobs',
  setupTime: 'Changeover time',
  missChance: 'Chance of missing the deadline',
};

/** What the goal's value is called: "Lateness", "Finish time at worst". */
export function objectiveName(goal: Goal): string {
  if (goal?.decide === 'wheel') return 'Changeover time of the wheel';
  if (goal?.decide === 'loading' || goal?.decide === 'quota') return 'Cost';
  const name = MEASURE_NAMES[goal?.minimize ?? 'makespan'];
  if (goal?.risk === 'regret') return `${name} lost to hindsight`;
  return goal?.risk === 'worst' ? `${name} at worst` : name;
}

/** A value of the goal in its unit. With `dates`, a finish time is a moment; without, and for differences, a length. */
export function formatObjective(goal: Goal, value: number, dates?: DateFormats): string {
  if (goal?.decide === 'wheel') return formatLength(value);
  if (goal?.decide === 'loading' || goal?.decide === 'quota') return formatNumber(value);
  const measure = goal?.minimize ?? 'makespan';
  if (measure === 'missChance') return formatPercent(value, 1);
  if (measure === 'lateJobs') return formatNumber(value);
  return measure === 'makespan' && goal?.risk !== 'regret' && dates ? dates.moment(value) : formatLength(value);
}

/** As a share of the bound, rounded up so that it claims no more than is true. Undefined where it says nothing useful. */
export function provedGap({
  objective,
  bound,
  certainty,
}: Pick<Result, 'objective' | 'bound' | 'certainty'>): number | undefined {
  if (certainty === 'estimate' || objective === undefined || !bound || bound < 0 || objective > 2 * bound)
    return undefined;
  return Math.max(1, Math.ceil((objective / bound - 1) * 1000)) / 1000;
}

/** How good an answer is proved to be. */
export function describeQuality({
  status,
  objective,
  bound,
  certainty,
}: Pick<Result, 'status' | 'objective' | 'bound' | 'certainty'>): string {
  if (status === 'optimal') return 'proved the best possible';
  if (status === 'infeasible') return 'proved impossible';
  if (status === 'unknown') return 'nothing found in time';
  if (certainty === 'estimate') return 'an estimate';
  const gap = provedGap({ objective, bound });
  return gap === undefined ? 'the best found so far' : `within ${formatPercent(gap, 1)} of the best possible`;
}
