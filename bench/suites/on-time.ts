import { onTimePlan } from '../generators/risk.ts';
import { PROOF_COLUMNS, runProofs, seedsUpTo } from '../harness/proofs.ts';
import type { Suite } from '../suite.ts';

const SETS = [
  [2, 20, '1.5 s'],
  [2, 200, '14.6 s'],
  [2, 500, '65.1 s'],
  [3, 20, '1,700 s; 30% unsolved'],
  [4, 16, '85.7 s'],
  [4, 20, '1,200 s; 5% unsolved'],
  [5, 20, '1,200 s; 10% unsolved'],
  [6, 20, '217.1 s; 15% unsolved'],
  [4, 40, undefined],
] as const;

export const suite: Suite = {
  title: 'Finishing on time',
  about:
    'Identical machines, at 4 s each (10 s with `--full`). Štec does not give his generator, so the recipe is a stand-in, ' +
    'and only sizes and orders of magnitude compare. Published is his best method, on Gurobi with a limit of an hour.',
  async run({ full, log }) {
    const rows = [];
    let allProved = true;
    for (const [machines, jobs, published] of SETS) {
      const plans = seedsUpTo(full ? 5 : 1).flatMap((seed) =>
        [0.25, 0.75].map((scatter) => onTimePlan(seed, jobs, machines, scatter)),
      );
      const run = await runProofs(plans, full ? 10 : 4);
      allProved &&= run.allProved || published === undefined;
      rows.push([machines, jobs, ...run.cells, published]);
      log(`${jobs} jobs on ${machines} machines`);
    }
    return {
      tables: [{ columns: ['Machines', 'Jobs', ...PROOF_COLUMNS, 'Published'], rows }],
      targets: [{ claim: 'Every published size is proved', met: allProved }],
    };
  },
};
