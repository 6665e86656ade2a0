import { listedMachines } from '../../../solver/plan/defaults.ts';
import type { Plan, PlanOperation } from '../../../solver/plan/schema.ts';
import type { ColumnGroup } from '../../editing/column-choice.ts';
import type { PlanNames } from '../../editing/names.ts';
import { isLaterStep } from '../../editing/routing.ts';
import type { ColumnOptions } from '../../grid/column.ts';
import {
  amountCodec,
  byMachineCodec,
  type Codec,
  flagCodec,
  type GridColumn,
  instantCodec,
  lengthCodec,
  lengthsCodec,
  listCodec,
  loadsCodec,
  numberCodec,
  textCodec,
  withField,
} from '../../grid/index.ts';
import { COST_PARTS, costPart, withCostPart } from './job-costs.ts';
import { jobGrid, type JobRow } from './job-routing.ts';

type Column = GridColumn<JobRow>;

type LengthField = 'duration' | 'durationByWorkers' | 'durationByLevel';

export function everydayColumns({ goal, workers, jobs = [] }: Plan): string[] {
  if (goal?.decide === 'loading') return ['load', 'cost.commit', 'cost.run', 'cost.rise'];
  if (goal?.decide === 'quota') return ['quantity', 'cost.commit', 'cost.run', 'cost.rise'];
  const forGoal = [
    goal?.risk === 'criticality' ? 'durationByLevel' : goal?.risk ? 'overrun' : '',
    goal?.minimize === 'missChance' ? 'variance' : '',
    workers ? 'durationByWorkers' : '',
    jobs.some((job) => (job.operations?.length ?? 1) > 1) ? 'step' : '',
  ];
  return ['product', 'quantity', 'due', 'duration', 'machines', 'family', 'setup', ...forGoal];
}

export function jobColumns({ frame, machine, family, product }: PlanNames): ColumnGroup<JobRow>[] {
  const [moment, deadline] = [instantCodec(frame), instantCodec(frame, 'end')];
  const minutes = byMachineCodec(machine);
  const job = jobGrid.ownerColumn.bind(jobGrid);
  const step = jobGrid.stepColumn.bind(jobGrid);
  const order = [
    jobGrid.idColumn('Job', 'the order number, or any name'),
    job('name', 'Name', textCodec, { width: 160 }),
    job('product', 'Product', product, {
      width: 160,
      hint: 'one from the catalog fills in the rest; clear a cell to return to its value',
    }),
    job('quantity', 'Quantity', amountCodec, { width: 80 }),
    job('due', 'Due', deadline, { width: 144, hint: 'type 19/1, Fri 14:00 or 2027-01-19; a day alone means its end' }),
  ];
  const work = [
    jobGrid.stepIdColumn(),
    lengthColumn('duration', 'Duration', minutes, {
      width: 128,
      hint: 'for the whole quantity: 90, 1:30, 1h 30m, or by machine, as Saw 1 = 90; Saw 2 = 2h',
      placeholder: otherLength,
    }),
    step('machines', 'Machines', listCodec(machine), {
      width: 170,
      hint: 'those that can run it',
      placeholder: (row) => listedMachines(jobGrid.stepOf(row))?.join(', ') ?? 'Any',
    }),
    familyColumn(family),
    step('setup', 'Setup', lengthCodec, { width: 84, hint: 'added to any changeover, whatever ran before' }),
    step('loads', 'Loads', loadsCodec, {
      width: 190,
      hint: 'visits by a server before the run, as flour = 3; sugar = 2',
    }),
    lengthColumn('durationByWorkers', 'Duration by workers', lengthsCodec, {
      width: 230,
      hint: 'with 1, 2, 3 … workers, as 60; 35; 25',
    }),
  ];
  const rules = [
    job('release', 'Earliest start', moment, { width: 144, hint: 'when its material is there' }),
    job('weight', 'Weight', amountCodec, { width: 68, hint: 'how much it counts in the goal; 2 is twice the usual' }),
    job('after', 'After', listCodec(textCodec), { hint: 'the jobs that must end first' }),
    job('sameMachine', 'Same machine', flagCodec, {
      width: 104,
      hint: 'all its steps run on one machine, with no other job between',
    }),
    step('pausable', 'May pause', flagCodec, { width: 88, hint: 'No keeps it from running across a break or a night' }),
  ];
  const uncertainty = [
    step('overrun', 'May overrun by', minutes, { hint: 'how much longer the run may take' }),
    step('setupOverrun', 'Setup may overrun', lengthCodec, { width: 132, hint: 'how much longer the setup may take' }),
    job('releaseDelay', 'Material may be late', lengthCodec, {
      width: 140,
      hint: 'how much later than its earliest start',
    }),
    step('variance', 'Variance', amountCodec, {
      width: 84,
      hint: 'of the run, in minutes squared: a spread of 10 minutes is 100',
    }),
    lengthColumn('durationByLevel', 'Duration by level', lengthsCodec, {
      width: 200,
      hint: 'the whole run at criticality 1, 2, 3 …, as 30; 45; 70',
    }),
  ];
  const floor = [
    innerColumn('pin', 'machine', 'Pinned machine', machine, { hint: 'optimizing never moves it from there' }),
    innerColumn('pin', 'start', 'Pinned start', moment, { width: 144, hint: 'optimizing never moves it from then' }),
    innerColumn('actual', 'machine', 'Started on', machine, { hint: 'the machine where it ran or is running' }),
    innerColumn('actual', 'start', 'Started', moment, { width: 144 }),
    innerColumn('actual', 'end', 'Finished', moment, { width: 144 }),
    innerColumn('actual', 'remaining', 'Remaining', lengthCodec, {
      width: 96,
      hint: 'working time left, if it is still running',
    }),
    innerColumn('actual', 'workers', 'Workers on it', numberCodec({ above: 0, whole: true }), { width: 104 }),
  ];
  const costs = [
    job('load', 'Capacity used', amountCodec, {
      width: 108,
      hint: 'what it takes of a machine’s capacity; 1 if empty',
    }),
    ...COST_PARTS.map(({ part, label, hint }): Column => ({
      key: `cost.${part}`,
      label,
      hint: `${hint}; Details sets it by machine`,
      codec: byMachineCodec(machine, amountCodec),
      isShared: true,
      value: (row) => (isLaterStep(row) ? undefined : costPart(row.owner, part)),
      withValue: (row, value) => ({ ...row, owner: withCostPart(row.owner, part, value as number | undefined) }),
    })),
  ];
  return Object.entries({
    Order: order,
    Work: work,
    Rules: rules,
    Uncertainty: uncertainty,
    'Pins and progress': floor,
    Costs: costs,
  }).map(([title, columns]) => ({ title, columns }));
}

