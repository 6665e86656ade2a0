import type { App } from './app.ts';
import { audit } from './audit.ts';
import { expect, test } from './fixture.ts';

/** The value under one of the page's figures. */
const figure = (app: App, label: string) => app.page.getByRole('term').filter({ hasText: label }).locator('+ dd');
const step = (app: App, name: string) => app.page.getByRole('radiogroup', { name: 'Step' }).getByText(name).click();
const items = (app: App, list: string) => app.page.getByRole('list', { name: list, exact: true }).getByRole('listitem');

async function answer(app: App, sample: string) {
  await app.openSample(sample);
  await app.optimize(30);
  await expect(app.page.getByRole('main').getByText('proved the best possible').first()).toBeVisible();
}

async function tryWorstCase(app: App) {
  await step(app, 'Now that I know');
  await app.button('Try the worst case').click();
}

test.afterEach(({ app }) => audit(app, 'The screen of the answer', ['light']));

test('a dispatch policy is compared, followed step by step, and tells the floor what starts', async ({ app }) => {
  await answer(app, 'Prototype cells');
  const promises = app.page.getByRole('table', { name: 'Promises side by side' }).locator('strong');
  await expect(promises).toHaveCount(4);
  const [fixed, , , adaptive] = await promises.allTextContents();
  expect(adaptive < fixed).toBe(true);
  await expect(app.page.getByRole('list', { name: 'Playbook' })).toContainText(/If \w+ ends at/);

  await step(app, 'Now that I know');
  const machines = app.page.getByRole('group', { name: /^Cell/ });
  const [first] = await machines.locator('strong').allTextContents();
  await machines.getByRole('button').first().click();
  await expect(app.page.getByText('Start now')).toHaveCount(1);
  await app.button('Plan the rest again').click();
  await expect(app.page.getByText(/^Planned again: done by/)).toBeVisible();
  expect((await figure(app, 'Promised finish').textContent())! <= adaptive).toBe(true);

  await app.go('Floor');
  await app.button(/^Release/).click();
  await expect(app.page.getByText(`Start ${first} on Cell 1`)).toBeVisible();
});

test('a published order is swapped, and a timetable drops only lesser jobs', async ({ app }) => {
  await answer(app, 'Repair bench');
  await expect(items(app, 'Published order')).toHaveCount(10);
  const worst = await figure(app, 'Total time to finish, at worst').textContent();
  await tryWorstCase(app);
  await expect(figure(app, 'After the swaps')).toHaveText(worst!);
  await expect(app.page.getByRole('table', { name: 'Swaps to make' })).toContainText('saves');

  await answer(app, 'Test bench');
  await expect(items(app, 'Dropped jobs').first()).toBeVisible();
  await tryWorstCase(app);
  const dropped = app.page.getByRole('table', { name: 'Jobs to drop' });
  await expect(dropped).toContainText('Drop Stock');
  await expect(dropped).not.toContainText('Drop Audit');
});

test('a loading hands orders out and pins a schedule, and a quota is revised', async ({ app }) => {
  await answer(app, 'Melt quota');
  const quotaCost = await figure(app, 'Cost at worst').textContent();
  await tryWorstCase(app);
  await expect(figure(app, 'After the changes')).toHaveText(quotaCost!);

  await answer(app, 'Moulding lines');
  await expect(items(app, 'Booking').filter({ hasText: 'stays closed' })).toHaveCount(2);
  await expect(figure(app, 'Worth of the option')).toHaveText(/2,4\d\d$/);
  await tryWorstCase(app);
  await expect(figure(app, 'After the changes')).toHaveText('11,469');
  await expect(items(app, 'Changes to make')).toHaveText([/Hand out/, /Hand out/]);

  await app.setTimeLimit(1);
  await app.button('Apply to a schedule').click();
  await expect(app.page.getByText('12 jobs are pinned to the booked machines.').first()).toBeVisible();
  await expect(app.page.getByRole('main').locator('canvas').first()).toBeVisible();
  await app.go('Compare');
  await expect(items(app, 'On Line 1').first()).toBeVisible();
});

test('a wheel is repaired, and is out of date once its protection changes', async ({ app }) => {
  await answer(app, 'Sauce wheel');
  await expect(items(app, 'Standard wheel')).toHaveCount(9);
  await expect(figure(app, 'Changeovers at worst')).toHaveText('4 h 40 min');
  await tryWorstCase(app);
  await expect(figure(app, 'After the repair')).toHaveText('4 h 40 min');

  await app.page.getByLabel('Once I know, I may').selectOption({ label: 'Skip families' });
  await expect(app.page.getByText('The plan has changed since the last answer')).toBeVisible();
  await app.button('Find the answer').click();
  await expect(app.page.getByText(/Skip .+ this cycle/)).toBeVisible();
});
