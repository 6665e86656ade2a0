import { sumOf } from '../../solver/algorithms/arrays.ts';
import { solve } from '../harness/product.ts';
import { bestCrewConstruction, publishedCrewBound, shopOf } from '../baselines/crew-constructions.ts';
import { setupCrewPlan, singleServerPlan } from '../generators/crews.ts';
import { PROOF_COLUMNS, runProofs, seedsUpTo } from '../harness/proofs.ts';
import { percent, percentAbove, type Suite, type SuiteOptions, type Table } from '../suite.ts';

/** Machines, jobs, and how many of five the arc-time-indexed model proved within an hour, in what mean time. */
const PUBLISHED_PROOFS = [
  [2, 14, '5 of 5, 199 s'],
  [3, 15, '5 of 5, 45 s'],
  [4, 20, '4 of 5, 1,990 s'],
  [5, 20, '5 of 5, 626 s'],
  [7, 21, '5 of 5, 420 s'],
] as const;

async function gapsToTheirBound({ full, log }: SuiteOptions): Promise<{ table: Table; quick: number; slow: number }> {
  const grid = [12, 14, 16, 18, 20].flatMap((machines) =>
    [15, 20, 25].flatMap((each) => [2, 5].map((servers) => ({ jobs: each * machines, machines, servers }))),
  );
  const plans = grid.filter((_, index) => full || index % 7 === 0).map((recipe, seed) => setupCrewPlan(recipe, seed));
  const bounds = sumOf(plans.map((plan) => publishedCrewBound(shopOf(plan))));
  async function gapAfter(seconds: number): Promise<number> {
    let total = 0;
    for (const plan of plans) total += (await solve(plan, { seconds })).objective!;
    log(`${plans.length} plans at ${seconds} s`);
    return percentAbove(total, bounds);
  }

  const seconds = full ? 10 : 4;
  const [quick, slow] = [await gapAfter(1), await gapAfter(seconds)];
  const constructed = percentAbove(sumOf(plans.map((plan) => bestCrewConstruction(shopOf(plan)))), bounds);
  const rows = [
    ['Improved LOSOS and ROSOL', percent(constructed), '8.08% (LOSOS)'],
    ['Shiftwright, 1 s', percent(quick), undefined],
    [`Shiftwright, ${seconds} s`, percent(slow), '5.22% (CP Optimizer from those, 10 s)'],
  ];
  const caption = `A crew of 2 or 5, on ${plans.length} plans of 180 to 500 jobs`;
  return { table: { caption, columns: ['Method', "Above the paper's bound", 'Published'], rows }, quick, slow };
}

export const suite: Suite = {
  title: 'Setup crews',
  about:
    'Seeded draws from the recipes of Heinz, Novák, Vlk and Hanzálek (a crew) and of Silva, Teixeira and Subramanian (one setter).',
  async run(options) {
    const { table, quick, slow } = await gapsToTheirBound(options);
    const seconds = options.full ? 10 : 3;
    const rows = [];
    for (const [machines, jobs, published] of PUBLISHED_PROOFS) {
      const plans = seedsUpTo(options.full ? 5 : 2).map((seed) => singleServerPlan(jobs, machines, seed));
      rows.push([jobs, machines, ...(await runProofs(plans, seconds)).cells, published]);
    }
    return {
      tables: [
        table,
        {
          caption: `One setter, proofs within ${seconds} s`,
          columns: ['Jobs', 'Machines', ...PROOF_COLUMNS, 'Published'],
          rows,
        },
      ],
      targets: [
        { claim: 'Crew plans come within 1.5% of the bound in 1 s', met: quick <= 1.5 },
        { claim: 'Crew plans end within 0.4% of the bound', met: slow <= 0.4 },
      ],
    };
  },
};
