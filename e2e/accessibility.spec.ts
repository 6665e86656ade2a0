import { audit } from './audit.ts';
import { test } from './fixture.ts';
import { TINY_PLAN } from './plans.ts';

const PLAN = {
  ...TINY_PLAN,
  calendars: [{ id: 'Days', shifts: [{ name: 'Early', from: '06:00', to: '14:00' }] }],
  changeovers: [
    {
      id: 'Dies',
      families: ['A', 'B'],
      times: [
        [0, 5],
        [null, 0],
      ],
    },
  ],
  machines: [{ id: 'M1', calendar: 'Days', changeovers: 'Dies' }, { id: 'M2' }],
  jobs: TINY_PLAN.jobs.map((job) => ({ ...job, overrun: 20 })),
};

test('every screen, tab and dialog of the frame passes the automated checks of WCAG 2.1 AA', async ({ app }) => {
  test.slow();
  const { page } = app;
  const main = page.getByRole('main');
  await app.button('Extrusion line').waitFor();
  await audit(app, 'First run');
  await app.openPlan(PLAN);
  await app.optimize(30);
  await app.menu('Scenario', 'Release to the floor');

  for (const item of ['All scenarios', 'Run history', 'New what-if']) {
    await app.menu('Scenario', item);
    await page.getByRole('dialog').waitFor();
    await audit(app, item, ['light']);
    await app.button(item === 'New what-if' ? 'Create scenario' : 'Close').click();
  }
  await app.button('Scenario: What-if').waitFor();

  for (const screen of ['Plant', 'Jobs', 'Schedule', 'Risk', 'Compare', 'Floor']) {
    await app.go(screen);
    await page.getByRole('main', { name: screen }).getByRole('button').first().waitFor();
    await audit(app, screen);
    for (const tab of await main.getByRole('tab').all()) {
      if ((await tab.getAttribute('aria-selected')) === 'true') continue;
      await tab.click();
      await audit(app, `${screen}, ${await tab.textContent()}`, ['light']);
    }
  }
});
