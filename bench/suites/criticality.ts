import { criticalityPlan } from '../generators/criticality.ts';
import { PROOF_COLUMNS, runProofs, seedsUpTo } from '../harness/proofs.ts';
import type { Suite } from '../suite.ts';

const SETS = [
  ['Two levels, low scatter', 1000, '4.7 s'],
  ['Two levels, high scatter', 1000, '49.2 s; 0.03% left on the rest'],
  ['Two levels, powers of two', 1000, '1.3 s'],
  ['Three levels, high scatter', 100, '18.9 s; 0.02% left on the rest'],
  ['Three levels, high scatter', 1000, 'none proved in 300 s; 0.82% left'],
  ['Three levels, tight', 1000, undefined],
  ['Four levels', 100, undefined],
  ['Four levels', 1000, undefined],
] as const;

export const suite: Suite = {
  title: 'Mixed criticality',
  about:
    'One machine, at 4 s each (10 s with `--full`). Novak, Sucha and Hanzalek publish no generator, so the recipes ' +
    'are ours, after their description. They ran Gurobi and CPLEX for up to 300 s, and did not solve four levels.',
  async run({ full, log }) {
    const rows = [];
    let allProved = true;
    for (const [recipe, jobs, published] of SETS) {
      const run = await runProofs(
        seedsUpTo(full ? 10 : 2).map((seed) => criticalityPlan(recipe, jobs, seed)),
        full ? 10 : 4,
      );
      allProved &&= run.allProved || recipe === 'Four levels';
      rows.push([recipe, jobs, ...run.cells, published]);
      log(`${recipe}, ${jobs} jobs`);
    }
    return {
      tables: [{ columns: ['Set', 'Jobs', ...PROOF_COLUMNS, 'Published'], rows }],
      targets: [{ claim: 'Two and three levels are proved up to 1,000 jobs', met: allProved }],
    };
  },
};
