import { read, utils, write } from '@e965/xlsx';
import type { App } from './app.ts';
import { expect, test } from './fixture.ts';
import { Grid } from './grid.ts';

const PLAN = {
  format: 'shiftwright/1',
  start: '2027-01-18T06:00',
  timeZone: 'Europe/Prague',
  machines: [{ id: 'Saw' }, { id: 'Drill' }],
  jobs: [
    { id: 'A', duration: 30, machines: ['Saw'], pin: { machine: 'Saw' } },
    { id: 'B', duration: 10, after: ['A'] },
    { id: 'C', duration: 20 },
  ],
};

const tab = (app: App, name: string) => app.page.getByRole('tab', { name }).click();

async function exported(app: App, item: RegExp) {
  await app.go('Jobs');
  await app.button('Export').click();
  return (await app.download(() => app.page.getByRole('menuitem', { name: item }).click())).bytes;
}

const planOf = async (app: App) => JSON.parse(String(await exported(app, /Plan file/)));

test('a planner builds a plant from nothing, pastes jobs, optimises and exports', async ({ app }) => {
  const { page } = app;
  await page.getByRole('button', { name: /Start empty/ }).click();
  await app.button('Create plant').click();
  await new Grid(page, 'Machines').type(1, 'Machine', 'Mixer 1\nMixer 2\n');
  await tab(app, 'Servers');
  await new Grid(page, 'Servers').type(1, 'Server', 'Eva\n');
  await tab(app, 'Calendars');
  await app.button('Two shifts').click();
  await new Grid(page, 'Breaks').type(1, 'Name', 'Lunch\n');
  await expect(page.getByRole('group', { name: 'Week' })).toContainText('77 h 30 min');
  await tab(app, 'Catalog');
  await new Grid(page, 'Catalog').type(1, 'Product', 'Primer\tGrey\t\t\t30 s\t10\n');
  await tab(app, 'Changeovers');
  await app.button('Add a changeover table').click();
  await new Grid(page, 'Changeover times').paste(1, 'Grey', '\tWhite\tGrey\r\nWhite\t\t15\r\nGrey\t1h\t\r\n');

  await app.go('Jobs');
  const jobs = new Grid(page, 'Jobs');
  await jobs.paste(1, 'Job', 'WO-1\tPrimer\t100\r\nWO-2\t\t\t\t1,5 h\tmixer 2\twhite\r\nWO-3\t\t\t\t45\t\tBlue\r\n');
  await expect(await jobs.column('Duration')).toHaveText(['1 h', '1 h 30 min', '45 min', '']);
  await app.button('Add Blue to the changeovers').click();
  await app.optimize(10);

  const book = read(await exported(app, /Workbook: schedule/));
  const schedule = utils.sheet_to_json<Record<string, unknown>>(book.Sheets['Schedule by machine']);
  expect(schedule.map((row) => row.Job).sort()).toEqual(['WO-1', 'WO-2', 'WO-3']);
  expect(schedule.find((row) => row.Job === 'WO-2')).toMatchObject({ Machine: 'Mixer 2', Family: 'White' });
  expect(utils.sheet_to_json(book.Sheets.Machines)[1]).toEqual({
    Machine: 'Mixer 2',
    Calendar: 'Two shifts',
    'Changeover table': 'Changeovers',
  });
});

test('the grid fills, sorts, filters, copies, refuses and undoes like a spreadsheet', async ({ app }) => {
  const { page } = app;
  await app.openPlan(PLAN);
  await app.go('Jobs');
  const jobs = new Grid(page, 'Jobs');

  await jobs.type(1, 'Due', '19/1\n');
  await jobs.click(1, 'Due');
  for (const key of ['Shift+ArrowDown', 'Shift+ArrowDown', 'ControlOrMeta+D']) await page.keyboard.press(key);
  await expect(await jobs.column('Due')).toHaveText([/19 Jan$/, /19 Jan$/, /19 Jan$/, '']);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(await jobs.column('Due')).toHaveText([/19 Jan$/, '', '', '']);

  await jobs.type(2, 'Duration', 'soon\n');
  await expect(page.getByRole('alert')).toContainText('“soon” is not a length');
  await page.keyboard.press('Escape');
  await jobs.header('Duration').click();
  expect(await jobs.copy()).toBe('10\n20\n30');
  await jobs.type(1, 'Duration', '2h\n');
  await expect(await jobs.column('Job')).toHaveText(['B', 'C', 'A', /Add a job/]);
  await page.getByLabel('Filter jobs').fill('saw');
  await expect(await jobs.column('Job')).toHaveText(['A', /Add a job/]);

  await jobs.type(1, 'Job', 'First\n');
  await app.restart();
  expect((await planOf(app)).jobs.slice(0, 2)).toMatchObject([
    { id: 'First', due: '2027-01-20T00:00' },
    { duration: 120, after: ['First'] },
  ]);
});

