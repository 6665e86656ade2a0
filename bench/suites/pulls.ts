import { pullAssignmentPlan, pullFacilityPlan } from '../generators/later-decisions.ts';
import { PROOF_COLUMNS, runProofs, seedsUpTo } from '../harness/proofs.ts';
import type { Suite } from '../suite.ts';

/** The shares of the jobs that overrun, and that may be pulled. */
const SETTINGS = [0.1, 0.25, 0.5].flatMap((overruns) => [0.1, 0.25].map((pulls) => [overruns, pulls]));

const SHAPES = [
  { name: 'One to one', sizes: [25, 50, 75, 100], generate: pullAssignmentPlan, published: '240 of 240' },
  {
    name: 'Open and load, 50 jobs',
    sizes: [16, 25, 50],
    generate: pullFacilityPlan,
    published: '195 of 222; the rest 14.35% open',
  },
];

export const suite: Suite = {
  title: 'Loadings from which jobs may be pulled',
  about:
    'The recipe of Beck, Büsing and Ljubić, on drawn base costs where they use OR-Library files. Their runs had an hour on eight cores, and their counts are over all sizes. Ours have 3 s on two of their six settings, or 10 s on all with `--full`.',
  async run({ full, log }) {
    const settings = full ? SETTINGS : [SETTINGS[2], SETTINGS[5]];
    const rows = [];
    let assignmentsProved = true;
    for (const { name, sizes, generate, published } of SHAPES) {
      for (const size of sizes) {
        log(`${name}, ${size} machines`);
        const plans = seedsUpTo(full ? 2 : 1).flatMap((seed) =>
          settings.map(([overruns, pulls], index) => generate(10 * seed + index, size, overruns, pulls)),
        );
        const run = await runProofs(plans, full ? 10 : 3);
        rows.push([name, size, published, ...run.cells]);
        assignmentsProved &&= run.allProved || generate !== pullAssignmentPlan;
      }
    }
    return {
      tables: [{ columns: ['Shape', 'Machines', 'Published: proved in an hour', ...PROOF_COLUMNS], rows }],
      targets: [{ claim: 'Every one-to-one plan is proved.', met: assignmentsProved }],
    };
  },
};
