import { operationsOf } from '../../../../solver/plan/defaults.ts';
import type { Plan, PlanJob, PlanOperation } from '../../../../solver/plan/schema.ts';
import { formatLength, formatPercent } from '../../../format/numbers.ts';
import { minutesIn } from '../../../goal/exposure.ts';
import { DEVIATIONS_PER_SPREAD, groupOf, plannedMinutes } from './rules.ts';

export type Grouping = 'product' | 'family' | 'job';

/** A group's uncertainty in words; an empty text means none. */
export interface SummaryRow {
  /** Undefined for the jobs that have no product, or no family. */
  name: string | undefined;
  jobs: number;
  planned: string;
  longer: string;
  spread: string;
  changeover: string;
  delivery: string;
}

function rangeWords(values: number[], write: (value: number) => string, prefix = ''): string {
  const sorted = values.toSorted((one, other) => one - other);
  if (!sorted.at(-1)) return '';
  const [least, most] = [write(sorted[0]), write(sorted.at(-1)!)];
  return prefix + (least === most ? most : `${least} – ${most}`);
}

/** By family: the longest overrun of a changeover to it. */
function changeoverOverruns({ changeovers = [] }: Plan): Map<string, number> {
  const longest = new Map<string, number>();
  for (const { families, overruns = [] } of changeovers) {
    families.forEach((family, column) =>
      longest.set(
        family,
        overruns.reduce((most, row) => Math.max(most, row[column] ?? 0), longest.get(family) ?? 0),
      ),
    );
  }
  return longest;
}

export function summaryRows(plan: Plan, by: Grouping): SummaryRow[] {
  const intoFamily = changeoverOverruns(plan);
  const openOf = (job: PlanJob): PlanOperation[] => operationsOf(job).filter(({ actual }) => !actual);
  const groups = Map.groupBy(plan.jobs?.filter((job) => openOf(job).length > 0) ?? [], (job) => groupOf(job, by));
  return [...groups].map(([name, jobs]) => {
    const timed = jobs.flatMap(openOf).filter((operation) => plannedMinutes(operation) > 0);
    const shares = (minutesOf: (operation: PlanOperation) => number): number[] =>
      timed.map((operation) => minutesOf(operation) / plannedMinutes(operation));
    const setups = jobs.flatMap((job) =>
      openOf(job).map(
        ({ family, setupOverrun = 0 }) => setupOverrun + (intoFamily.get(family ?? job.family ?? job.id) ?? 0),
      ),
    );
    const meanOverrun = ({ overrun }: PlanOperation): number =>
      minutesIn(overrun).reduce((sum, minutes, _, all) => sum + minutes / all.length, 0);
    return {
      name,
      jobs: jobs.length,
      planned: rangeWords(timed.map(plannedMinutes), formatLength),
      longer: rangeWords(shares(meanOverrun), formatPercent, '+'),
      spread: rangeWords(
        shares(({ variance = 0 }) => DEVIATIONS_PER_SPREAD * Math.sqrt(variance)),
        formatPercent,
        '± ',
      ),
      changeover: rangeWords([setups.reduce((most, minutes) => Math.max(most, minutes))], formatLength, 'up to +'),
      delivery: rangeWords(
        [jobs.reduce((most, { releaseDelay = 0 }) => Math.max(most, releaseDelay), 0)],
        formatLength,
        'up to ',
      ),
    };
  });
}
