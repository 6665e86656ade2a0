import { expect, test } from './fixture.ts';
import { ScheduleScreen, UNTIL_PROVED } from './schedule-screen.ts';

// The due times leave one best schedule: A and B each run their own four jobs in order, all just in time.
// C can run any of them, but opens too late to be of use until A breaks down.
const job = (id: string, machine: string, position: number) => ({
  id,
  duration: { [machine]: 60, C: 61 },
  due: 60 * position,
});
const PLAN = {
  format: 'shiftwright/1',
  name: 'Two lines',
  start: '2027-01-18T06:00',
  machines: [{ id: 'A' }, { id: 'B' }, { id: 'C', closed: [{ from: 0, to: 240 }] }],
  jobs: ['A', 'B'].flatMap((machine) =>
    [1, 2, 3, 4].map((position) => job(`${machine}-${position}`, machine, position)),
  ),
  goal: { minimize: 'tardiness' },
};

test('after a breakdown, a replan keeps frozen work and moves less than a free solve', async ({ app }) => {
  const screen = new ScheduleScreen(app);
  const replan = async (disturbance: string) => {
    await app.page.getByRole('radio', { name: disturbance }).check();
    await app.button('Replan from here').click();
    await expect(screen.section('What the replan changed')).toBeVisible();
    return screen.stored();
  };
  await app.openPlan(PLAN);
  await app.optimize(UNTIL_PROVED);
  const before = (await screen.stored()).result!.schedule!;

  await screen.tab('Replan');
  await app.button('Move now…').click();
  await app.page.getByLabel('It is now').fill('2027-01-18T06:20');
  await screen.submit('Move now');
  await app.button('Freeze').click();
  await app.page.getByLabel('Freeze the next').fill('1');
  await app.button('Freeze these hours').click();
  await app.button('Breakdown…').click();
  await app.page.getByLabel('From', { exact: true }).fill('2027-01-18T08:00');
  await app.page.getByLabel('For', { exact: true }).fill('2');
  await screen.submit('Add');
  await expect(app.page.getByText('Out of date.')).toBeVisible();

  // A is back at 240. Moving A-4 to C would gain 59 minutes, which is not worth a move when little may change.
  const steady = await replan('Little');
  const isFrozen = ({ job }: { job: string }) => /-[12]$/.test(job);
  expect(steady.result!.schedule!.filter(isFrozen)).toEqual(before.filter(isFrozen));
  expect(steady.result).toMatchObject({ moved: 0, objective: 240 });
  await expect(app.page.getByRole('list', { name: 'Jobs that became late' }).getByRole('listitem')).toHaveText([
    /A-3/,
    /A-4/,
  ]);

  const free = await replan('Anything');
  expect(free.result!.schedule!.filter(isFrozen)).toEqual(before.filter(isFrozen));
  expect(free.result!.objective).toBe(181);
  expect(free.result!.moved).toBeGreaterThan(0);
  await expect(app.page.getByRole('list', { name: 'Moved operations' })).toContainText('A → C');

  // Two replans later, the running job still has the 40 minutes that it had.
  expect(free.plan.jobs![0].actual).toEqual({ machine: 'A', start: '2027-01-18T06:00', remaining: 40 });
  expect(free.plan).toEqual(steady.plan);
});

test('a rush order and reported progress are fitted in', async ({ app }) => {
  const screen = new ScheduleScreen(app);
  await app.openPlan(PLAN);
  await app.optimize(UNTIL_PROVED);
  await screen.select('A-1');
  await app.button('Progress…').click();
  await app.page.getByRole('radio', { name: 'Partly done' }).check();
  await app.page.getByLabel('Share done').fill('75');
  await screen.submit('Record');
  await screen.tab('Replan');
  await app.button('Rush order…').click();
  await app.page.getByLabel('Due', { exact: true }).fill('2027-01-18T07:15');
  await app.page.getByLabel('Weight').fill('100');
  await screen.submit('Add');
  await app.button('Replan from here').click();
  await expect(app.page.getByRole('list', { name: 'Moved operations' })).toContainText('RUSH-1');
  const { result } = await screen.stored();
  expect(result!.schedule!.find(({ job }) => job === 'RUSH-1')).toMatchObject({ machine: 'A', start: 15, end: 75 });
});
