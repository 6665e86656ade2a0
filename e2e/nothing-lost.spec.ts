import { execFileSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixture.ts';
import { Grid } from './grid.ts';
import { IS_ELECTRON } from './hosts.ts';
import { TINY_PLAN } from './plans.ts';
import { connect, startServer } from './server.ts';

test('a damaged database is set aside, and the backup is restored from the first screen', async ({ app }) => {
  await app.openPlan(TINY_PLAN);
  await app.quit();
  truncateSync(join(app.dataFolder, 'shiftwright.db'), 9000);
  await app.start();
  await expect(app.page.getByText('It has been set aside, unchanged.')).toBeVisible();
  await app.button('Restore this backup').click();
  await expect(app.button('Plant: Tiny')).toBeVisible();
});

test('an edit that the disk refuses stays on screen, and never overwrites another process’s', async ({ app }) => {
  test.skip(IS_ELECTRON || process.platform !== 'linux', 'Limits the size of the server’s files, with prlimit.');
  const limitFiles = (bytes) => execFileSync('prlimit', ['--pid', String(app.pid), `--fsize=${bytes}:`]);
  await app.openPlan(TINY_PLAN);
  await app.go('Plant');

  limitFiles(1);
  await new Grid(app.page, 'Machines').type(3, 'Machine', 'M3\n');
  const trouble = app.page.getByRole('alert').filter({ hasText: 'not saved' });
  await expect(trouble).toContainText('free space');
  await expect(app.page.getByText('1 difference from the plant')).toBeVisible();

  const other = await startServer(app.dataFolder);
  try {
    const api = await connect(other.url);
    const [{ id: plantId }] = await api.plants.list();
    const [{ id }] = await api.scenarios.list({ plantId });
    await api.content.change({ id, revision: 1, patches: [{ path: ['plan', 'now'], value: 15 }] });

    limitFiles('unlimited');
    await app.button('Keep mine as a new scenario').click();
    await expect(app.button('Scenario: Base plan, my version')).toBeVisible();
    await expect(trouble).toBeHidden();

    const plans = await Promise.all(
      (await api.scenarios.list({ plantId })).map(async (scenario) => (await api.content.read(scenario)).content.plan),
    );
    expect(plans.map(({ now, machines }) => [now, machines.length])).toEqual([
      [15, 2],
      [undefined, 3],
    ]);
  } finally {
    await other.stop();
  }
});
