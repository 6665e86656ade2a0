import { expect, test } from 'vitest';
import type { Plan } from '../../solver/plan/schema.ts';
import { exportWorkbook } from '../sheets/export/export-plan.ts';
import { type Files, imported, PRAGUE } from '../sheets/testing/files.ts';
import { mergeImport, type MergeMode } from './imported.ts';

const actual = { machine: 'Saw', start: 0, remaining: 5 };
const plan: Plan = {
  format: 'shiftwright/1',
  ...PRAGUE,
  machines: [{ id: 'Saw', speed: 2 }, { id: 'Drill' }],
  jobs: [
    { id: 'A', duration: 10, weight: 3, due: 60, actual },
    { id: 'B', duration: 10, pin: { machine: 'Saw' }, after: ['C'] },
    { id: 'C', duration: 10 },
  ],
};
const catalog = [
  { id: 'Stool', family: 'Oak', operations: [{ perPiece: 2, perBatch: 5, batchSize: 4, overrunShare: 0.1 }] },
];
const DAILY = { 'jobs.csv': 'Job,Duration,Due\nA,20,\nB,30,90\nD,40,' };

const merged = (files: Files, mode: MergeMode, into = plan) =>
  mergeImport(into, imported(files, { into: { plan: into, catalog } }), mode);

test('a daily list replaces the jobs, and keeps pins, progress and what it has no column for', () => {
  const merge = merged(DAILY, 'replace');
  expect(merge.plan.jobs).toEqual([
    { id: 'A', duration: 20, weight: 3, actual },
    { id: 'B', duration: 30, due: 90, pin: { machine: 'Saw' }, after: [] },
    { id: 'D', duration: 40 },
  ]);
  expect(merge.jobs).toEqual({ added: 1, updated: 2, removed: 1, kept: 0 });
  expect(merge.plan.machines).toEqual(plan.machines);
});

test('adding leaves known jobs alone, and updating drops none', () => {
  expect(merged(DAILY, 'add').plan.jobs?.map((job) => job.duration)).toEqual([10, 10, 10, 40]);
  expect(merged(DAILY, 'update').plan.jobs?.map((job) => job.duration)).toEqual([20, 30, 10, 40]);
});

test('a pin to a machine that can no longer run the job goes, with a note', () => {
  const merge = merged({ 'jobs.csv': 'Job,Duration,Machine\nB,5,drill' }, 'update');
  expect(merge.plan.jobs?.[1]).toEqual({ id: 'B', duration: 5, machines: ['Drill'], after: ['C'] });
  expect(merge.notes).toEqual([expect.stringContaining('B loses its pin')]);
});

test('a product and a quantity are enough, and a new family joins the table', () => {
  const changeovers = [{ id: 'T', families: ['Ash'], times: [[4]] }];
  const merge = merged({ 'jobs.csv': 'Job,Product,Qty\nE,Stool,10' }, 'add', {
    ...plan,
    changeovers,
    machines: [{ id: 'Saw', changeovers: 'T' }],
    jobs: [],
  });
  // 10 pieces of 2 minutes, and 3 batches of 5.
  expect(merge.plan.jobs).toEqual([
    { id: 'E', product: 'Stool', family: 'Oak', quantity: 10, duration: 35, overrun: 3.5 },
  ]);
  expect(merge.plan.changeovers?.[0].times).toEqual([
    [4, 0],
    [0, 0],
  ]);
});

test('a duration in the sheet overrides the product, which gives the rest', () => {
  const { jobs } = merged({ 'jobs.csv': 'Job,Product,Duration\nE,Stool,50' }, 'replace').plan;
  expect(jobs).toEqual([{ id: 'E', product: 'Stool', family: 'Oak', duration: 50, overrun: 5 }]);
});

test('a workbook with another start keeps its moments', () => {
  const other = exportWorkbook({ ...plan, start: '2027-01-19T06:00', jobs: [{ id: 'F', duration: 5, due: 120 }] });
  expect(merged({ 'a.xlsx': other }, 'add').plan.jobs?.at(-1)?.due).toBe('2027-01-19T08:00');
});
