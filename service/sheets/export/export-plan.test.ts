import { CFB, read } from '@e965/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Plan } from '../../../solver/plan/schema.ts';
import { findIssues } from '../../../solver/plan/validation/validate.ts';
import { anyPlan, spelledAlike } from '../testing/any-plan.ts';
import { imported, PRAGUE } from '../testing/files.ts';
import { exportCsv, exportWorkbook } from './export-plan.ts';
import { templateWorkbook } from './template.ts';

const plan: Plan = {
  format: 'shiftwright/1',
  ...PRAGUE,
  machines: [{ id: 'Saw' }],
  servers: [{ id: '@Eva' }],
  jobs: [{ id: '=1+1', product: '-5', duration: 60, setup: 30, machines: ['Saw'], due: '2027-01-18T07:00' }],
};
const result = {
  schedule: [
    { job: '=1+1', operation: '1', machine: 'Saw', start: 30, end: 90, setup: { start: 0, end: 30, server: '@Eva' } },
  ],
  measures: { makespan: 90, completion: 90, tardiness: 30, lateJobs: 1, setupTime: 30 },
};

test('a workbook imports, with no options and no warnings, as the plan that it was written from', () => {
  const validPlans = anyPlan.filter((candidate) => findIssues(candidate).length === 0);
  fc.assert(
    fc.property(validPlans, (original) => {
      const again = imported({ 'plan.xlsx': exportWorkbook(original) });
      expect(again.warnings).toEqual([]);
      expect(spelledAlike(again.plan)).toEqual(spelledAlike(original));
    }),
    { numRuns: 60 },
  );
});

test('the schedule has real date cells, and text that looks like a formula stays text', () => {
  const { Sheets, SheetNames } = read(exportWorkbook(plan, result), { cellNF: true });
  expect(SheetNames.slice(0, 3)).toEqual(['Schedule by machine', 'Schedule by server', 'Key figures']);
  const { A2: server, C2: end, F2: job } = Sheets['Schedule by server'];
  expect(end).toMatchObject({ t: 'n', w: '2027-01-18 06:30' });
  expect([server, job]).toMatchObject([
    { t: 's', v: '@Eva' },
    { t: 's', v: '=1+1' },
  ]);
  expect(job.f).toBeUndefined();
  expect(Sheets['Key figures'].B2.w).toBe('2027-01-18 07:30');
});

test('a header row is bold and stays in view', () => {
  const archive = CFB.read(exportWorkbook(plan), { type: 'buffer' });
  const [jobs, styles] = ['/xl/worksheets/sheet1.xml', '/xl/styles.xml'].map((path) =>
    String(Buffer.from(CFB.find(archive, path).content)),
  );
  const formats = /<cellXfs.*<\/cellXfs>/s.exec(styles)![0].match(/<xf [^>]*>/g)!;
  const font = /fontId="(\d+)"/.exec(formats[Number(/<c r="A1" s="(\d+)"/.exec(jobs)![1])])![1];
  expect(styles.match(/<font>.*?<\/font>/g)![Number(font)]).toContain('<b/>');
  expect(jobs).toContain('state="frozen"');
});

test('the import passes over the schedule sheets in silence', () => {
  expect(imported({ 'plan.xlsx': exportWorkbook(plan, result) })).toMatchObject({ plan, warnings: [] });
});

test('CSV guards against formulas, and the import takes the guard off', () => {
  const csv = exportCsv(plan);
  expect(Buffer.from(csv).toString()).toContain("'=1+1,Saw,'-5,");
  expect(imported({ 'jobs.csv': csv }, PRAGUE).jobs).toEqual(plan.jobs);
});

test('the template imports as it is', () => {
  const { plan, warnings } = imported({ 'template.xlsx': templateWorkbook('2027-01-18') }, PRAGUE);
  expect(warnings).toEqual([]);
  expect(plan.jobs?.[1]).toMatchObject({ duration: 90, due: '2027-01-22T14:00' });
  expect(plan.machines?.map((machine) => machine.changeovers)).toEqual(Array(3).fill('Changeovers'));
});
