import type { PlanGoal } from '../../solver/index.ts';
import { lateReleasePlan } from '../generators/risk.ts';
import { PROOF_COLUMNS, runProofs } from '../harness/proofs.ts';
import type { Suite } from '../suite.ts';

const GOALS: [string, PlanGoal][] = [
  ['Worst case, 3 late jobs', { risk: 'worst', budget: { lateReleases: 3 } }],
  ['Worst case, 2,000 minutes in all', { risk: 'worst', budget: { totalDelay: 2000 } }],
  ['Regret, 3 late jobs', { risk: 'regret', budget: { lateReleases: 3 } }],
  ['Regret, 2,000 minutes in all', { risk: 'regret', budget: { totalDelay: 2000 } }],
];

export const suite: Suite = {
  title: 'Late releases',
  about:
    'One machine. Bachtler, Krumke and Le give an exact method in O(n log n) and no experiments, so the recipe is ours: ' +
    'times from 1 to 100, and releases over 0.5, 1 and 1.5 times the total work. Seconds include reading and checking the plan.',
  async run({ full, log }) {
    const rows = [];
    let allProved = true;
    for (const jobs of full ? [1000, 10_000, 100_000] : [1000, 10_000]) {
      for (const [name, goal] of GOALS) {
        const run = await runProofs(
          [0.5, 1, 1.5].map((spread, seed) => lateReleasePlan(seed, jobs, spread, goal)),
          30,
        );
        allProved &&= run.allProved;
        rows.push([name, jobs, ...run.cells]);
        log(`${name}, ${jobs} jobs`);
      }
    }
    return {
      tables: [{ columns: ['Goal', 'Jobs', ...PROOF_COLUMNS], rows }],
      targets: [{ claim: 'Every plan is proved', met: allProved }],
    };
  },
};
