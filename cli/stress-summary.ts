import type { Plan } from '../solver/plan/schema.ts';
import type { Hazard, StressReport } from '../solver/risk/stress.ts';
import { Clock } from '../solver/time/clock.ts';
import { table } from './summary.ts';

const JOBS_SHOWN = 10;
const COLUMNS = { nominal: 'nominal', mean: 'mean', p50: '50%', p90: '90%', p95: '95%', most: 'worst seen' } as const;

const tenths = (value: number): string => (value === Infinity ? 'never' : value.toFixed(1));
/** Rounded down, so that no chance reads as a certainty. */
const percent = (share: number): string => `${(Math.floor(1000 * share + 1e-9) / 10).toFixed(1)}%`;
const aligned = (cells: string[]): string => cells.map((cell) => cell.padStart(12)).join('');

function hazardRow(
  { job, operation, machine, part, minutes, harm, makespan }: Hazard,
  measure: string,
): [string, string] {
  const what = part === 'release' ? `${job} release` : `${job}/${operation} ${part} on ${machine}`;
  const finish = measure === 'makespan' ? '' : `, makespan +${tenths(makespan)}`;
  return [what, `+${tenths(minutes)} min: ${measure} +${tenths(harm)}${finish}`];
}

export function describeStress(plan: Plan, report: StressReport): string {
  const { samples, distribution, seed, measures, byDeadline, hazards } = report;
  const clock = new Clock(plan.start, plan.timeZone);
  const moment = (minutes: number): string => (minutes === Infinity ? 'never' : clock.describe(Math.ceil(minutes)));
  const keys = Object.keys(COLUMNS) as (keyof typeof COLUMNS)[];
  const dated = report.jobs.filter((job) => job.onTime !== undefined);
  const atRisk = dated.filter((job) => job.onTime! < 1).sort((one, other) => one.onTime! - other.onTime!);

  const chances = (['p50', 'p90', 'p95'] as const).map((key): [string, string] => [
    `${COLUMNS[key]} finish by`,
    moment(measures.makespan[key]),
  ]);
  if (byDeadline !== undefined) chances.push(['deadline met', percent(byDeadline)]);
  if (dated.length > 0) chances.push(['all jobs on time', percent(report.allOnTime)]);
  const sections = [
    `${plan.name ?? 'Plan'}: estimates from ${samples} outcomes (${distribution}, seed ${seed})`,
    table(chances),
    table([
      ['', aligned(Object.values(COLUMNS))],
      ...Object.entries(measures).map(([measure, spread]): [string, string] => [
        measure,
        aligned(keys.map((key) => tenths(spread[key]))),
      ]),
    ]),
  ];
  if (atRisk.length > 0) {
    const rows = atRisk
      .slice(0, JOBS_SHOWN)
      .map((job): [string, string] => [job.job, `${percent(job.onTime!)} on time`]);
    sections.push(`Jobs at risk (${atRisk.length} of ${dated.length}):\n${table(rows)}`);
  }
  if (hazards.length > 0)
    sections.push(`What hurts most, each alone:\n${table(hazards.map((hazard) => hazardRow(hazard, report.measure)))}`);
  else
    sections.push(
      'No single overrun or delay moves any job. If that is unexpected, give jobs an "overrun", a "variance" or a "releaseDelay".',
    );
  return sections.join('\n\n');
}
