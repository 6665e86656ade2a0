import { execFileSync } from 'node:child_process';
import { expect, test } from './fixture.ts';
import { IS_ELECTRON } from './hosts.ts';
import { crowdedPlan } from './plans.ts';

const chartOf = (app) => app.page.getByRole('application', { name: 'Schedule' });
const figuresOf = (app) => app.page.getByRole('region', { name: 'Key figures' });
const topButton = (app, name) => app.page.getByRole('banner').getByRole('button', { name, exact: true });

test('a sample is optimized and stopped, and its schedule is there after a restart', async ({ app }) => {
  await app.openSample('Extrusion line');
  await app.setTimeLimit(30);
  await topButton(app, 'Optimize').click();
  await expect(chartOf(app)).toBeVisible();
  await topButton(app, 'Stop').click();
  await expect(topButton(app, 'Optimize')).toBeVisible();
  const figures = await figuresOf(app).textContent();

  await app.restart();
  await expect(chartOf(app)).toBeVisible();
  await expect(figuresOf(app)).toHaveText(figures);
  await app.menu('Scenario', 'Run history');
  await expect(app.page.getByRole('dialog').getByRole('button', { name: 'Restore' })).toHaveCount(1);
});

test('when the solver process dies, the planner is told, keeps the schedule and can run again', async ({ app }) => {
  test.skip(IS_ELECTRON || process.platform === 'win32', 'Finds the solver among the server’s children, with pgrep.');
  await app.openPlan(crowdedPlan());
  await app.setTimeLimit(30);
  await topButton(app, 'Optimize').click();
  await expect(chartOf(app)).toBeVisible();

  process.kill(Number(execFileSync('pgrep', ['-P', String(app.pid)], { encoding: 'utf8' })), 'SIGKILL');
  await expect(app.page.getByRole('alert')).toContainText(
    'The solver stopped unexpectedly. The best answer so far is kept.',
  );
  await expect(chartOf(app)).toBeVisible();

  await app.optimize(1);
  await app.menu('Scenario', 'Run history');
  await expect(app.page.getByRole('dialog').getByRole('button', { name: 'Restore' })).toHaveCount(2);
});
