import { clockOf } from '../../../service/model/clock.ts';
import type { OutputCell, OutputSheet } from '../../../service/sheets/write-workbook.ts';
import { describeQuality } from '../../format/goal.ts';
import { describeDifferences } from '../../scenarios/differences/index.ts';
import { figureRows, type Unit } from './figures.ts';
import { JOB_CHANGES, jobRows } from './job-changes.ts';
import type { Side } from './side.ts';

function cellOf(unit: Unit, value: number | undefined, side: Side): OutputCell {
  if (value === undefined) return undefined;
  const clock = clockOf(side.content.plan);
  if (unit === 'moment' && clock.hasStart) return { date: clock.toLocal(value) };
  if (unit === 'number') return value;
  return { number: value, format: unit === 'share' ? '0.0%' : '0.0 "min"' };
}

function figureSheet(sides: Side[]): OutputSheet {
  const [baseline, ...others] = sides.map(({ scenario }) => scenario.name);
  const rows = figureRows(sides).map(({ figure: { name, unit }, cells }) => [
    name,
    ...cells.map((cell, index) => cellOf(unit, cell.value, sides[index])),
    ...cells.slice(1).map((cell, index) => {
      const isKnown = cell.value !== undefined && cells[0].value !== undefined;
      return cellOf(
        unit === 'moment' ? 'length' : unit,
        isKnown ? (cell.difference?.value ?? 0) : undefined,
        sides[index + 1],
      );
    }),
    sides
      .filter((_, index) => cells[index].isBest)
      .map(({ scenario }) => scenario.name)
      .join(', '),
  ]);
  const header = [
    'Figure',
    `${baseline} (baseline)`,
    ...others,
    ...others.map((name) => `${name}: difference`),
    'Best',
  ];
  const quality = ['Quality', ...sides.map(({ result }) => (result ? describeQuality(result) : 'no current answer'))];
  return { name: 'Key figures', rows: [header, ...rows, quality] };
}

function inputSheet([baseline, ...others]: Side[]): OutputSheet {
  const rows = others.flatMap(({ scenario, content }) =>
    describeDifferences(baseline.content, content).map((text) => [scenario.name, text]),
  );
  return { name: 'Inputs', rows: [['Scenario', `Difference from ${baseline.scenario.name}`], ...rows], filter: true };
}

function jobSheet(sides: Side[]): OutputSheet {
  const header = sides.flatMap(({ scenario }) =>
    ['machines', 'end', 'lateness', 'change'].map((column) => `${scenario.name}: ${column}`),
  );
  const rows = jobRows(sides).map(({ job, outcomes }) => [
    job,
    ...outcomes.flatMap((outcome, index) => [
      outcome?.machines.join(', '),
      cellOf('moment', outcome?.end, sides[index]),
      cellOf('length', outcome?.lateness, sides[index]),
      JOB_CHANGES.filter(({ applies }) => applies(outcome))
        .map(({ name }) => name)
        .join(', '),
    ]),
  ]);
  return { name: 'Jobs', rows: [['Job', ...header], ...rows], filter: true };
}

export function comparisonSheets(sides: Side[]): OutputSheet[] {
  return [figureSheet(sides), inputSheet(sides), jobSheet(sides)];
}
