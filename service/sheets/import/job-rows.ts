import { defined } from '../../../solver/plan/catalog.ts';
import type { PlanJob, PlanOperation } from '../../../solver/plan/schema.ts';
import type { Row } from '../files/sheet.ts';
import type { TableReader } from './table-reader.ts';

export type JobFacts = Omit<PlanJob, keyof PlanOperation | 'operations' | 'cost' | 'after'> & { jobFamily?: string };
export type OperationFacts = Omit<PlanOperation, 'id' | 'duration' | 'overrun' | 'machines'>;

/** One row of a Jobs sheet, in three parts: what it says of its job, of its operation, and of its machines. */
export interface JobRow extends Pick<PlanOperation, 'duration' | 'overrun' | 'machines'> {
  reader: TableReader<'jobs'>;
  row: Row;
  job: string;
  operation?: string;
  jobFacts: JobFacts;
  operationFacts: OperationFacts;
}

export function readJobRow(reader: TableReader<'jobs'>, row: Row): JobRow | undefined {
  const { columns } = reader;
  const job = columns.job.require(row).text(row);
  const machines = columns.machines.machines(row);
  const parts = {
    operation: columns.operation.text(row),
    machines,
    duration: columns.duration.lengthByMachine(row),
    overrun: columns.overrun.lengthByMachine(row),
    jobFacts: readJobFacts(reader, row),
    operationFacts: readOperationFacts(reader, row, machines),
  };
  return job === undefined ? undefined : { reader, row, job, ...parts };
}

function readJobFacts(reader: TableReader<'jobs'>, row: Row): JobFacts {
  const { columns } = reader;
  return defined({
    name: columns.name.text(row),
    product: columns.product.text(row),
    jobFamily: columns.jobFamily.family(row),
    quantity: columns.quantity.number(row),
    release: reader.instant('release', row),
    releaseDelay: columns.releaseDelay.length(row),
    due: reader.instant('due', row, 'end'),
    weight: columns.weight.number(row),
    sameMachine: columns.sameMachine.flag(row),
    load: columns.load.number(row),
  });
}

function readOperationFacts(reader: TableReader<'jobs'>, row: Row, machines?: string[]): OperationFacts {
  const { columns } = reader;
  const pin = { machine: columns.pinMachine.machine(row), start: reader.instant('pinStart', row) };
  return defined({
    family: columns.family.family(row),
    setup: columns.setup.length(row),
    setupOverrun: columns.setupOverrun.length(row),
    loads: columns.loads.namedLengths(row)?.map(([item, duration]) => defined({ item, duration })),
    pausable: columns.pausable.flag(row),
    variance: columns.variance.number(row),
    durationByWorkers: columns.durationByWorkers.lengths(row),
    durationByLevel: columns.durationByLevel.lengths(row),
    pin: pin.machine === undefined && pin.start === undefined ? undefined : defined(pin),
    actual: readActual(reader, row, machines),
  });
}

function readActual(reader: TableReader<'jobs'>, row: Row, machines?: string[]): PlanOperation['actual'] {
  const { actualMachine, actualStart, actualEnd, remaining, actualWorkers } = reader.columns;
  if (actualMachine.isBlank(row) && actualStart.isBlank(row) && actualEnd.isBlank(row)) return undefined;
  actualStart.require(row);
  const machine = actualMachine.machine(row) ?? (machines?.length === 1 ? machines[0] : undefined);
  const start = reader.instant('actualStart', row);
  const rest = {
    end: reader.instant('actualEnd', row, 'end'),
    remaining: remaining.length(row),
    workers: actualWorkers.number(row),
  };
  if (machine === undefined || !reader.has('actualStart') || (actualEnd.isBlank(row) && remaining.isBlank(row))) {
    const needs = 'Actual machine, Actual start, and Actual end or Remaining time';
    return reader.context.findings.error(`${reader.place(row)}: an operation that has started needs ${needs}.`);
  }
  return start === undefined ? undefined : defined({ machine, start, ...rest });
}
