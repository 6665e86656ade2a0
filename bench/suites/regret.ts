import { crewsOf } from '../../solver/methods/regret-makespan/shape.ts';
import { compile } from '../../solver/plan/compile.ts';
import { multiStartRegret } from '../baselines/multi-start-regret.ts';
import { benchesPlan, crewsPlan } from '../generators/uncertain-times.ts';
import { PROOF_COLUMNS, runProofs, seedsUpTo } from '../harness/proofs.ts';
import { mean, percent, percentAbove, type Suite } from '../suite.ts';

/** Jobs and machines, then the published proofs, their mean seconds, and the seconds of the heuristic. */
const CREWS: [number, number, string, number, number][] = [
  [9, 3, '20 of 20', 5.84, 12.45],
  [15, 7, '11 of 20', 4603, 190],
  [20, 3, '14 of 20', 3379, 550],
  [20, 5, '0 of 20', 7200, 552],
  [30, 7, '0 of 20', 7200, 3939],
];
/** Jobs and machines, then the published mean seconds. */
const BENCHES: [number, number, number?][] = [
  [10, 2, 521],
  [14, 2, 77_353],
  [25, 2],
  [100, 5],
];

export const suite: Suite = {
  title: 'Least regret',
  about:
    'A run has 3 s, or 10 s with `--full`, and its seconds include starting the threads. The two baselines show how much more regret they have than our plan, all valued exactly.',
  async run({ full, log }) {
    const seeds = seedsUpTo(full ? 10 : 2);
    const seconds = full ? 10 : 3;
    const makespan = [];
    const completion = [];
    let allProved = true;
    for (const [count, machines, ...published] of CREWS) {
      log(`makespan, ${count} × ${machines}`);
      const plans = seeds.map((seed) => crewsPlan(seed, count, machines));
      const run = await runProofs(plans, seconds);
      const baselines = plans.map((plan) => multiStartRegret(crewsOf(compile(plan))!));
      const above = (key: 'regret' | 'midpointRegret'): string =>
        percent(mean(baselines.map((baseline, index) => percentAbove(baseline[key], run.results[index].objective!))));
      makespan.push([`${count} × ${machines}`, ...published, ...run.cells, above('midpointRegret'), above('regret')]);
      allProved &&= run.allProved || count > 20;
    }
    for (const [count, machines, published] of BENCHES) {
      log(`completion, ${count} × ${machines}`);
      const run = await runProofs(
        seeds.map((seed) => benchesPlan(seed, count, machines, 50)),
        seconds,
      );
      completion.push([`${count} × ${machines}`, published, ...run.cells]);
      allProved &&= run.allProved || !published;
    }
    const published = ['Published: proved', 'Published: mean seconds', 'Published: heuristic seconds'];
    return {
      tables: [
        {
          caption:
            'Makespan on unrelated machines with changeovers, on the recipe of Wang, Gao and Shi at β = 1. Their limit was 7,200 s.',
          columns: ['Jobs × machines', ...published, ...PROOF_COLUMNS, 'Midpoint plan', 'Their heuristic'],
          rows: makespan,
        },
        {
          caption: 'Total completion time on identical machines, on the recipe of Siepak at C = 50.',
          columns: ['Jobs × machines', 'Published: mean seconds', ...PROOF_COLUMNS],
          rows: completion,
        },
      ],
      targets: [{ claim: 'Every plan of a published size, up to 20 jobs, is proved.', met: allProved }],
    };
  },
};
