import { expect, test } from './fixture.ts';

const tab = (app, name) => app.page.getByRole('tab', { name }).click();
const figure = (app, name) => app.page.getByText(name, { exact: true }).locator('..').locator('strong');
const goal = (app) => app.page.getByRole('button', { name: /^Goal: / });

/** "1 h 30 min" as 90. */
function minutesOf(text) {
  const [hours, minutes] = [/([\d.]+) h/, /([\d.]+) min/].map((pattern) => Number(pattern.exec(text)?.[1] ?? 0));
  return 60 * hours + minutes;
}

/** Proved at once. The best normal day puts both long jobs on one press, and protection parts them. */
const PRESSES = {
  format: 'shiftwright/1',
  name: 'Presses',
  machines: [{ id: 'Press 1' }, { id: 'Press 2' }],
  jobs: [
    { id: 'A', product: 'Lid', duration: 30 },
    { id: 'B', product: 'Lid', duration: 30 },
    ...['C', 'D', 'E'].map((id) => ({ id, product: 'Clip', duration: 20 })),
  ],
};

test('a sample that is protected against overruns has a better worst day than the unprotected schedule', async ({
  app,
}) => {
  const { page } = app;
  await app.openSample('Coating line');
  await app.optimize(1);
  await app.go('Risk');
  await tab(app, 'Worst case');
  await expect(page.getByRole('region', { name: 'What goes wrong' })).toContainText('longer on');
  const unprotected = minutesOf(await figure(app, 'Worst day').textContent());

  await app.setTimeLimit(30);
  await app.button('Protect against this').click();
  await expect(goal(app)).toContainText('Least lateness, even if up to 3 operations overrun');
  const bestSoFar = async () => minutesOf(await page.getByText(/^Best so far/).textContent());
  await expect.poll(bestSoFar, { timeout: 30_000 }).toBeLessThan(unprotected - 1);
  await app.button('Stop and test this one').click();
  expect(minutesOf(await figure(app, 'Worst day').textContent())).toBeLessThan(unprotected - 1);

  await app.go('Compare');
  await expect(
    page
      .getByRole('row', { name: /^Lateness at worst/ })
      .getByRole('cell')
      .nth(1),
  ).toContainText('better');
  await expect(page.getByRole('row', { name: /^90% finish by/ })).toBeVisible();
});

test('uncertainty is entered for a product, stress-tested, and its price of protection becomes a scenario', async ({
  app,
}) => {
  const { page } = app;
  await app.openPlan(PRESSES);
  await app.optimize(30);
  await goal(app).click();
  await expect(page.getByRole('radio', { name: 'A bad day' })).toBeDisabled();
  await expect(page.getByText('Nothing may overrun or arrive late yet.').first()).toBeVisible();
  await app.button('Add uncertainty').first().click();

  await app.button('Lid').click();
  await page.getByLabel('By up to').fill('100');
  await app.button('Apply to 2 jobs').click();
  await expect(page.getByRole('row', { name: /^Lid/ })).toContainText('+100%');

  // Two uniform overruns of up to 30 minutes on one press have their median at 30.
  await tab(app, 'Stress test');
  await page.getByLabel('Times vary').selectOption({ label: 'Uniform: any amount alike' });
  await expect(figure(app, '50% finish by')).toHaveText('1 h 30 min');
  await expect(page.getByRole('table', { name: 'What hurts most' })).toContainText('runs 30 min longer');

  await tab(app, 'Price of protection');
  await page.getByLabel('Time for each schedule').selectOption({ label: '30 seconds each' });
  await app.button('Find the price').click();
  const twoOverruns = page.getByRole('row', { name: /^2 overruns/ });
  await expect(twoOverruns.getByRole('cell')).toHaveText([
    '1 h 10 min',
    '+10 min',
    '1 h 40 min',
    '2 h',
    '20 min',
    /scenario/,
  ]);
  await twoOverruns.getByRole('button').click();
  await expect(goal(app)).toContainText('Earliest finish, even if up to 2 jobs overrun');
});

test('the goal sentence sets a deadline, and its chance is proved the best', async ({ app }) => {
  const { page } = app;
  await app.openPlan({
    ...PRESSES,
    start: '2027-01-18T06:00',
    jobs: PRESSES.jobs.map((job) => ({ ...job, variance: 25 })),
  });
  await goal(app).click();
  await page.getByRole('radio', { name: 'Best chance of meeting a deadline' }).check();
  await page.getByLabel('Deadline', { exact: true }).fill('18/1/2027 07:15');
  await page.keyboard.press('Enter');
  await app.button('Add a tie-breaker').click();
  await page.getByRole('menuitem', { name: 'Earliest finish' }).click();
  await expect(goal(app)).toContainText('Best chance of finishing by Mon 07:15, then earliest finish');
  await app.button('Remove earliest finish').click();
  await page.keyboard.press('Escape');

  await app.optimize(30);
  await app.go('Risk');
  // Φ(15 / √50) · Φ(15 / √75) is 94.2%.
  await expect(figure(app, 'Deadline met')).toHaveText('94%');
});
