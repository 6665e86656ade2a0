import { describe, expect, test } from 'vitest';
import { jobFromProduct, type Product } from '../../solver/plan/catalog.ts';
import { followCatalog, followProducts } from './product-jobs.ts';
import { type Data, usersOf, withoutReferences, withRenamed } from './references.ts';

describe('references', () => {
  const data: Data = {
    plan: {
      format: 'shiftwright/1',
      servers: [{ id: 'Eva', machines: ['run', 'Drill'] }],
      jobs: [
        { id: 'A', operations: [{ duration: { run: 5, Drill: 6 }, pin: { machine: 'run' } }] },
        { id: 'B', duration: 5, cost: { run: 3 } },
      ],
      goal: { budget: { limits: [{ atMost: 1, terms: [{ job: 'A', machine: 'run' }, { job: 'B' }] }] } },
    },
    catalog: [{ id: 'Stool', operations: [{ machines: ['run'] }] }],
  };

  test('a rename reaches every use, and spares a cost whose part has the same name', () => {
    const renamed = withRenamed(data, 'machine', new Map([['run', '__proto__']]));
    expect(JSON.stringify(renamed)).toBe(JSON.stringify(data).replaceAll(/"run"(?!:3)/g, '"__proto__"'));
    expect(renamed.plan.jobs![1]).toBe(data.plan.jobs![1]);
  });

  test('a deletion names its users and leaves nothing dangling', () => {
    const gone = new Set(['run']);
    expect([...usersOf(data, 'machine', gone)].map(([kind, ids]) => [kind, ...ids])).toEqual([
      ['job', 'A'],
      ['server', 'Eva'],
      ['product', 'Stool'],
      ['goal', ''],
    ]);
    const { plan } = withoutReferences(data, 'machine', gone);
    expect(plan.jobs![0].operations).toEqual([{ duration: { Drill: 6 } }]);
    expect(plan.goal?.budget?.limits?.[0].terms).toEqual([{ job: 'B' }]);
  });
});

describe('a job made from a product', () => {
  const stool: Product = { id: 'Stool', family: 'Oak', operations: [{ perPiece: 2, setup: 5 }] };
  const table: Product = {
    id: 'Table',
    operations: [
      { id: 'Cut', perPiece: 10 },
      { id: 'Glue', perBatch: 30 },
    ],
  };
  const products = new Map<string | undefined, Product>([stool, table].map((product) => [product.id, product]));
  const job = { ...jobFromProduct(stool, { id: 'A', quantity: 10, due: 60 }), setup: 9 };

  test('follows its quantity, but for what the planner has set', () => {
    expect(followCatalog(job, { ...job, quantity: 20 }, products)).toEqual({ ...job, quantity: 20, duration: 40 });
  });

  test("returns to the product's value where a cell is cleared", () => {
    expect(followCatalog(job, { ...job, setup: undefined }, products).setup).toBe(5);
  });

  test('takes the routing of another product', () => {
    expect(followCatalog(job, { ...job, product: 'Table' }, products)).toEqual(
      jobFromProduct(table, { id: 'A', quantity: 10, due: 60 }),
    );
  });

  test('follows an edit of its product unless it has started', () => {
    const started = { ...job, id: 'B', actual: { machine: 'Saw', start: 0, end: 20 } };
    const slower = { ...stool, operations: [{ perPiece: 3, setup: 6 }] };
    expect(followProducts([job, started], [stool], [slower])).toEqual([{ ...job, duration: 30 }, started]);
  });
});
