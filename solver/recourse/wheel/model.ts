import type { Plan } from '../../plan/schema.ts';

/** Families in cyclic order. */
export type Wheel = ArrayLike<number>;

/** Changeover times by arc, `before * size + after`. Infinity forbids, as it does on the diagonal. */
export type Times = Float64Array;

export interface WheelModel {
  families: string[];
  size: number;
  nominal: Times;
  /** By arc; 0 where the arc is forbidden. */
  overruns: Float64Array;
  /** How many arcs may overrun. It is whole unless `isPartial`. */
  budget: number;
  isPartial: boolean;
  /** If there are any, they take the place of the overruns. */
  outcomes: Times[];
  /** How many changeovers a repair may replace: 0, or at least 3, as fewer cannot give another wheel. */
  replaced: number;
  skipped: number;
  /** The family that is never skipped, and with which the wheel is written. */
  anchor: number;
}

/** Reads a valid plan that decides a wheel. */
export function wheelModelOf(plan: Plan): WheelModel {
  const { table: tableId, budget = {}, recourse = {}, outcomes = [], anchor = '' } = plan.goal!;
  const { families, times, overruns } = plan.changeovers!.find(({ id }) => id === tableId)!;
  const size = families.length;
  const isAllowed = (before: number, after: number): boolean => before !== after && times[before][after] !== null;
  const byArc = (matrix: (number | null)[][] | undefined, forbidden: number): Float64Array =>
    Float64Array.from({ length: size * size }, (_, arc) => {
      const [before, after] = [Math.floor(arc / size), arc % size];
      return isAllowed(before, after) ? (matrix?.[before][after] ?? 0) : forbidden;
    });
  const replaced = Math.min(recourse.replace ?? 0, size);
  return {
    families,
    size,
    nominal: byArc(times, Infinity),
    overruns: byArc(overruns, 0),
    budget: Math.min(budget.partial ? (budget.overruns ?? 0) : Math.floor(budget.overruns ?? 0), size * size),
    isPartial: budget.partial === true,
    outcomes: outcomes.map((matrix) => byArc(matrix as (number | null)[][], Infinity)),
    replaced: replaced >= 3 ? replaced : 0,
    skipped: recourse.skip ?? 0,
    anchor: Math.max(0, families.indexOf(anchor)),
  };
}

export function hasRepairs({ replaced, skipped }: WheelModel): boolean {
  return replaced > 0 || skipped > 0;
}

/** The arcs of a wheel, which may leave families out. */
export function arcsOf({ size }: WheelModel, wheel: Wheel): number[] {
  return Array.from(wheel, (family, place) => family * size + wheel[(place + 1) % wheel.length]);
}

export function timeOf(arcs: number[], times: Times): number {
  let total = 0;
  for (const arc of arcs) total += times[arc];
  return total;
}

/** The cycle that these arcs form, from the anchor on. */
export function wheelAlong({ size, anchor }: WheelModel, arcs: number[]): number[] {
  const successor = new Map(arcs.map((arc) => [Math.floor(arc / size), arc % size]));
  const wheel = [anchor];
  while (wheel.length < arcs.length) wheel.push(successor.get(wheel.at(-1)!)!);
  return wheel;
}

export function familiesOf(model: WheelModel, wheel: Wheel): string[] {
  return wheelAlong(model, arcsOf(model, wheel)).map((family) => model.families[family]);
}

export function wheelOf({ families }: WheelModel, ids: string[]): number[] {
  return ids.map((id) => families.indexOf(id));
}
