import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { App } from './app.ts';
import { TINY_PLAN } from './plans.ts';
import { launchStandIn } from './stand-in/launch.ts';
import { layOutPackage } from './stand-in/package.ts';

test('the packaged bundles solve, save and start again under a stand-in for Electron', async ({ context }) => {
  // Outside the checkout, so that nothing is found that the package lacks.
  const resources = mkdtempSync(join(tmpdir(), 'shiftwright-package-'));
  const archive = layOutPackage(resources);
  let shell;
  const app = new App(async (folder) => (shell = await launchStandIn(archive, folder, context)));
  try {
    await app.start();
    await expect(app.button('Extrusion line')).toBeVisible();
    writeFileSync(join(resources, 'plan.json'), JSON.stringify(TINY_PLAN));
    await shell.call('launchAgain', ['shiftwright', '--some-flag', 'plan.json'], resources);
    await expect(app.button('Plant: Tiny')).toBeVisible();

    await shell.call('chooseMenu', 'Optimize or stop');
    await expect(app.button('Undo')).toHaveAttribute('title', /Optimize/);
    const { options, progress, blocked } = await shell.call('inspect');
    expect(options.webPreferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
    expect(blocked).toEqual(expect.arrayContaining(['http://*/*', 'https://*/*']));
    expect(progress.some((share) => share >= 0)).toBe(true);

    await app.restart();
    expect((await shell.call('inspect')).options).toMatchObject({ x: 40, y: 30, width: 1200, height: 700 });
    await shell.call('chooseMenu', 'All scenarios…');
    await expect(app.page.getByRole('row', { name: /Base plan/ })).toContainText('Finish time 2 h');
    await shell.call('chooseMenu', 'About Shiftwright');
    for (const name of ['better-sqlite3', 'highs', 'pinia'])
      await expect(app.page.getByText(new RegExp(`^\\s*${name} \\d`))).toBeVisible();

    const log = readFileSync(join(app.dataFolder, 'shiftwright.log'), 'utf8');
    expect(
      log
        .trim()
        .split('\n')
        .filter((line) => !line.includes('Started on')),
    ).toEqual([]);
    expect(app.errors).toEqual([]);

    // The solver loads HiGHS from beside itself, and only for some plans.
    const load = 'import("highs").then(async (highs) => console.log(typeof (await highs.default()).solve))';
    expect(
      execFileSync(process.execPath, ['-e', load], { cwd: `${archive}.unpacked/out/main`, encoding: 'utf8' }),
    ).toContain('function');
  } finally {
    await app.close();
    rmSync(resources, { recursive: true, force: true, maxRetries: 5 });
  }
});
