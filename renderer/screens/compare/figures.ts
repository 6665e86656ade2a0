import { isEqual } from '../../../service/model/patch.ts';
import type { PlanGoal } from '../../../solver/plan/schema.ts';
import type { KeyFigures } from '../../../solver/schedule/reports/key-figures.ts';
import { formatObjective, objectiveName } from '../../format/goal.ts';
import { formatLength, formatNumber, formatPercent, formatSigned } from '../../format/numbers.ts';
import { riskFigures } from './risk-figures.ts';
import { offsetOf, type Side } from './side.ts';

export type Unit = 'moment' | 'length' | 'share' | 'number';

export interface Figure {
  name: string;
  /** The heading that it stands under, if not among the key figures. */
  group?: string;
  unit: Unit;
  /** Absent where neither direction is better as such. */
  better?: 'lower' | 'higher';
  valueOf(side: Side): number | undefined;
}

export interface FigureCell {
  value?: number;
  text: string;
  /** Against the baseline; absent where there is none. */
  difference?: { value: number; text: string; verdict?: 'better' | 'worse' };
  isBest: boolean;
}

export interface FigureRow {
  figure: Figure;
  cells: FigureCell[];
}

const TOLERANCE: Record<Unit, number> = { moment: 1e-3, length: 1e-3, share: 5e-4, number: 1e-6 };

function keyFigure(
  name: string,
  unit: Unit,
  better: Figure['better'],
  pick: (figures: KeyFigures) => number | undefined,
): Figure {
  return { name, unit, better, valueOf: ({ scheduled }) => scheduled && pick(scheduled.figures) };
}

const ifDue = (figures: KeyFigures, value: number): number | undefined => (figures.jobsWithDue > 0 ? value : undefined);

export const FIGURES: Figure[] = [
  keyFigure('Finish', 'moment', 'lower', (figures) => figures.finish),
  keyFigure('On time', 'share', 'higher', (figures) => figures.onTimeShare),
  keyFigure('Late jobs', 'number', 'lower', (figures) => ifDue(figures, figures.lateJobs)),
  keyFigure('Lateness', 'length', 'lower', (figures) => ifDue(figures, figures.lateness)),
  keyFigure('Changeover time', 'length', 'lower', (figures) => figures.changeoverTime),
  keyFigure('Waiting for a server', 'length', 'lower', (figures) =>
    figures.servers.length > 0 ? figures.serverWait : undefined,
  ),
  keyFigure('Machine utilisation', 'share', undefined, (figures) => figures.machineUtilisation),
  keyFigure('Server utilisation', 'share', undefined, (figures) => figures.serverUtilisation),
];

function unitOf(goal: PlanGoal = {}): Unit {
  if (goal.decide === 'wheel') return 'length';
  if (goal.decide === 'loading' || goal.decide === 'quota' || goal.minimize === 'lateJobs') return 'number';
  if (goal.minimize === 'missChance') return 'share';
  return (goal.minimize ?? 'makespan') === 'makespan' && goal.risk !== 'regret' ? 'moment' : 'length';
}

/** A row for each goal among the sides. Values of different goals, or of different protection, are not comparable. */
function goalFigures(sides: Side[]): Figure[] {
  const essence = ({ content }: Side): PlanGoal => ({ ...content.plan.goal, then: undefined });
  const goals = sides
    .map(essence)
    .filter((goal, index, all) => all.findIndex((other) => isEqual(goal, other)) === index);
  return goals.map((goal) => ({
    name: `Goal: ${objectiveName(goal).toLowerCase()}`,
    unit: unitOf(goal),
    better: 'lower',
    valueOf: (side) => (isEqual(essence(side), goal) ? side.result?.objective : undefined),
  }));
}

function write(unit: Unit, value: number, side: Side): string {
  if (unit === 'moment') return formatObjective(undefined, value, side.dates);
  return unit === 'length' ? formatLength(value) : unit === 'share' ? formatPercent(value, 1) : formatNumber(value);
}

function writeDifference(unit: Unit, size: number): string {
  if (unit === 'share') return `${formatNumber(100 * size, 1)} points`;
  return unit === 'number' ? formatNumber(size) : formatLength(size);
}

function rowOf(figure: Figure, sides: Side[]): FigureRow {
  const { unit, better } = figure;
  const reference = sides.find((side) => side.scheduled);
  const values = sides.map((side) => figure.valueOf(side));
  const comparable = values.map((value, index) =>
    value === undefined ? NaN : value + (unit === 'moment' ? offsetOf(sides[index], reference) : 0),
  );
  const costs = comparable.map((value) => (better === 'higher' ? -value : value));
  const known = costs.filter((cost) => !Number.isNaN(cost));
  const isLeast = (cost: number): boolean => cost <= Math.min(...known) + TOLERANCE[unit];

  const cells = values.map((value, index): FigureCell => {
    if (value === undefined) return { text: '–', isBest: false };
    const cell = {
      value,
      text: write(unit, value, sides[index]),
      isBest: !!better && isLeast(costs[index]) && !known.every(isLeast),
    };
    const change = comparable[index] - comparable[0];
    if (!(Math.abs(change) > TOLERANCE[unit])) return cell;
    const verdict = better && (costs[index] < costs[0] ? 'better' : 'worse');
    return {
      ...cell,
      difference: { value: change, text: formatSigned(change, (size) => writeDifference(unit, size)), verdict },
    };
  });
  return { figure, cells };
}

/** The first side is the baseline. Figures that no side has are left out, as is a goal that only repeats one. */
export function figureRows(sides: Side[]): FigureRow[] {
  const repeats = (goal: Figure): boolean =>
    FIGURES.some(
      (figure) => figure.unit === goal.unit && sides.every((side) => figure.valueOf(side) === goal.valueOf(side)),
    );
  return [...goalFigures(sides).filter((goal) => !repeats(goal)), ...FIGURES, ...riskFigures(sides)]
    .map((figure) => rowOf(figure, sides))
    .filter(({ cells }) => cells.some(({ value }) => value !== undefined));
}