test('a routed product makes steps, and the details reach the rarer fields', async ({ app }) => {
  const { page } = app;
  await app.openPlan({ ...PLAN, jobs: [] });
  await app.go('Plant');
  await tab(app, 'Catalog');
  const catalog = new Grid(page, 'Catalog');
  await catalog.paste(1, 'Product', 'Stool\tOak\tCut\tSaw\t2\nStool\t\tBore\tDrill\t1');
  await app.go('Jobs');
  const jobs = new Grid(page, 'Jobs');
  await jobs.type(1, 'Job', 'A\tstool\t10\nB\tStool\t5\n');
  await expect(await jobs.column('Duration')).toHaveText(['20 min', '10 min', '10 min', '5 min', '']);

  await jobs.click(2, 'Job');
  await app.button('Details').click();
  await new Grid(page, 'Times by machine').type(1, 'Duration', '25\n');
  await new Grid(page, 'Loads').type(1, 'Load', 'bit\t3\n');
  await page.getByText('Costs', { exact: true }).click();
  await new Grid(page, 'Costs by machine').type(2, 'Commit', '7\n');
  await page.getByText('Uncertainty', { exact: true }).click();
  await page.getByLabel('Material may be late').fill('1h');
  await page.keyboard.press('Enter');
  expect((await planOf(app)).jobs[0]).toMatchObject({
    releaseDelay: 60,
    cost: { Drill: { commit: 7 } },
    operations: [{ duration: 20 }, { duration: { Saw: 25, Drill: 10 }, loads: [{ item: 'bit', duration: 3 }] }],
  });
});

test('deleting says what uses a machine, and the problem that follows leads to its cell', async ({ app }) => {
  const { page } = app;
  await app.openPlan(PLAN);
  await app.go('Plant');
  await new Grid(page, 'Machines').click(1, 'Machine');
  await app.button('Delete row').click();
  await expect(page.getByRole('dialog')).toContainText('In use by 1 job (A)');
  await app.button('Delete').click();
  await page
    .getByRole('region', { name: 'Problems' })
    .getByRole('button', { name: /no machine can run it/ })
    .click();

  const cell = await new Grid(page, 'Jobs').cell(1, 'Machines');
  await expect(cell).toHaveAttribute('aria-invalid', 'true');
  await expect(cell).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('Delete');
  await expect(page.getByRole('region', { name: 'Problems' })).toBeHidden();
});

test('a workbook with foreign headers is mapped once, and the next day keeps its pins', async ({ app }) => {
  const { page } = app;
  const importOrders = async (rows: unknown[][]) => {
    const book = utils.book_new(
      utils.aoa_to_sheet([['Offene Aufträge'], ['Auftrag', 'Anlage', 'Laufzeit', 'Termin', 'Kunde'], ...rows]),
      'Tabelle1',
    );
    const file = { name: 'erp.xlsx', mimeType: 'application/octet-stream', buffer: write(book, { type: 'buffer' }) };
    await app.button('Import').click();
    await app.chooseFiles(() => page.getByRole('menuitem', { name: /Spreadsheet/ }).click(), [file]);
  };
  const confirm = () => page.getByRole('dialog').getByRole('button', { name: 'Import' }).click();
  await app.openPlan(PLAN);
  await app.go('Jobs');

  await importOrders([
    ['A', 'saw', 1.5, '02/03/2027', 'Novak'],
    ['D', 'Drill', 2, '', 'Roth'],
  ]);
  for (const [header, label] of [
    ['Auftrag', 'Job'],
    ['Anlage', 'Machines'],
    ['Laufzeit', 'Duration'],
    ['Termin', 'Due'],
  ]) {
    await page.getByLabel(`Meaning of ${header}`).selectOption({ label });
  }
  await page.getByLabel('Unit of Laufzeit').selectOption({ label: 'in hours' });
  await page.getByLabel('Date order').selectOption({ index: 1 });
  await expect(page.getByRole('dialog')).toContainText('1 new job, 1 updated');
  await confirm();

  await importOrders([['A', 'Saw', 3, '19/03/2027', 'Novak']]);
  await page.getByText('Replace all jobs').click();
  await expect(page.getByRole('dialog')).toContainText('1 updated, 3 removed');
  await confirm();
  expect((await planOf(app)).jobs).toEqual([{ ...PLAN.jobs[0], duration: 180, due: '2027-03-20T00:00' }]);

  await page.getByRole('banner').getByRole('button', { name: 'Undo' }).click();
  expect((await planOf(app)).jobs).toMatchObject([
    { duration: 90, due: '2027-03-03T00:00' },
    { id: 'B' },
    { id: 'C' },
    { id: 'D' },
  ]);
});

test('a first run goes from a CSV file to a schedule', async ({ app }) => {
  const file = {
    name: 'Joinery.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from('Order;Work center;Run time (h)\nA;Saw;1,5\nB;Saw;2'),
  };
  await app.chooseFiles(() => app.page.getByRole('button', { name: /Import a spreadsheet/ }).click(), [file]);
  await app.page.getByRole('dialog').getByRole('button', { name: 'Import' }).click();
  await expect(await new Grid(app.page, 'Jobs').column('Duration')).toHaveText(['1 h 30 min', '2 h', '']);
  await app.optimize(10);
  expect(String(await exported(app, /^Schedule/))).toMatch(/Saw,[AB],1,.* 06:00,/);
});
