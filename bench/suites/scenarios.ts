import { App } from '../../e2e/app.ts';
import { connect } from '../../e2e/server.ts';
import type { Api } from '../../service/rpc/api.ts';
import { solve } from '../harness/product.ts';
import { weekPlan } from '../generators/week.ts';
import { median, timeFromClick } from '../harness/screen-timing.ts';
import type { Suite } from '../suite.ts';

const SCENARIOS = 200;
const EDITS = 300;
const REPEATS = 5;

/** From sending one changed duration to its acknowledgement, which follows the write to the disk. */
async function timeEdits(api: Api, id: string): Promise<number[]> {
  let { revision } = await api.content.read({ id });
  const times: number[] = [];
  for (let edit = 0; edit < EDITS; edit++) {
    const began = performance.now();
    revision = await api.content.change({
      id,
      revision,
      patches: [{ path: ['plan', 'jobs', edit, 'weight'], value: revision }],
    });
    times.push(performance.now() - began);
  }
  return times;
}

async function timeScreens(app: App): Promise<Record<'list' | 'scenario' | 'comparison', number[]>> {
  const { page } = app;
  const times = { list: [] as number[], scenario: [] as number[], comparison: [] as number[] };
  const openList = async (): Promise<void> => {
    await page
      .getByRole('banner')
      .getByRole('button', { name: /^Scenario: / })
      .click();
    const item = page.getByRole('menuitem', { name: 'All scenarios' });
    times.list.push(await timeFromClick(item, `document.querySelector('[role=dialog] tbody tr')`));
  };
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const names = [1, 2, 3, 4].map((place) => `Scenario ${4 * repeat + place}`);
    await app.go('Schedule');
    await openList();
    const isShown = `document.title.startsWith('${names[0]} ') && document.querySelector('[role=application]')`;
    times.scenario.push(await timeFromClick(app.button(names[0]), isShown));
    await openList();
    for (const name of names) await page.getByLabel(`Select ${name}`, { exact: true }).check();
    const compare = page.getByRole('dialog').getByRole('button', { name: 'Compare' });
    times.comparison.push(await timeFromClick(compare, `document.querySelector('.side-table .figure')`));
  }
  return times;
}

export const suite: Suite = {
  title: 'Many scenarios',
  about:
    `The built application in Chromium, with ${SCENARIOS} scenarios of 1,000 operations, each with a ` +
    'schedule. Screens are timed from the click to the frame that shows the answer. An edit is timed from its ' +
    'sending to its acknowledgement, after the write has been flushed to the disk.',
  async run({ log }) {
    const plan = weekPlan({ jobs: 1000, machines: 20, servers: 4 }, 1);
    const content = { plan, catalog: [], result: await solve(plan, { iterations: 20, threads: 1 }) };
    const app = await App.launch();
    try {
      const address = new URL(app.page.url());
      await app.page.goto('about:blank');
      const api = await connect(address);
      const { id, plantId } = await api.plants.create({ name: 'Plant', scenarioName: 'Base', content });
      const alone = await timeEdits(api, id);
      for (let count = 1; count < SCENARIOS; count++)
        await api.scenarios.create({ plantId, parentId: id, name: `Scenario ${count}`, content });
      const amongMany = await timeEdits(api, id);
      log('stored');
      await app.page.goto(address.href);
      const { list, scenario, comparison } = await timeScreens(app);

      const measures: [string, number[], number][] = [
        ['Open the list', list, 200],
        ['Open a scenario', scenario, 500],
        ['Compare four', comparison, 500],
        ['Save an edit, with one scenario', alone, 20],
        [`Save an edit, with ${SCENARIOS} scenarios`, amongMany, 20],
      ];
      return {
        tables: [
          {
            columns: ['Action', 'Median (ms)', 'Worst (ms)', 'Limit (ms)'],
            rows: measures.map(([name, times, limit]) => [name, median(times), Math.max(...times), limit]),
          },
        ],
        targets: [
          ...measures.map(([name, times, limit]) => ({
            claim: `${name}: within ${limit} ms`,
            met: median(times) <= limit,
          })),
          {
            claim: 'Saving does not slow with the number of scenarios (by more than 1 ms)',
            met: median(amongMany) <= median(alone) + 1,
          },
        ],
      };
    } finally {
      await app.close();
    }
  },
};
