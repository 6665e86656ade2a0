import type { Problem } from '../../../solver/plan/problem.ts';
import type { NominalMeasure } from '../../../solver/plan/schema.ts';
import type { Mishap } from '../../../solver/risk/replayable.ts';
import type { DateFormats } from '../../format/dates.ts';
import { formatObjective } from '../../format/goal.ts';
import { formatLength, formatPercent, formatSigned } from '../../format/numbers.ts';

/** A measure's value; a finish time is a moment. */
export function valueWords(measure: NominalMeasure, value: number, dates?: DateFormats): string {
  return value === Infinity ? 'never ends' : formatObjective({ minimize: measure }, value, dates);
}

export function changeWords(measure: NominalMeasure, change: number): string {
  if (change === Infinity) return 'never ends';
  return Math.abs(change) < 1e-6 ? '–' : formatSigned(change, (size) => valueWords(measure, size));
}

/** Never rounds a chance to certainty. */
export function chanceWords(chance: number): string {
  if (chance > 0.99 && chance < 1) return `> ${formatPercent(0.99)}`;
  return chance > 0 && chance < 0.01 ? `< ${formatPercent(0.01)}` : formatPercent(chance);
}

/** What follows the job's id: "runs 45 min longer on EX2". */
export function mishapWords(problem: Problem, { job, operation, machine, part, minutes }: Mishap): string {
  const amount = formatLength(Math.abs(minutes));
  if (part === 'release') return `material arrives ${amount} late`;
  if (part === 'setup') return `changeover takes ${amount} longer on ${machine}`;
  const isNamed = problem.jobById.get(job)!.operations.length > 1 && !/^\d+$/.test(operation!);
  return `${isNamed ? `${operation} ` : ''}runs ${amount} ${minutes < 0 ? 'shorter' : 'longer'} on ${machine}`;
}
