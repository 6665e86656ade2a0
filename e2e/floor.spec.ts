import { expect, test } from './fixture.ts';
import { ScheduleScreen, UNTIL_PROVED } from './schedule-screen.ts';

// In Prague the clocks go back from 03:00 to 02:00 in this night. In New York they do so a week later.
const NIGHT = {
  format: 'shiftwright/1',
  name: 'Night shift',
  start: '2027-10-30T22:00',
  timeZone: 'Europe/Prague',
  calendars: [{ id: 'Nights', shifts: [{ name: 'Night', from: '22:00', to: '06:00' }] }],
  machines: [{ id: 'Kiln', calendar: 'Nights' }],
  servers: [{ id: 'Setter', calendar: 'Nights' }],
  jobs: [
    { id: 'K-1', product: 'Roof tile', quantity: 900, duration: 360 },
    { id: 'K-2', product: 'Ridge tile', quantity: 200, setup: 30, duration: 150, after: ['K-1'] },
  ],
};

test.use({ timezoneId: 'America/New_York' });

test('a night across a clock change is shown and printed in the plant’s time', async ({ app }) => {
  const screen = new ScheduleScreen(app);
  const { page } = app;
  await app.openPlan(NIGHT);
  await app.optimize(UNTIL_PROVED);

  // Six hours from 22:00 end at 03:00, and nine hours of work fit into the one night.
  await expect(screen.figure('Finishes')).toContainText('Sun 06:00');
  await screen.select('K-1');
  await expect(screen.section('Selected operation')).toContainText('Sat 22:00 – Sun 03:00');
  await expect(page.locator('.gantt-axis .ticks')).toContainText('23:0000:0001:0002:0002:0003:00');

  // The pages exist only while they are being printed.
  await page.evaluate(() =>
    addEventListener('beforeprint', () => {
      const pages = document.getElementById('print')!;
      const rows = [...pages.querySelectorAll('tr')].map((row) =>
        [...row.cells].map((cell) => cell.textContent.trim()),
      );
      Object.assign(window, { printed: { text: pages.textContent, rows } });
    }),
  );
  const print = async () => {
    const pdf = (await app.pdf()).toString('latin1');
    const sizes = [...pdf.matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g)].map((box) =>
      box.slice(1).map((side) => Math.round(Number(side))),
    );
    return { sizes, ...(await page.evaluate(() => Reflect.get(window, 'printed'))) };
  };
  const chart = await print();
  expect(chart.sizes).toEqual([[842, 595]]);
  expect(chart.text).toMatch(/Sat 30 Oct, 22:00 – Sun 31 Oct, 06:00.*Europe\/Prague.*02:0002:00/s);

  await app.button('Print').click();
  await page.getByRole('radio', { name: 'Dispatch lists' }).check();
  await page.getByRole('radio', { name: 'Letter' }).check();
  const lists = await print();
  expect(lists.sizes).toEqual([
    [612, 792],
    [612, 792],
  ]);
  expect(lists.text).toContain('Sat 30 Oct · Night 22:00 – 06:00 (9 h: the clocks go back)');
  expect(
    lists.rows.filter((row: string[]) => row[2]?.startsWith('K-')).map((row: string[]) => row.slice(0, 5)),
  ).toEqual([
    ['22:00', '03:00', 'K-1', 'Run: 900 × Roof tile', ''],
    ['03:00', '03:30', 'K-2', 'Set up', 'Setter'],
    ['03:30', '06:00', 'K-2', 'Run: 200 × Ridge tile', ''],
    ['03:00', '03:30', 'K-2', 'Set up', 'Kiln'],
  ]);
});

test('the floor records actuals by the PC’s clock, and changes nothing else', async ({ app }) => {
  const screen = new ScheduleScreen(app);
  const { page } = app;
  await app.openPlan(NIGHT);
  await app.optimize(UNTIL_PROVED);
  const before = await screen.stored();
  await app.go('Floor');
  await app.button(/^Release/).click();
  await app.button(/^Kiln/).click();

  await page.clock.setFixedTime('2027-10-30T22:10:00+02:00');
  await screen.section('Next').getByRole('button', { name: 'Start' }).click();
  await expect(screen.section('Now')).toContainText('900 × Roof tile');
  await expect(screen.section('Next').getByRole('button', { name: 'After K-1 is done' })).toBeDisabled();

  // The second 02:30 of the night has no local name of its own, so it is stored as minutes.
  await page.clock.setFixedTime('2027-10-31T02:30:00+01:00');
  await screen.section('Now').getByRole('button', { name: 'Done' }).click();
  await expect(screen.section('Now')).toContainText('Nothing is running');
  const actual = { machine: 'Kiln', start: '2027-10-30T22:10', end: 330 };
  const after = await screen.stored();
  expect(after.plan).toEqual({ ...NIGHT, now: 330, jobs: [{ ...NIGHT.jobs[0], actual }, NIGHT.jobs[1]] });
  expect(after).toMatchObject({ result: before.result, outOfDate: true });
});
