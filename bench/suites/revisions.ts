import { solve } from '../harness/product.ts';
import { twoCandidates } from '../baselines/two-candidates.ts';
import { revisionPlan } from '../generators/later-decisions.ts';
import { mean, percent, percentAbove, type Suite } from '../suite.ts';

/** Each size with the published mean ratio of guarantee to bound. */
const SIZES: ['loading' | 'quota', number, string][] = [
  ['loading', 10, 'below 2'],
  ['loading', 25, 'below 2'],
  ['loading', 100, 'below 1.2, in 25 s'],
  ['quota', 100, 'below 2; 1.5 with up to 600 s more'],
  ['quota', 400, 'below 2'],
  ['quota', 1000, 'about 1.975'],
];

export const suite: Suite = {
  title: 'Bookings that may be revised',
  about:
    'Fresh draws from the recipe of Hradovich, Kasperski and Zieliński. A ratio is the guaranteed cost over the proved bound. "Two candidates" is their method, run here on HiGHS for at most as long as ours; a dash means that it did not finish. Our runs have 3 s with half of the bookings revised, or with `--full` 10 s at each of 10%, 30%, 50%, 70% and 90%.',
  async run({ full, log }) {
    const seconds = full ? 10 : 3;
    const rows = [];
    let worstRatio = 1;
    for (const [decide, size, published] of SIZES) {
      log(`${decide}, ${size} jobs`);
      const runs = [];
      for (const [seed, share] of (full ? [0.1, 0.3, 0.5, 0.7, 0.9] : [0.5]).entries()) {
        const plan = revisionPlan(seed + 1, decide, size, share);
        const { objective = NaN, bound = NaN } = await solve(plan, { seconds });
        runs.push({ objective, bound, theirs: await twoCandidates(plan, seconds / 3) });
      }
      const ratio = mean(runs.map(({ objective, bound }) => objective / bound));
      const theirRatio = mean(runs.map(({ theirs }) => theirs.guarantee / theirs.bound));
      const gain = -mean(runs.map(({ objective, theirs }) => percentAbove(objective, theirs.guarantee)));
      const theirs = theirRatio > 0 && theirRatio < Infinity ? [theirRatio, percent(gain)] : [undefined, undefined];
      rows.push([decide === 'quota' ? 'Quota' : 'One to one', size, published, theirs[0], ratio.toFixed(3), theirs[1]]);
      worstRatio = Math.max(worstRatio, ratio);
    }
    const columns = ['Shape', 'Jobs', 'Published ratio', 'Two candidates: ratio', 'Our ratio', 'Below their guarantee'];
    return {
      tables: [{ columns, rows }],
      targets: [{ claim: 'Our mean ratio is below 1.2 at every size.', met: worstRatio < 1.2 }],
    };
  },
};
