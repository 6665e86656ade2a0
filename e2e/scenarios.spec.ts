import { read, utils } from '@e965/xlsx';
import { expect, test } from './fixture.ts';
import { Grid } from './grid.ts';
import { TINY_PLAN } from './plans.ts';

const rowOf = (app, name) => app.page.getByRole('row', { name });
const dialogButton = (app, name) => app.page.getByRole('dialog').getByRole('button', { name, exact: true });

async function branch(app, name) {
  await app.menu('Scenario', 'New what-if');
  await app.page.getByLabel('Name', { exact: true }).fill(name);
  await app.button('Create scenario').click();
  await expect(app.button(`Scenario: ${name}`)).toBeVisible();
}

async function addSetter(app, id) {
  await app.go('Plant');
  await app.page.getByRole('tab', { name: /Servers/ }).click();
  await new Grid(app.page, 'Servers').type(3, 'Server', `${id}\n`);
}

test('a sample is branched, given a setter, optimized with its parent and compared, and all of it survives a restart', async ({
  app,
}) => {
  await app.openSample('Extrusion line');
  await branch(app, 'Third setter');
  await addSetter(app, 'Setter 3');

  await app.setTimeLimit(3);
  await app.menu('Scenario', 'All scenarios');
  for (const name of ['Base plan', 'Third setter']) await app.page.getByLabel(`Select ${name}`).check();
  await dialogButton(app, 'Optimize selected').click();
  for (const name of [/Select Base plan/, /Select Third setter/])
    await expect(rowOf(app, name)).toContainText('Lateness');
  await dialogButton(app, 'Compare').click();

  await expect(rowOf(app, /What differs/)).toContainText('A third setter (Setter 3)');
  const changeovers = rowOf(app, /^Changeover time/);
  await expect(changeovers.getByRole('cell')).toHaveText([/\d h/, /\d h/]);
  const figures = await changeovers.textContent();

  await app.restart();
  await expect(app.button('Scenario: Third setter')).toBeVisible();
  await expect(rowOf(app, /What differs/)).toContainText('A third setter (Setter 3)');
  await expect(rowOf(app, /^Changeover time/)).toHaveText(figures);

  const { name, bytes } = await app.download(() => app.button('Workbook').click());
  expect(name).toBe('Extrusion line - comparison.xlsx');
  const { Sheets } = read(bytes);
  expect(utils.sheet_to_json(Sheets.Inputs, { header: 1 })[1]).toEqual(['Third setter', 'A third setter (Setter 3)']);
  expect(utils.sheet_to_json(Sheets.Jobs)).toHaveLength(48);

  await app.page.getByRole('tab', { name: 'Charts' }).click();
  await expect(app.page.getByRole('application', { name: /^Gantt chart of/ })).toHaveCount(2);
});

test('a sweep finds where a setter stops paying, and its step becomes a scenario that can be managed', async ({
  app,
}) => {
  await app.openPlan(TINY_PLAN);
  await app.go('Compare');
  await app.button('Set up a sweep').click();
  await app.page.getByLabel('To', { exact: true }).fill('3');
  await app.page.getByLabel('Time for each').selectOption({ label: '30 seconds' });
  await app.button('Run the sweep').click();
  await expect(app.page.getByRole('heading', { name: 'One more stops paying after 2 setters' })).toBeVisible();
  await expect(rowOf(app, /^2 setters/)).toContainText('−30 min');
  await rowOf(app, /^2 setters/)
    .getByRole('button')
    .click();
  await expect(app.button('Scenario: With 2 setters')).toBeVisible();

  await app.go('Compare');
  await expect(rowOf(app, /^Finish/).getByRole('cell')).toHaveText(['–', /07:30/]);
  await app.button('Optimize Base plan').click();
  await expect(rowOf(app, /^Finish/).getByRole('cell')).toHaveText([/08:00/, /07:30.*−30 min.*Best/]);
  await expect(rowOf(app, /^Came on time/)).toContainText('1 job');

  await app.go('Plant');
  await app.button('Update from plant…').click();
  await expect(app.page.getByRole('dialog')).toContainText('Without 1 setter (Setter 2)');
  await dialogButton(app, 'Update scenario').click();
  await expect(app.page.getByText('Same as the plant')).toBeVisible();
  await app.button('Undo').click();
  await expect(app.page.getByText('1 difference from the plant')).toBeVisible();

  await app.menu('Scenario', /^Delete$/);
  await expect(app.button('Scenario: Base plan')).toBeVisible();
  await app.button('Undo').click();
  await app.menu('Scenario', 'With 2 setters');
  await expect(app.button('Scenario: With 2 setters')).toBeVisible();
});

test('progress comes back from the floor’s PC, and the planner settles a conflict', async ({ app }) => {
  const [first, second] = TINY_PLAN.jobs;
  await app.openPlan({
    ...TINY_PLAN,
    now: 95,
    jobs: [{ ...first, actual: { machine: 'M1', start: 30, end: 90 } }, second],
  });
  const exported = async () =>
    JSON.parse((await app.download(() => app.menu('Scenario', 'Export for another PC'))).bytes.toString());

  const work = await exported();
  const { plan } = work.scenarios[0].content;
  plan.now = 130;
  plan.jobs[0].actual.end = 94;
  plan.jobs[1].actual = { machine: 'M2', start: 60, end: 125 };
  const file = {
    name: 'floor.shiftwright',
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(JSON.stringify(work)),
  };
  await app.chooseFiles(() => app.menu('Plant', 'Open a file'), [file]);

  await expect(app.page.getByRole('dialog')).toContainText('Progress on 1 operation merges without conflict.');
  await expect(dialogButton(app, 'Merge')).toBeDisabled();
  await app.page.getByLabel(/to Mon 07:30/).check();
  await dialogButton(app, 'Merge').click();

  const merged = (await exported()).scenarios[0].content.plan;
  expect([merged.now, ...merged.jobs.map(({ actual }) => actual.end)]).toEqual(['2027-01-18T08:10', 90, 125]);
});
