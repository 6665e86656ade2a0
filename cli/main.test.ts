import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'shiftwright-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (...words: string[]) =>
  spawnSync(process.execPath, [join(import.meta.dirname, 'main.ts'), ...words], { cwd: folder, encoding: 'utf8' });
const save = (name: string, content: unknown) => writeFileSync(join(folder, name), JSON.stringify(content));
const plan = (fields: object = {}) => ({
  format: 'shiftwright/1',
  machines: [{ id: 'EX1' }],
  jobs: [
    { id: 'WO-1', duration: 30, ...fields },
    { id: 'WO-2', duration: 45, ...fields },
  ],
});

it('solves a plan, and checks the result before and after it is spoilt', () => {
  save('plan.json', plan());
  const solved = run('solve', 'plan.json', '--time', '50', '--out', 'result.json');
  expect([solved.status, solved.stdout]).toEqual([0, expect.stringContaining('makespan 75, proved optimal')]);
  expect(run('check', 'plan.json', 'result.json').status).toBe(0);

  const result = JSON.parse(readFileSync(join(folder, 'result.json'), 'utf8'));
  result.schedule[1].start--;
  result.schedule[1].end--;
  save('result.json', result);
  const checked = run('check', 'plan.json', 'result.json');
  expect([checked.status, checked.stdout]).toEqual([3, expect.stringMatching(/WO-\d on EX1 .* busy with WO-\d/)]);
});

it('exits with 3 and reasons for an infeasible plan', () => {
  save('pinned.json', plan({ pin: { start: 0 } }));
  const { status, stdout } = run('solve', 'pinned.json', '--time', '50', '--json');
  expect([status, JSON.parse(stdout).reasons[0]]).toEqual([3, expect.stringMatching(/WO-1 and WO-2 .* EX1/)]);
});

it.each([
  [['solve', 'absent.json'], /Cannot read absent.json: there is no such file/],
  [['solve', 'absent.json', '--time', 'soon'], /--time.*Give a number/],
])('exits with 2 and one plain message for %j', (words, message) => {
  const { status, stderr } = run(...words);
  expect([status, stderr.trim().split('\n')]).toEqual([2, [expect.stringMatching(message)]]);
});
