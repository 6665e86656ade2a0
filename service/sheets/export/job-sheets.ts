import { operationId, operationsOf } from '../../../solver/plan/defaults.ts';
import type { PlanCost, PlanJob, PlanOperation } from '../../../solver/plan/schema.ts';
import { joinList, joinPairs } from '../../../solver/plan/editing/typed-list.ts';
import type { OutputSheet } from '../write-workbook.ts';
import { byMachineCell, flagCell, instantCell, listCell, type OutputRow, sheetOf } from './cells.ts';

type JobRow = OutputRow<'jobs'>;

export function jobsSheet(jobs: PlanJob[]): OutputSheet[] {
  return sheetOf('jobs', jobs.flatMap(rowsOfJob), ['machines', 'family', 'due']);
}

export function costsSheet(jobs: PlanJob[]): OutputSheet[] {
  const rows = jobs.flatMap(({ id: job, cost }): OutputRow<'costs'>[] => {
    if (!cost) return [];
    const entries = Object.entries(cost);
    const isByMachine = entries.some(([, value]) => typeof value === 'object');
    return isByMachine
      ? entries.map(([machine, own]) => ({ job, machine, ...(own as PlanCost) }))
      : [{ job, ...(cost as PlanCost) }];
  });
  return sheetOf('costs', rows);
}

/** Each row repeats its job's own columns, so that the sheet can be sorted and filtered. */
function rowsOfJob(job: PlanJob): JobRow[] {
  const operations = operationsOf(job);
  const families = operations.map((operation) => operation.family ?? job.family);
  const own: JobRow = {
    job: job.id,
    name: job.name,
    product: job.product,
    // The import takes the first Family as the job's, unless this column says otherwise.
    jobFamily: families.find((family) => family !== undefined) === job.family ? undefined : (job.family ?? job.id),
    quantity: job.quantity,
    release: instantCell(job.release),
    releaseDelay: job.releaseDelay,
    due: instantCell(job.due),
    weight: job.weight,
    after: job.after?.length ? joinList(job.after) : undefined,
    sameMachine: flagCell(job.sameMachine),
    load: job.load,
  };
  return operations.flatMap((operation, position) => {
    const id = operations.length > 1 ? operationId(job, position) : job.operations?.[0].id;
    const shared = { ...own, operation: id, family: families[position], ...operationCells(operation) };
    return timeCells(operation).map((times) => ({ ...shared, ...times }));
  });
}

function operationCells({ loads, pin, actual, ...operation }: PlanOperation): JobRow {
  const series = (minutes?: number[]): string | undefined => minutes?.join('; ');
  return {
    setup: operation.setup,
    setupOverrun: operation.setupOverrun,
    loads: loads?.length ? joinPairs(loads.map(({ item, duration }) => [item, String(duration)])) : undefined,
    pausable: flagCell(operation.pausable),
    variance: operation.variance,
    durationByWorkers: series(operation.durationByWorkers),
    durationByLevel: series(operation.durationByLevel),
    pinMachine: pin?.machine,
    pinStart: instantCell(pin?.start),
    actualMachine: actual?.machine,
    actualStart: instantCell(actual?.start),
    actualEnd: instantCell(actual?.end),
    remaining: actual?.remaining,
    actualWorkers: actual?.workers,
  };
}

/** A row for each machine where rows can say it all, or else one row with the machines inside its cells. */
function timeCells({ duration, overrun = {}, machines }: PlanOperation): JobRow[] {
  if (typeof duration === 'object' && typeof overrun === 'object' && !machines) {
    const overruns = new Map(Object.entries(overrun));
    const durations = Object.entries(duration);
    if (durations.length > 1 && [...overruns.keys()].every((machine) => Object.hasOwn(duration, machine))) {
      return durations.map(([machine, minutes]) => ({
        machines: joinList([machine]),
        duration: minutes,
        overrun: overruns.get(machine),
      }));
    }
  }
  const hasOverrun = typeof overrun === 'number' || Object.keys(overrun).length > 0;
  return [
    {
      machines: listCell(machines),
      duration: byMachineCell(duration),
      overrun: hasOverrun ? byMachineCell(overrun) : undefined,
    },
  ];
}
