import type { NominalMeasure } from '../../../solver/plan/schema.ts';
import type { StressReport } from '../../../solver/risk/stress.ts';
import { MEASURE_NAMES } from '../../format/goal.ts';
import { formatNumber } from '../../format/numbers.ts';
import type { Figure, Unit } from './figures.ts';
import type { Side } from './side.ts';

const UNITS: Record<NominalMeasure, Unit> = {
  makespan: 'moment',
  completion: 'length',
  tardiness: 'length',
  lateJobs: 'number',
  setupTime: 'length',
};

const finite = (value: number | undefined): number | undefined => (Number.isFinite(value) ? value : undefined);

function stressFigures(samples: number): Figure[] {
  const figure = (name: string, unit: Unit, pick: (report: StressReport) => number | undefined): Figure => ({
    name,
    unit,
    group: `Stress test: the same ${formatNumber(samples)} simulated days for each`,
    better: unit === 'share' ? 'higher' : 'lower',
    valueOf: ({ risk }) => finite(risk?.stress && pick(risk.stress)),
  });
  const ifDue = ({ jobs }: StressReport, value: number): number | undefined =>
    jobs.some(({ due }) => due !== undefined) ? value : undefined;
  return [
    figure('50% finish by', 'moment', ({ measures }) => measures.makespan.p50),
    figure('90% finish by', 'moment', ({ measures }) => measures.makespan.p90),
    figure('95% finish by', 'moment', ({ measures }) => measures.makespan.p95),
    figure('Deadline met', 'share', ({ byDeadline }) => byDeadline),
    figure('Every job on time', 'share', (report) => ifDue(report, report.allOnTime)),
    figure('Lateness on average', 'length', (report) => ifDue(report, report.measures.tardiness.mean)),
  ];
}

function worstFigures(sides: Side[]): Figure[] {
  const risks = sides.flatMap(({ risk }) => (risk?.worst ? [{ ...risk.worst, trouble: risk.trouble }] : []));
  if (risks.length === 0) return [];
  const [{ measure, trouble }] = risks;
  const shared = {
    unit: UNITS[measure],
    group: `Worst case: ${trouble || 'nothing goes wrong'}`,
    better: 'lower',
  } as const;
  const attained = ({ risk }: Side): number | undefined => finite(risk?.worst?.measures[measure]);
  if (risks.every(({ certainty }) => certainty === 'exact')) {
    return [{ ...shared, name: `${MEASURE_NAMES[measure]} at worst`, valueOf: attained }];
  }
  return [
    { ...shared, name: `${MEASURE_NAMES[measure]}, worst found`, valueOf: attained },
    { ...shared, name: 'Proved to be at most', valueOf: ({ risk }) => finite(risk?.worst?.value) },
  ];
}

export function riskFigures(sides: Side[]): Figure[] {
  const samples = sides.find(({ risk }) => risk?.stress)?.risk?.stress?.samples;
  return [...worstFigures(sides), ...(samples ? stressFigures(samples) : [])];
}
