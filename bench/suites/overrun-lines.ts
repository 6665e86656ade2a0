import type { Plan } from '../../solver/index.ts';
import { linePlan } from '../generators/uncertain-times.ts';
import { PROOF_COLUMNS, runProofs, seedsUpTo } from '../harness/proofs.ts';
import type { Suite } from '../suite.ts';

/** Jobs, then the published share proved and mean seconds. */
const TWO_MACHINES: [number, string?, number?][] = [
  [20, '100%', 2],
  [50, '97%', 117],
  [100, '90%', 258],
  [200, '67%', 441],
  [1000],
];
/** Jobs and machines, then the same. */
const WEIGHTED: [number, number, string?, number?][] = [
  [10, 2, '99.6%', 114],
  [10, 5, '90.9%', 1004],
  [15, 5, '48.2%', 9871],
  [30, 5],
];

function twoMachinePlan(seed: number, count: number): Plan {
  const perMachine = { M1: (count * (1 + (seed % 5))) / 5, M2: (count * (1 + (Math.floor(seed / 2) % 5))) / 5 };
  return linePlan(seed, count, 2, () => (5 - (Math.floor(seed / 3) % 5)) / 10, { budget: { perMachine } });
}

function weightedPlan(seed: number, count: number, machines: number): Plan {
  const overruns = Math.floor((count * machines * (1 + ((3 * seed) % 10))) / 10);
  const widest = [0.3, 0.5, 1, 2][seed % 4];
  const goal = { minimize: 'completion', budget: { overruns } } as const;
  return linePlan(
    seed,
    count,
    machines,
    (random) => (seed % 3 === 0 ? (1 + (seed % 5)) / 10 : random.uniform(0, widest)),
    goal,
  );
}

export const suite: Suite = {
  title: 'Flow lines under overruns',
  about:
    "Fresh draws from the recipes of Levorato and others, with budgets and overruns across their ranges. The published runs had two to four hours each, on the authors' own files. Ours have 3 s, or 10 s with `--full`, and their seconds include starting the threads.",
  async run({ full, log }) {
    const seeds = seedsUpTo(full ? 20 : 3);
    const seconds = full ? 10 : 3;
    const published = ['Published: proved', 'Published: mean seconds'];
    const twoMachines = [];
    const weighted = [];
    let allProved = true;
    for (const [count, share, time] of TWO_MACHINES) {
      log(`two machines, ${count} jobs`);
      const run = await runProofs(
        seeds.map((seed) => twoMachinePlan(seed, count)),
        seconds,
      );
      twoMachines.push([count, share, time, ...run.cells]);
      allProved &&= run.allProved || !share;
    }
    for (const [count, machines, share, time] of WEIGHTED) {
      log(`weighted completion, ${count} × ${machines}`);
      const run = await runProofs(
        seeds.map((seed) => weightedPlan(seed, count, machines)),
        seconds,
      );
      weighted.push([`${count} × ${machines}`, share, time, ...run.cells]);
      allProved &&= run.allProved || !share;
    }
    return {
      tables: [
        {
          caption: 'Makespan on two machines, with a budget each.',
          columns: ['Jobs', ...published, ...PROOF_COLUMNS],
          rows: twoMachines,
        },
        {
          caption: 'Weighted completion, with one budget.',
          columns: ['Jobs × machines', ...published, ...PROOF_COLUMNS],
          rows: weighted,
        },
      ],
      targets: [{ claim: 'Every plan of a published size is proved.', met: allProved }],
    };
  },
};
