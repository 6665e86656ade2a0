import type { Plan } from '../../solver/index.ts';
import { queuePlan } from '../generators/uncertain-times.ts';
import { PROOF_COLUMNS, runProofs, seedsUpTo } from '../harness/proofs.ts';
import { mean, percent, percentAbove, type Suite } from '../suite.ts';

/** Jobs, overruns and swaps, then the published proofs and mean seconds. */
const SIZES: [number, number, number, string?, number?][] = [
  [10, 7, 1, '20 of 20', 2],
  [15, 7, 2, '20 of 20', 64.3],
  [20, 7, 1, '6 of 20', 523.5],
  [20, 7, 2, '20 of 20', 321.3],
  [100, 33, 7],
];

export const suite: Suite = {
  title: 'An order with swaps allowed',
  about:
    'Fresh draws from the recipe of Bold and Goerigk, with partial overruns. Their runs had 600 s on four cores. Ours have 2 s, or 10 s with `--full`, and their seconds include starting the threads. The last column is how much worse the best order is if nothing may be swapped.',
  async run({ full, log }) {
    const seconds = full ? 10 : 2;
    const rows = [];
    let allProved = true;
    for (const [count, overruns, swaps, proved, time] of SIZES) {
      log(`${count} jobs, ${swaps} swaps`);
      const plansWith = (allowed: number): Plan[] =>
        seedsUpTo(full ? 20 : 3).map((seed) =>
          queuePlan(seed, count, 1, { budget: { overruns, partial: true }, recourse: { swaps: allowed } }),
        );
      const run = await runProofs(plansWith(swaps), seconds);
      const fixed = await runProofs(plansWith(0), seconds);
      const losses = fixed.results.map(({ objective }, index) =>
        percentAbove(objective!, run.results[index].objective!),
      );
      rows.push([count, overruns, swaps, proved, time, ...run.cells, percent(mean(losses))]);
      allProved &&= run.allProved || swaps !== 2;
    }
    const columns = [
      'Jobs',
      'Overruns',
      'Swaps',
      'Published: proved',
      'Published: mean seconds',
      ...PROOF_COLUMNS,
      'Without swaps',
    ];
    return {
      tables: [{ columns, rows }],
      targets: [{ claim: 'Every plan with two swaps is proved.', met: allProved }],
    };
  },
};
