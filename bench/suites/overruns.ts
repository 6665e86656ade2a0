import type { Plan } from '../../solver/index.ts';
import { bankPlan, queuePlan, tardinessPlan } from '../generators/uncertain-times.ts';
import { PROOF_COLUMNS, runProofs, seedsUpTo } from '../harness/proofs.ts';
import type { Suite, SuiteOptions, Table } from '../suite.ts';

const SHAPES: [name: string, published: string, draw: (seed: number) => Plan][] = [
  ['Completion, 200 jobs, 20 overruns', 'exact', (seed) => queuePlan(seed, 200, 1, { budget: { overruns: 20 } })],
  ['Weighted completion, 50 jobs, 5 overruns', 'none', (seed) => queuePlan(seed, 50, 10, { budget: { overruns: 5 } })],
  [
    'Weighted completion, 200 jobs, 20 overruns',
    'none',
    (seed) => queuePlan(seed, 200, 10, { budget: { overruns: 20 } }),
  ],
  ['Makespan, 20 jobs, 5 identical, 3 overruns', 'factor 3', (seed) => bankPlan(seed, 'identical', 20, 5, 3)],
  ['Makespan, 200 jobs, 10 identical, 3 overruns', 'factor 3', (seed) => bankPlan(seed, 'identical', 200, 10, 3)],
  ['Makespan, 50 jobs, 5 uniform, 3 overruns', '1 + ε for few machines', (seed) => bankPlan(seed, 'uniform', 50, 5, 3)],
  ['Makespan, 200 jobs, 10 unrelated, 3 overruns', 'factor 5', (seed) => bankPlan(seed, 'unrelated', 200, 10, 3)],
];

const TARDINESS_PUBLISHED = new Map([[100, '44% proved in 9,600 s']]);
const TARDINESS_SETTINGS = [0.2, 0.6, 1].flatMap((range) =>
  [0.2, 0.6, 0.8].flatMap((tightness) => [10, 100].map((g) => [range, tightness, g] as const)),
);

async function completionAndMakespan({ full, log }: SuiteOptions): Promise<Table> {
  const rows = [];
  for (const [name, published, draw] of SHAPES) {
    log(name);
    rows.push([name, published, ...(await runProofs(seedsUpTo(full ? 5 : 1).map(draw), full ? 10 : 2)).cells]);
  }
  return {
    caption: 'Bougeret, Pessoa and Poss publish guarantees and no experiments. Times and overruns are from 1 to 100.',
    columns: ['Plan', 'Published guarantee', ...PROOF_COLUMNS],
    rows,
  };
}

export const suite: Suite = {
  title: 'Worst cases under a budget of overruns',
  about:
    'One machine and parallel machines. A run has 2 s, or 10 s with `--full`, and its seconds include starting the threads.',
  async run(options) {
    const { full, log } = options;
    const first = await completionAndMakespan(options);
    const rows = [];
    const targets = [];
    for (const count of [20, 40, 60, 100]) {
      log(`tardiness, ${count} jobs`);
      const settings = TARDINESS_SETTINGS.filter((_, index) => full || index % 5 === 2);
      const run = await runProofs(
        settings.map((setting, index) => tardinessPlan(count + index, count, ...setting)),
        full ? 10 : 2,
      );
      rows.push([count, TARDINESS_PUBLISHED.get(count), ...run.cells]);
      if (count === 20) targets.push({ claim: 'Every tardiness plan of 20 jobs is proved.', met: run.allProved });
    }
    const caption =
      'Tardiness, on the recipe of Silva, Poss and Maculan. Over all four sizes their best method proves 73% within 9,600 s, in a median of 38 s, and leaves a mean gap of 8% on the rest.';
    return { tables: [first, { caption, columns: ['Jobs', 'Published', ...PROOF_COLUMNS], rows }], targets };
  },
};
