import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { stress } from '../solver/risk/stress.ts';
import { describeStress } from './stress-summary.ts';

const PLAN = {
  format: 'shiftwright/1',
  start: '2027-01-18T06:00',
  machines: [{ id: 'Saw' }],
  jobs: [{ id: 'A', duration: 90, overrun: 40, due: 100 }],
};
const SCHEDULE = [{ job: 'A', operation: '1', machine: 'Saw', start: 0, end: 90 }];

const folder = mkdtempSync(join(tmpdir(), 'shiftwright-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('the command passes its options on and prints the report', () => {
  writeFileSync(join(folder, 'plan.json'), JSON.stringify(PLAN));
  writeFileSync(join(folder, 'result.json'), JSON.stringify({ schedule: SCHEDULE }));
  const command = 'stress plan.json result.json --samples 200 --seed 5 --distribution uniform --json'.split(' ');
  const run = spawnSync(process.execPath, [join(import.meta.dirname, 'main.ts'), ...command], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(run).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(run.stdout)).toEqual(stress(PLAN, SCHEDULE, { samples: 200, seed: 5, distribution: 'uniform' }));
});

test('the summary dates the marks, and names the job at risk and what hurts', () => {
  const text = describeStress(PLAN, stress(PLAN, SCHEDULE, { distribution: 'uniform' }));
  expect(text).toMatch(/50% finish by +2027-01-18 07:5[01]/);
  expect(text).toMatch(/A +2[3-6]\.\d% on time/);
  expect(text).toContain('A/1 run on Saw  +40.0 min: makespan +40.0');
});
