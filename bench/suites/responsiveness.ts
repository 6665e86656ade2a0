import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { App } from '../../e2e/app.ts';
import { ROOT } from '../../e2e/server.ts';
import { weekPlan } from '../generators/week.ts';
import { median, timeFromClick } from '../harness/screen-timing.ts';
import type { Suite } from '../suite.ts';

const CHART = `document.querySelector('[role=application]')`;
const NOT_RUNNING = `[...document.querySelectorAll('header button')].some((button) => button.textContent.trim() === 'Optimize')`;
const REPORT_PEAK = `data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))`;

/** The peak resident memory of the built command line, all threads together, in megabytes. */
function peakMegabytes(folder: string, seconds: number): number {
  const plan = join(folder, 'large.json');
  writeFileSync(plan, JSON.stringify(weekPlan({ jobs: 15_000, machines: 150, servers: 10 }, 1)));
  const command = [
    '--import',
    REPORT_PEAK,
    join(ROOT, 'out/main/cli.js'),
    'solve',
    plan,
    '--time',
    String(seconds),
    '--threads',
    '2',
  ];
  return Number(execFileSync(process.execPath, command, { encoding: 'utf8' }).trim().split('\n').at(-1)) / 1024;
}

export const suite: Suite = {
  title: 'Optimize and Stop',
  about:
    'The built application in Chromium, on 500 jobs, 12 machines and 3 setters with shifts and ' +
    'due dates. Times run from the click to the frame that shows the first schedule, or that shows the run as ended ' +
    'and saved. Memory is the peak of `shiftwright solve` on two threads, for 15,000 jobs, 150 machines and 10 setters.',
  async run({ full, log }) {
    const app = await App.launch();
    const firsts: number[] = [];
    const stops: number[] = [];
    try {
      const button = (name: string): ReturnType<App['button']> =>
        app.page.getByRole('banner').getByRole('button', { name, exact: true });
      for (let seed = 1; seed <= (full ? 15 : 5); seed++) {
        // The tie-breaker keeps the run going, should it find a schedule with nothing late.
        const goal = { minimize: 'tardiness', then: ['setupTime'] };
        await app.openPlan({ ...weekPlan({ jobs: 500, machines: 12, servers: 3 }, seed), goal });
        // A planner looks at the screen before pressing anything.
        await app.page.waitForTimeout(1000);
        firsts.push(await timeFromClick(button('Optimize'), CHART));
        await app.page.waitForTimeout(1000);
        stops.push(await timeFromClick(button('Stop'), NOT_RUNNING));
        log(`plan ${seed}: ${Math.round(firsts.at(-1)!)} ms, ${Math.round(stops.at(-1)!)} ms`);
      }
      await app.quit();
      const peak = peakMegabytes(app.dataFolder, full ? 30 : 8);
      const row = (name: string, values: number[], limit: number): (string | number)[] => [
        name,
        Math.round(median(values)),
        Math.round(Math.max(...values)),
        limit,
      ];
      return {
        tables: [
          {
            columns: ['Measure', 'Median', 'Worst', 'Limit'],
            rows: [
              row('First schedule on screen (ms)', firsts, 500),
              row('Stop (ms)', stops, 300),
              row('Memory for 15,000 jobs (MB)', [peak], 1024),
            ],
          },
        ],
        targets: [
          {
            claim: 'A first schedule for 500 operations within 0.5 s of pressing Optimize',
            met: median(firsts) <= 500,
          },
          { claim: 'Stop within 0.3 s', met: median(stops) <= 300 },
          { claim: '15,000 jobs within 1 GB', met: peak <= 1024 },
        ],
      };
    } finally {
      await app.close();
    }
  },
};
