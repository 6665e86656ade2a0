import { listNames } from '../solver/plan/issue.ts';
import type { Measures, Result } from '../solver/plan/result.ts';
import type { Plan } from '../solver/plan/schema.ts';
import { Clock } from '../solver/time/clock.ts';

type Row = [label: string, text: string];

function figure(value: number): string {
  return String(Number(value.toFixed(Math.abs(value) < 1 ? 6 : 3)));
}

export function table(rows: Row[]): string {
  const width = rows.reduce((widest, [label]) => Math.max(widest, label.length), 0);
  return rows.map(([label, text]) => `  ${label.padEnd(width)}  ${text}`).join('\n');
}

export function measureRows(plan: Plan, measures: Measures): Row[] {
  const clock = new Clock(plan.start, plan.timeZone);
  return Object.entries(measures).map(([measure, value]) => {
    const date = measure === 'makespan' && clock.hasStart ? ` (${clock.describe(value)})` : '';
    return [measure, figure(value) + date];
  });
}

/** The value and how good it is, in one line. */
export function describeValue(plan: Plan, { status, objective = NaN, bound = NaN, certainty }: Result): string {
  const { decide = 'schedule', minimize = 'makespan', risk } = plan.goal ?? {};
  const subject = decide !== 'schedule' ? 'cost' : risk ? `${minimize} (${risk})` : minimize;
  const hedge = certainty === 'estimate' ? 'about ' : certainty === 'guarantee' ? 'at most ' : '';
  const gap = (100 * (objective - bound)) / Math.max(Math.abs(objective), 1e-9);
  const quality = status === 'optimal' ? 'proved optimal' : `bound ${figure(bound)}, gap ${gap.toFixed(2)}%`;
  return `${subject} ${hedge}${figure(objective)}, ${quality}`;
}

function decisionRows({ schedule = [], loading = {}, list, opening, chosen, wheel }: Result): Row[] {
  const placements = [...schedule, ...Object.entries(loading).map(([job, machine]) => ({ job, machine }))];
  const rows = [...Map.groupBy(placements, (placement) => placement.machine)].map(([machine, entries]): Row => [
    machine,
    listNames(entries.map((entry) => entry.job)),
  ]);
  for (const [label, ids] of Object.entries({ list, opening, chosen, wheel }))
    if (ids) rows.push([label, ids.join(', ')]);
  return rows;
}

export function summarize(plan: Plan, result: Result): string {
  if (result.objective === undefined) {
    const headline = result.status === 'infeasible' ? 'The plan cannot be met:' : 'Nothing was found:';
    return [headline, ...(result.reasons ?? []).map((reason) => `  ${reason}`)].join('\n');
  }
  const figures = result.measures ? measureRows(plan, result.measures) : [];
  if (result.moved !== undefined) figures.push(['moved', `${result.moved} operations`]);
  figures.push(['found by', `${result.method}, in a run of ${result.seconds.toFixed(1)} s`]);
  const headline = `${plan.name ?? 'Plan'}: ${describeValue(plan, result)}`;
  return [headline, table(figures), table(decisionRows(result))].filter(Boolean).join('\n\n');
}
