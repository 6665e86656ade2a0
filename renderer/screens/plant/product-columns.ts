import type { Product, ProductOperation } from '../../../solver/plan/catalog.ts';
import type { ColumnGroup } from '../../editing/column-choice.ts';
import type { PlanNames } from '../../editing/names.ts';
import { RoutingGrid, type StepRow } from '../../editing/routing.ts';
import {
  byMachineCodec,
  choiceCodec,
  flagCodec,
  lengthCodec,
  listCodec,
  loadsCodec,
  numberCodec,
  percentCodec,
  pieceTimeCodec,
  textCodec,
} from '../../grid/index.ts';

export type ProductRow = StepRow<Product>;

export const EVERYDAY_COLUMNS = [
  'family',
  'step',
  'machines',
  'perPiece',
  'perBatch',
  'batchSize',
  'setup',
  'overrunShare',
];

export const productGrid = new RoutingGrid<Product, ProductOperation>({
  firstId: 'Product 1',
  create: (id) => ({ id, operations: [{}] }),
  stepsOf: (product) => product.operations,
  ownSteps: (product) => product.operations,
  withSteps: (product, operations) => ({ ...product, operations }),
});

export function productColumns({ machine: anyMachine, family }: PlanNames): ColumnGroup<ProductRow>[] {
  const machine = choiceCodec(anyMachine.choices!, 'machine', 'Add it under Machines.');
  const product = productGrid.ownerColumn.bind(productGrid);
  const step = productGrid.stepColumn.bind(productGrid);
  const machinesOf = (row: ProductRow): string => {
    const { perPiece } = productGrid.stepOf(row);
    return typeof perPiece === 'object' ? Object.keys(perPiece).join(', ') : 'Any';
  };
  return [
    {
      title: 'Product',
      columns: [
        { ...productGrid.idColumn('Product', 'its article number, or any name'), width: 170 },
        product('name', 'Name', textCodec, { width: 170 }),
        product('family', 'Family', family, {
          placeholder: 'Its own',
          hint: 'decides the changeover, such as a colour or a tool',
        }),
      ],
    },
    {
      title: 'Routing',
      columns: [
        productGrid.stepIdColumn(),
        step('machines', 'Machines', listCodec(machine), {
          width: 180,
          placeholder: machinesOf,
          hint: 'those that can run this step',
        }),
        step('perPiece', 'Per piece', byMachineCodec(machine, pieceTimeCodec), {
          width: 110,
          hint: 'minutes, or 12 s; by machine, as Saw 1 = 2; Saw 2 = 3',
        }),
        step('perBatch', 'Per batch', lengthCodec, { width: 92, hint: 'added for each batch' }),
        step('batchSize', 'Batch size', numberCodec({ above: 0 }), {
          width: 88,
          hint: 'pieces in a batch; if empty, a job is one batch',
        }),
        step('setup', 'Setup', lengthCodec, { width: 84, hint: 'added to any changeover' }),
        step('overrunShare', 'May overrun', percentCodec, { width: 100, hint: '20% lets the run take a fifth longer' }),
        step('loads', 'Loads', loadsCodec, {
          width: 200,
          hint: 'visits by a server before the run, as flour = 3; sugar = 2',
        }),
      ],
    },
    {
      title: 'Seldom needed',
      columns: [
        step('setupOverrun', 'Setup may overrun', lengthCodec, { width: 132 }),
        step('family', 'Family of the step', family, {
          key: 'stepFamily',
          width: 132,
          hint: 'where it differs from the product’s',
        }),
        step('pausable', 'May pause', flagCodec, {
          width: 88,
          hint: 'No keeps it from running across a break or a night',
        }),
        product('sameMachine', 'Same machine', flagCodec, {
          width: 104,
          hint: 'all its steps run on one machine, with no other job between',
        }),
      ],
    },
  ];
}
