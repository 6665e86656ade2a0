import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixture.ts';
import { ScheduleScreen, UNTIL_PROVED } from './schedule-screen.ts';

const PRESS_SHOP = {
  format: 'shiftwright/1',
  name: 'Press shop',
  start: '2027-01-18T06:00',
  machines: [{ id: 'P1' }, { id: 'P2' }],
  servers: [{ id: 'Setter 1' }],
  jobs: [
    { id: 'WO-1', setup: 40, duration: 100, machines: ['P1'], due: 140, weight: 10 },
    { id: 'WO-2', setup: 20, duration: 60, machines: ['P2'], due: 120, weight: 5 },
    { id: 'WO-3', setup: 10, duration: 50, due: 150 },
  ],
  goal: { minimize: 'tardiness' },
};
// Its one best schedule: the setter does WO-1 in 0-40 and WO-2 in 40-60, which leaves both just in time.
// WO-3 follows WO-2 on P2 and ends at 180, half an hour late.

test('dragging there and back restores the schedule exactly, and an impossible drop says why', async ({ app }) => {
  const screen = new ScheduleScreen(app);
  await app.openPlan(PRESS_SHOP);
  await app.optimize(UNTIL_PROVED);
  const before = await screen.stored();
  const [first, home] = [await screen.middleOf('WO-1'), await screen.middleOf('WO-3')];

  // Behind WO-1, which ends at 140, it ends at 200.
  await screen.hold('WO-3', { x: home.x, y: first.y });
  await expect(screen.figure('Finishes')).toContainText('+20 min, worse');
  await screen.drop();
  await expect(screen.section('Selected operation')).toContainText('P1, with Setter 1');
  expect((await screen.stored()).result).toMatchObject({ status: 'feasible', objective: 50 });

  await screen.hold('WO-3', home);
  await screen.drop();
  expect(await screen.stored()).toEqual(before);

  await screen.hold('WO-1', home);
  await expect(app.page.getByText('WO-1 cannot run on P2, only on P1.')).toBeVisible();
  await screen.drop();
  await expect(app.page.getByText('Not moved. WO-1 cannot run on P2')).toBeVisible();
  expect(await screen.stored()).toEqual(before);
});

test('the keyboard moves, pins and undoes', async ({ app }) => {
  const screen = new ScheduleScreen(app);
  const press = async (...keys: string[]) => {
    for (const key of keys) await app.page.keyboard.press(key);
  };
  await app.openPlan(PRESS_SHOP);
  await app.optimize(UNTIL_PROVED);
  const before = await screen.stored();

  await screen.chart.focus();
  await press('ArrowRight', 'ArrowDown', 'End');
  await expect(app.page.getByText('WO-3 on P2, Mon 08:10 – 09:00, 30 min late')).toBeAttached();
  await press('m', 'ArrowLeft', 'Enter', 'p', 'm');
  await expect(app.page.getByText('The start of WO-3 is pinned.')).toBeVisible();
  const { plan, result, outOfDate } = await screen.stored();
  const [moved] = result!.schedule!.filter(({ machine }) => machine === 'P2');
  expect(moved.job).toBe('WO-3');
  expect(plan.jobs![2].pin).toEqual({ machine: 'P2', start: `2027-01-18T06:${moved.start}` });
  expect(outOfDate).toBeFalsy();

  await press('Control+z', 'Control+z');
  await expect(screen.figure('Finishes')).toContainText('Mon 09:00');
  await expect.poll(() => screen.stored()).toEqual(before);
});

test('a start pinned by hand holds, and under a goal about risk the new schedule is valued', async ({ app }) => {
  const screen = new ScheduleScreen(app);
  const jobs = PRESS_SHOP.jobs.map((job) => (job.id === 'WO-3' ? { ...job, overrun: 15 } : job));
  await app.openPlan({ ...PRESS_SHOP, jobs, goal: { minimize: 'tardiness', risk: 'worst' } });
  await app.optimize(UNTIL_PROVED);
  await screen.select('WO-3');
  await app.page.getByLabel('Pin start').check();
  const start = app.page.getByLabel('Pinned start');
  await start.fill('2027-01-18T05:00');
  await start.press('Enter');
  await expect(screen.section('Selected operation').getByRole('alert')).toContainText('is pinned to 2027-01-18 05:00');
  await start.fill('2027-01-18T10:00');
  await start.press('Enter');
  await expect(screen.figure('Finishes')).toContainText('Mon 10:50');
  // At worst it ends at 240 + 50 + 15, against a due time of 150.
  const { result, outOfDate } = await screen.stored();
  expect([result!.status, result!.objective, outOfDate]).toEqual(['feasible', 155, undefined]);

  await screen.chart.focus();
  for (let step = 0; step < 3; step++) await app.page.keyboard.press('Control+z');
  await expect(app.button('Build the schedule')).toBeVisible();
});

test('a late job is explained by its known causes, and the remedy for them comes first', async ({ app }) => {
  const screen = new ScheduleScreen(app);
  await app.openPlan(PRESS_SHOP);
  await app.optimize(UNTIL_PROVED);
  await app.page.getByRole('list', { name: 'Late jobs' }).getByRole('button', { name: 'WO-3' }).click();
  await expect(app.page.getByRole('list', { name: 'Chain of causes' }).getByRole('listitem')).toHaveText([
    /WO-3 takes 1\sh on P2/,
    /WO-3 is behind WO-2 on P2: 1\sh\s20\smin/,
    /WO-2 waits 40\smin for Setter 1, who is on P1 for WO-1/,
  ]);
  const { violations } = await new AxeBuilder({ page: app.page }).analyze();
  expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);

  // With a second setter nothing waits, and WO-3 ends at 140.
  await screen.tab('Summary');
  await app.button('What would help?').click();
  const table = app.page.getByRole('dialog').getByRole('table');
  await expect(table).toHaveAttribute('aria-busy', 'false');
  const best = table.getByRole('row').nth(1);
  await expect(best).toContainText(/One more like Setter 1.*30 min/);
  await best.getByRole('button', { name: 'Open as a scenario' }).click();
  await expect(screen.figure('On time')).toContainText('100%');
  await expect(screen.chart).toContainText('Setter 2');
});

test('an impossible plan says what clashes', async ({ app }) => {
  const jobs = PRESS_SHOP.jobs.map((job) => ({ ...job, machines: ['P1'], pin: { start: 60 } }));
  await app.openPlan({ ...PRESS_SHOP, jobs });
  await app.optimize(UNTIL_PROVED);
  await expect(app.page.getByRole('list', { name: 'Reasons' })).toContainText(/WO-\d.*WO-\d/);
  await app.button('Remove 3 pins').click();
  await expect(app.button('Build the schedule')).toBeVisible();
});
