import { riggingPlan } from '../generators/crews.ts';
import { PROOF_COLUMNS, runProofs } from '../harness/proofs.ts';
import type { Suite } from '../suite.ts';

/** Jobs, and what the paper's tuned flow model proved, in what mean time. */
const PUBLISHED = [
  [20, '60 of 60, 2.4 s'],
  [50, '60 of 60, 113 s'],
  [100, '51 of 60, 688 s'],
  [200, '28 of 45, 531 s'],
] as const;

export const suite: Suite = {
  title: 'Rigging: one setter, setups that belong to the job',
  about:
    'Seeded draws from the recipe of Druetto, Grosso, Jeunet and Salassa, over their numbers of machines and spreads of ' +
    'times, at 2 s each (10 s with `--full`). Their runs had up to about an hour of CPLEX.',
  async run({ full, log }) {
    const rows = [];
    for (const [jobs, published] of PUBLISHED) {
      const machineCounts = jobs > 100 ? [4, 6, 10] : [2, 4, 6, 10];
      const recipes = machineCounts.flatMap((machines) =>
        [0.1, 0.3, 0.5].map((spread) => ({ jobs, machines, spread })),
      );
      const plans = recipes
        .filter((_, index) => full || index % 2 === 0)
        .map((recipe, seed) => riggingPlan(recipe, seed));
      rows.push([jobs, ...(await runProofs(plans, full ? 10 : 2)).cells, published]);
      log(`${jobs} jobs`);
    }
    return { tables: [{ columns: ['Jobs', ...PROOF_COLUMNS, 'Published'], rows }] };
  },
};
