import { defined } from './catalog.ts';
import type { PlanTable } from './schema.ts';

type Times = (number | null)[];

/** The table over another list of families. Pairs that it had keep their times, and new ones take none. */
export function withFamilies(table: PlanTable, families: string[]): PlanTable {
  const indexOf = new Map(table.families.map((family, index) => [family, index]));
  const sources = families.map((family) => indexOf.get(family) ?? -1);
  const pick = (times: Times | undefined): Times =>
    sources.map((source) => (times?.[source] === undefined ? 0 : times[source]));
  const square = (matrix: Times[]): Times[] => sources.map((source) => pick(matrix[source]));
  return defined({
    id: table.id,
    families,
    times: square(table.times),
    first: table.first && pick(table.first),
    overruns: table.overruns && square(table.overruns),
  });
}
