import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { App } from '../e2e/app.ts';

// Makes the manual's pictures from the built application: `npm run pictures [-- NAME…]`.

const FOLDER = join(import.meta.dirname, '../docs/pictures');
const SEARCH_SECONDS = 10;
/** For samples whose run ends early, at a proof. */
const PROOF_SECONDS = 30;

async function openOptimized(app: App, sample: string, seconds = SEARCH_SECONDS): Promise<void> {
  await app.openSample(sample);
  await app.optimize(seconds);
}

async function sweepSetters(app: App): Promise<void> {
  await openOptimized(app, 'Extrusion line');
  await app.go('Compare');
  await app.button('Set up a sweep').click();
  await app.button('Run the sweep').click();
  await app.page.getByRole('row', { name: /^5 setters/ }).waitFor({ timeout: 120_000 });
}

/** Each entry leads a fresh application to what `docs/pictures/NAME.png` shows. */
const PICTURES: Record<string, (app: App) => Promise<void>> = {
  schedule: (app) => openOptimized(app, 'Extrusion line'),

  async explain(app) {
    await openOptimized(app, 'Machine shop');
    const lateJobs = app.page.getByRole('list', { name: 'Late jobs' }).getByRole('button');
    await ((await lateJobs.count()) > 0 ? lateJobs.first() : app.button('Explain the finish')).click();
  },

  async jobs(app) {
    await app.openSample('Machine shop');
    await app.go('Jobs');
    await app.button('Details').click();
  },

  async calendars(app) {
    await app.openSample('Extrusion line');
    await app.go('Plant');
    await app.page.getByRole('tab', { name: 'Calendars' }).click();
  },

  async changeovers(app) {
    await app.openSample('Food line');
    await app.go('Plant');
    await app.page.getByRole('tab', { name: 'Changeovers' }).click();
  },

  async import(app) {
    const rows = [
      'Auftrag;Anlage;Artikel;Laufzeit;Termin;Kunde',
      '4711;Säge;Tischplatte;1,5;19.01.2027;Roth',
      '4712;Fräse;Zarge;2,25;20.01.2027;Novak',
    ];
    const file = { name: 'Tischlerei.csv', mimeType: 'text/csv', buffer: Buffer.from(rows.join('\n')) };
    await app.page.clock.setFixedTime('2027-01-18T07:00Z');
    await app.chooseFiles(() => app.button(/Import a spreadsheet/).click(), [file]);
    for (const [header, label] of Object.entries({
      Auftrag: 'Job',
      Anlage: 'Machines',
      Artikel: 'Product',
      Laufzeit: 'Duration',
      Termin: 'Due',
    })) {
      await app.page.getByLabel(`Meaning of ${header}`).selectOption({ label });
    }
    await app.page.getByLabel('Unit of Laufzeit').selectOption({ label: 'in hours' });
    await app.page.getByText('2 new jobs').waitFor();
  },

  async stress(app) {
    await openOptimized(app, 'Coating line');
    await app.go('Risk');
    await app.page.getByRole('table', { name: 'What hurts most' }).waitFor();
  },

  async 'worst-case'(app) {
    await openOptimized(app, 'Coating line');
    await app.go('Risk');
    await app.page.getByRole('tab', { name: 'Worst case' }).click();
    await app.page.getByRole('region', { name: 'What goes wrong' }).waitFor();
  },

  async protection(app) {
    await openOptimized(app, 'Coating line');
    await app.go('Risk');
    await app.page.getByRole('tab', { name: 'Price of protection' }).click();
    await app.button('Find the price').click();
    await app.button('Find again').waitFor({ timeout: 120_000 });
  },

  async dispatch(app) {
    await openOptimized(app, 'Prototype cells', PROOF_SECONDS);
    await app.page.getByText('Working it out').last().waitFor({ state: 'detached', timeout: 60_000 });
  },

  async criticality(app) {
    await openOptimized(app, 'Test bench', PROOF_SECONDS);
    await app.page.getByText('Which overrun drops which job').waitFor();
  },

  async loading(app) {
    await openOptimized(app, 'Moulding lines', PROOF_SECONDS);
    await app.page.locator('[aria-busy=true]').last().waitFor({ state: 'detached' });
  },

  async wheel(app) {
    await openOptimized(app, 'Sauce wheel', PROOF_SECONDS);
    await app.page.getByText('Its worst cycle, repaired').waitFor();
  },

  async compare(app) {
    await sweepSetters(app);
    await app.page
      .getByRole('row', { name: /^1 setter/ })
      .getByRole('button')
      .click();
    await app.button('Scenario: With 1 setter').waitFor();
    await app.go('Compare');
    await app.page.getByRole('row', { name: /What differs/ }).waitFor();
  },

  sweep: sweepSetters,

  async floor(app) {
    await openOptimized(app, 'Extrusion line');
    await app.go('Floor');
    await app.button(/^Release/).click();
    await app.button(/^EX2/).click();
    await app.page.clock.setFixedTime('2027-01-18T06:45+01:00');
    await app.button(/^Start/).click();
    await app.page.getByText(/started at/).waitFor({ state: 'detached' });
  },
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PICTURES, name));
if (unknown) throw new Error(`There is no picture "${unknown}". Choose from ${Object.keys(PICTURES).join(', ')}.`);

mkdirSync(FOLDER, { recursive: true });
for (const name of asked.length > 0 ? asked : Object.keys(PICTURES)) {
  const app = await App.launch();
  try {
    await PICTURES[name](app);
    await app.page.mouse.move(0, 0);
    await app.screenshot(join(FOLDER, `${name}.png`));
    console.log(`docs/pictures/${name}.png`);
  } finally {
    await app.close();
  }
}
