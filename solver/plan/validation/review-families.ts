import { familyOf, listedMachines, operationsOf } from '../defaults.ts';
import type { PlanPath } from '../issue.ts';
import { operationPath } from './review-jobs.ts';
import type { Review } from './review.ts';
import type { PlanMachine, PlanOperation, PlanTable } from '../schema.ts';

/** The tables that time work on one machine: its own, and those of the servers who may come to it. */
interface Station {
  table: PlanTable | undefined;
  transferTables: PlanTable[];
}

function stationsOf(review: Review): Map<string, Station> {
  const { machines = [], servers = [], changeovers = [] } = review.plan;
  const tables = new Map<string | undefined, PlanTable>(changeovers.map((table) => [table.id, table]));
  const alike = new Map<string, Station>();
  const stationOf = (machine: PlanMachine): Station => {
    const visitors = servers.filter((server) => server.machines?.includes(machine.id) ?? true);
    const transferIds = machine.needsServer === false ? [] : [...new Set(visitors.map((one) => one.changeovers))];
    const key = JSON.stringify([machine.changeovers, transferIds]);
    const transferTables = transferIds.flatMap((id) => tables.get(id) ?? []);
    if (!alike.has(key)) alike.set(key, { table: tables.get(machine.changeovers), transferTables });
    return alike.get(key) as Station;
  };
  return new Map(machines.map((machine) => [machine.id, stationOf(machine)]));
}

function mayNeedSetup(operation: PlanOperation, table: PlanTable | undefined, family: string): boolean {
  const column = table?.families.indexOf(family) ?? -1;
  return Boolean(operation.setup || table?.first?.[column] || table?.times.some((row) => row[column]));
}

/** Every family or item that a table may be asked about must be in it. */
export function reviewFamilies(review: Review): void {
  const { machines = [], jobs = [], changeovers = [] } = review.plan;
  if (changeovers.length === 0) return;
  const stations = stationsOf(review);
  const allStations = [...new Set(stations.values())];
  const familiesOf = new Map(changeovers.map((table) => [table, new Set(table.families)]));
  const require = (path: PlanPath, table: PlanTable | undefined, family: string | undefined): void => {
    if (!table || (family !== undefined && familiesOf.get(table)?.has(family))) return;
    const lack = family === undefined ? 'needs an item for this load' : `has no family "${family}"`;
    review.report(path, `changeover table "${table.id}" ${lack}. Add it, or use a family that the table has.`);
  };

  machines.forEach(({ id, family }, index) => {
    if (family !== undefined) require(['machines', index, 'family'], stations.get(id)?.table, family);
  });
  const lastStarted = new Map<string, { start: number; path: PlanPath; family: string }>();
  jobs.forEach((job, jobIndex) => {
    operationsOf(job).forEach((operation, position) => {
      const path = operationPath(job, jobIndex, position);
      const family = familyOf(job, operation);
      const { actual, pin, loads = [] } = operation;
      if (actual) {
        const start = review.instant([...path, 'actual', 'start'], actual.start);
        if (start >= (lastStarted.get(actual.machine)?.start ?? start)) {
          lastStarted.set(actual.machine, { start, path, family });
        }
        return;
      }
      const listed = pin?.machine === undefined ? listedMachines(operation) : [pin.machine];
      const used = listed ? [...new Set(listed.flatMap((id) => stations.get(id) ?? []))] : allStations;
      for (const table of new Set(used.map((station) => station.table))) require([...path, 'family'], table, family);
      for (const table of new Set(used.flatMap((station) => station.transferTables))) {
        const served = used.filter((station) => station.transferTables.includes(table));
        if (served.some((station) => mayNeedSetup(operation, station.table, family))) {
          require([...path, 'family'], table, family);
        }
        loads.forEach((load, index) => {
          if (load.duration > 0) require([...path, 'loads', index, 'item'], table, load.item);
        });
      }
    });
  });
  for (const [machine, { path, family }] of lastStarted) {
    require([...path, 'family'], stations.get(machine)?.table, family);
  }
}