/** An operation has one kind of length, so that giving one drops the others. */
function lengthColumn(field: LengthField, label: string, codec: Codec, options: ColumnOptions<JobRow>): Column {
  const alone = (operation: PlanOperation, value: unknown): PlanOperation => {
    const { duration: _plain, durationByWorkers: _byWorkers, durationByLevel: _byLevel, ...rest } = operation;
    return withField<PlanOperation>(value === undefined ? operation : rest, field, value);
  };
  return jobGrid.stepColumn(field, label, codec, {
    ...options,
    withValue: (row, value) => jobGrid.withStep(row, (operation) => alone(operation, value)),
  });
}

function otherLength(row: JobRow): string | undefined {
  const { durationByWorkers, durationByLevel } = jobGrid.stepOf(row);
  return durationByWorkers ? 'by workers' : durationByLevel && 'by level';
}

/** The first step's is the job's, which later steps inherit. */
function familyColumn(codec: Codec): Column {
  const isOwn = (row: JobRow): boolean => isLaterStep(row) || row.owner.operations?.[0].family !== undefined;
  return {
    key: 'family',
    label: 'Family',
    hint: 'decides the changeover, such as a colour or a tool',
    codec,
    value: (row) => (isOwn(row) ? jobGrid.stepOf(row).family : row.owner.family),
    placeholder: (row) => row.owner.family,
    withValue: (row, value) =>
      isOwn(row)
        ? jobGrid.withStep(row, (operation) => withField(operation, 'family', value))
        : { ...row, owner: withField(row.owner, 'family', value) },
  };
}

function innerColumn(
  field: 'pin' | 'actual',
  part: string,
  label: string,
  codec: Codec,
  options: ColumnOptions<JobRow>,
): Column {
  const partsOf = (operation: PlanOperation): Record<string, unknown> => operation[field] ?? {};
  return jobGrid.stepColumn(field, label, codec, {
    ...options,
    key: `${field}.${part}`,
    value: (row) => partsOf(jobGrid.stepOf(row))[part],
    withValue: (row, value) =>
      jobGrid.withStep(row, (operation) => {
        const parts = withField(partsOf(operation), part, value);
        return withField(operation, field, Object.keys(parts).length > 0 ? parts : undefined);
      }),
  });
}
