import { expect, test } from 'vitest';
import { compile } from '../../../../solver/plan/compile.ts';
import { applyFits, fitsFor, recordsOf } from './fit.ts';
import { applyRule } from './rules.ts';
import { summaryRows } from './summary.ts';

function contentAfter(...rules) {
  const content = {
    catalog: [{ id: 'Pipe', family: 'thin', operations: [{ perPiece: 1 }] }],
    plan: {
      format: 'shiftwright/1',
      changeovers: [
        {
          id: 'Dies',
          families: ['thin', 'wide'],
          times: [
            [0, 40],
            [20, null],
          ],
        },
      ],
      machines: [{ id: 'M1', changeovers: 'Dies' }, { id: 'M2' }],
      jobs: [
        { id: 'A', product: 'Pipe', family: 'thin', duration: 100 },
        { id: 'B', family: 'wide', duration: { M1: 50, M2: 70 }, setup: 10 },
        { id: 'Done', product: 'Pipe', family: 'thin', duration: 9, actual: { machine: 'M1', start: -9, end: 0 } },
      ],
    },
  };
  for (const [scope, rule] of rules) applyRule(content, scope, rule);
  return content;
}

const EVERYTHING = { by: 'everything' };

test('“may take 20% longer” reaches each machine’s time and the catalog, but no finished work', () => {
  const { plan, catalog } = contentAfter([EVERYTHING, { kind: 'longer', share: 0.2 }]);
  expect(plan.jobs.map(({ overrun }) => overrun)).toEqual([20, { M1: 10, M2: 14 }, undefined]);
  expect(catalog[0].operations[0].overrunShare).toBe(0.2);
});

test('a spread is two standard deviations, and reads back as it was entered', () => {
  const { plan } = contentAfter([
    { by: 'product', name: 'Pipe' },
    { kind: 'spread', share: 0.1 },
  ]);
  expect(plan.jobs[0]).toMatchObject({ overrun: 10, variance: 25 });
  expect(summaryRows(plan, 'product')).toMatchObject([
    { name: 'Pipe', jobs: 1, spread: '± 10%' },
    { name: undefined, spread: '' },
  ]);
});

test('a range replaces the planned time and keeps the machines', () => {
  const { plan } = contentAfter([
    { by: 'job', name: 'B' },
    { kind: 'range', shortest: 45, longest: 80, operation: 0 },
  ]);
  expect(plan.jobs[1]).toMatchObject({ duration: { M1: 45, M2: 45 }, overrun: 35 });
});

test('a family’s changeovers are those that lead to it', () => {
  const { plan } = contentAfter([
    { by: 'family', name: 'wide' },
    { kind: 'changeover', share: 0.5 },
  ]);
  expect(plan.changeovers[0].overruns).toEqual([
    [0, 20],
    [0, 0],
  ]);
  expect(plan.jobs[1].setupOverrun).toBe(5);
});

test('zero leaves no trace', () => {
  const rules = (amount) => [
    [EVERYTHING, { kind: 'spread', share: amount }],
    [EVERYTHING, { kind: 'changeover', share: amount }],
    [EVERYTHING, { kind: 'delivery', minutes: amount }],
  ];
  expect(contentAfter(...rules(0.3), ...rules(0))).toEqual(contentAfter());
});

test('a fit counts working minutes, counts a run once, and falls back on all records', () => {
  // Ten runs of 100 planned minutes took 101 to 110, each with a stop of 30 minutes in it.
  const starts = Array.from({ length: 10 }, (_, run) => 200 * run);
  const done = starts.map((start, run) => ({
    id: `D${run}`,
    product: 'Pipe',
    duration: 100,
    actual: { machine: 'M', start, end: start + 131 + run },
  }));
  const plan = {
    format: 'shiftwright/1',
    now: 2000,
    machines: [{ id: 'M', closed: starts.map((start) => ({ from: start + 10, to: start + 40 })) }],
    jobs: [...done, { id: 'Next', product: 'Pipe', duration: 200 }, { id: 'New', product: 'Duct', duration: 100 }],
  };
  const records = recordsOf(compile(plan));
  const fits = fitsFor(plan, [...records, ...records]);
  expect(fits).toMatchObject([
    { name: 'Pipe', records: 10, jobs: ['Next'] },
    { name: 'All other jobs', jobs: ['New'] },
  ]);
  expect(fitsFor(plan, records.slice(0, 4))).toEqual([]);
  applyFits(plan, fits);
  expect(plan.jobs.slice(-2)).toMatchObject([
    { overrun: 18, variance: 154 },
    { overrun: 9, variance: 38.5 },
  ]);
});
