import { solve } from '../harness/product.ts';
import { workersPlan, type WorkersRecipe } from '../generators/workers.ts';
import { mean, percent, percentAbove, type Suite } from '../suite.ts';

const SIZES: (Omit<WorkersRecipe, 'divisible'> & { published?: string })[] = [
  { jobs: 10, cells: 3, workers: 4, published: '11 to 35' },
  { jobs: 10, cells: 5, workers: 6, published: '11 to 35' },
  { jobs: 15, cells: 3, workers: 4, published: '21 to 62' },
  { jobs: 15, cells: 5, workers: 6, published: '21 to 62' },
  { jobs: 20, cells: 4, workers: 4 },
  { jobs: 100, cells: 6, workers: 10 },
];

export const suite: Suite = {
  title: 'Cells that share a worker pool',
  about:
    'Seeded draws from the recipe of Ólafsson and Shi with α = 0.2, 0.5 and 0.8, at 2 s each (five draws each and 10 s ' +
    'with `--full`). The paper stops at 20 jobs, has no lower bound and proves no optimum. "Fixed crews" is how much ' +
    'longer the best schedule takes in which nobody changes cells.',
  async run({ full, log }) {
    const rows = [];
    let neverWorse = true;
    for (const size of SIZES) {
      const runs = [];
      for (let seed = 0; seed < (full ? 15 : 3); seed++) {
        const plan = workersPlan({ ...size, divisible: [0.2, 0.5, 0.8][seed % 3] }, seed);
        const flexible = await solve(plan, { seconds: full ? 10 : 2 });
        const fixed = await solve({ ...plan, workers: { count: size.workers, fixed: true } }, { threads: 1 });
        log(`${size.jobs} jobs: ${flexible.objective}, bound ${flexible.bound}, fixed ${fixed.objective}`);
        neverWorse &&= flexible.objective! <= fixed.objective!;
        runs.push({ ...flexible, saving: percentAbove(fixed.objective!, flexible.objective!) });
      }
      rows.push([
        `${size.jobs} / ${size.cells} / ${size.workers}`,
        `${runs.filter((run) => run.status === 'optimal').length} of ${runs.length}`,
        percent(mean(runs.map((run) => percentAbove(run.objective!, run.bound!)))),
        mean(runs.map((run) => run.seconds)),
        size.published,
        percent(mean(runs.map((run) => run.saving))),
      ]);
    }
    return {
      tables: [
        {
          columns: [
            'Jobs / cells / workers',
            'Proved optimal',
            'Above the bound',
            'Mean seconds',
            "The paper's seconds",
            'Fixed crews',
          ],
          rows,
        },
      ],
      targets: [{ claim: 'Flexible crews never finish later than fixed ones', met: neverWorse }],
    };
  },
};
