import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'shiftwright-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (...args: string[]) =>
  spawnSync(process.execPath, [join(import.meta.dirname, 'main.ts'), ...args], { cwd: folder, encoding: 'utf8' });
const write = (name: string, text: string) => writeFileSync(join(folder, name), text);

test('a list of orders becomes a plan, and its schedule a table', () => {
  write('orders.csv', 'Job;Machine;Duration;Due;Note\nA;Saw;1,5 h;18.1.2027 7:00;rush');
  const imported = run('import', 'orders.csv', '--start', '2027-01-18T06:00', '--time-zone', 'Europe/Prague');
  expect(imported).toMatchObject({ status: 0, stderr: 'Warning: orders.csv: these columns are not used: Note.\n' });

  write('plan.json', imported.stdout);
  write('result.json', JSON.stringify({ schedule: [{ job: 'A', operation: '1', machine: 'Saw', start: 0, end: 90 }] }));
  expect(run('export', 'plan.json', 'result.json', '--out', 'week.csv')).toMatchObject({ status: 0, stderr: '' });
  expect(readFileSync(join(folder, 'week.csv'), 'utf8')).toContain(
    'Saw,A,1,2027-01-18 06:00,2027-01-18 07:30,2027-01-18 07:00,30',
  );
});

test('a bad file gives status 2 and no plan', () => {
  write('bad.csv', 'Job,Machine,Duration\nA,Saw,soon');
  expect(run('import', 'bad.csv')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^bad.csv, row 2, column Duration: "soon"[^\n]*\n$/),
  });
});
