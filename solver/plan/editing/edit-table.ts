import { defined } from '../catalog.ts';
import { familyOf, listedMachines, operationsOf } from '../defaults.ts';
import type { Plan, PlanTable } from '../schema.ts';

/** A job with no family is a family of its own, so more than this is likelier a missing column than a real table. */
const MOST_NEW_FAMILIES = 200;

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

/** The families and load items that the plan may ask of a table, and that it lacks. None if there are implausibly many. */
export function lackingFamilies({ machines = [], servers = [], jobs = [] }: Plan, table: PlanTable): string[] {
  const timed = machines.filter((machine) => machine.changeovers === table.id);
  const movers = servers.filter((server) => server.changeovers === table.id);
  const timedIds = new Set(timed.map(({ id }) => id));
  const visitedIds = new Set(movers.flatMap((server) => server.machines ?? machines.map(({ id }) => id)));
  const withTable = new Set(machines.flatMap(({ id, changeovers }) => (changeovers === undefined ? [] : id)));
  const needed = new Set(timed.flatMap((machine) => machine.family ?? []));
  for (const job of timedIds.size + visitedIds.size > 0 ? jobs : []) {
    for (const operation of operationsOf(job)) {
      const eligible = listedMachines(operation) ?? [...timedIds, ...visitedIds];
      const visited = eligible.filter((id) => visitedIds.has(id));
      const hasVisitedSetup = visited.some((id) => operation.setup || withTable.has(id));
      if (hasVisitedSetup || eligible.some((id) => timedIds.has(id))) needed.add(familyOf(job, operation));
      if (visited.length > 0) for (const { item } of operation.loads ?? []) if (item !== undefined) needed.add(item);
    }
  }
  for (const family of table.families) needed.delete(family);
  return needed.size > MOST_NEW_FAMILIES ? [] : [...needed];
}
