import { importSheets } from '../../service/sheets/import/import-sheets.ts';
import { writeCsv, writeWorkbook } from '../../service/sheets/write-workbook.ts';
import type { Plan } from '../../solver/plan/schema.ts';
import { ORDER_LIST_START, orderList } from '../generators/order-list.ts';
import { scrollGrid } from '../harness/grid-frames.js';
import { timeFromClick } from '../harness/screen-timing.ts';
import { percentile, type Suite } from '../suite.ts';

const ROWS = 10_000;
const FORMATS = { CSV: writeCsv, '.xlsx': (sheet) => writeWorkbook([sheet]) } satisfies Record<string, typeof writeCsv>;

function timeImport(format: keyof typeof FORMATS, rows: number): { seconds: number; megabytes: number; plan: Plan } {
  const bytes = FORMATS[format]({ name: 'Orders', rows: orderList(1, rows) });
  const began = performance.now();
  const { imported, errors } = importSheets([{ name: 'orders', bytes }], ORDER_LIST_START);
  const seconds = (performance.now() - began) / 1000;
  if (imported?.plan.jobs?.length !== rows) throw new Error(`The import lost jobs. ${errors[0] ?? ''}`);
  return { seconds, megabytes: bytes.length / 2 ** 20, plan: imported.plan };
}

async function timeGrid(plan: Plan): Promise<{ opening: number; frames: number[] }> {
  const { App } = await import('../../e2e/app.ts');
  const app = await App.launch();
  try {
    await app.openPlan(plan);
    await app.go('Compare');
    await app.saved();
    const jobs = app.page.getByRole('navigation', { name: 'Screens' }).getByRole('button', { name: 'Jobs' });
    const opening = await timeFromClick(jobs, `document.querySelector('[aria-label=Jobs] [role=gridcell]')`);
    await app.page.waitForTimeout(1000);
    return { opening, frames: await app.page.evaluate(scrollGrid) };
  } finally {
    await app.close();
  }
}

export const suite: Suite = {
  title: 'Spreadsheets and the jobs grid',
  about: `An order list of ten columns, two of them dates, on 40 machines. An import runs from the file's bytes to a validated plan.
The grid is that of the built application in headless Chromium at 1366×768. Opening runs from the first
click on Jobs to the drawn rows. Scrolling moves four rows a frame; at 60 frames a second, none is shorter than 16.7 ms.`,

  async run({ log }) {
    const imports = (['CSV', '.xlsx'] as const).map((format) => {
      log(`Importing ${format}`);
      const [small, { seconds, megabytes }] = [timeImport(format, ROWS), timeImport(format, 10 * ROWS)];
      return { format, small, seconds, megabytes, ratio: seconds / small.seconds };
    });
    log('The grid');
    const { opening, frames } = await timeGrid(imports[0].small.plan);
    return {
      tables: [
        {
          columns: ['Import', '10,000 rows (s)', '100,000 rows (s)', 'Ratio', 'Larger file (MB)'],
          rows: imports.map(({ format, small, seconds, ratio, megabytes }) => [
            format,
            small.seconds,
            seconds,
            ratio,
            megabytes,
          ]),
        },
        {
          columns: ['Jobs in the grid', 'Opening (ms)', 'Median frame (ms)', '95th percentile (ms)'],
          rows: [[ROWS, opening, percentile(frames, 0.5), percentile(frames, 0.95)]],
        },
      ],
      targets: [
        { claim: '10,000 rows import within 2 s.', met: imports.every(({ small }) => small.seconds <= 2) },
        {
          claim: 'Ten times as many take at most twelve times as long.',
          met: imports.every(({ ratio }) => ratio <= 12),
        },
        { claim: 'A grid of 10,000 jobs opens within 0.5 s.', met: opening <= 500 },
        { claim: 'While it scrolls, 95% of frames take under 33 ms.', met: percentile(frames, 0.95) < 33 },
      ],
    };
  },
};
