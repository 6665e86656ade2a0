import { solve, stress, worstCase } from '../harness/product.ts';
import { DISTRIBUTIONS } from '../../solver/risk/distributions.ts';
import { uncertainShiftPlant } from '../generators/risk.ts';
import { percent, percentAbove, type Suite, type Table } from '../suite.ts';

const BUDGET = { overruns: 3, lateReleases: 1 };

async function stressTimes(): Promise<[string, number][]> {
  const plan = uncertainShiftPlant(1, 500, 20);
  const { schedule } = await solve(plan, { seconds: 1 });
  return DISTRIBUTIONS.map((distribution) => {
    const began = performance.now();
    stress(plan, schedule!, { samples: 10_000, distribution });
    return [distribution, (performance.now() - began) / 1000];
  });
}

async function protectionRow(
  operations: number,
  minimize: 'makespan' | 'completion',
  seconds: number,
): Promise<Table['rows'][number]> {
  const plain = { ...uncertainShiftPlant(1, operations, 8), goal: { minimize } };
  const plan = { ...plain, goal: { minimize, risk: 'worst', budget: BUDGET } as const };
  const unprotected = worstCase(plan, (await solve(plain, { seconds })).schedule!);
  const result = await solve(plan, { seconds });
  // Against an outcome that does occur, so that the gain is not overstated.
  const worst = percentAbove(result.objective!, unprotected.measures[minimize]);
  return [
    minimize,
    operations,
    percent(percentAbove(result.measures![minimize], unprotected.nominal)),
    percent(worst),
    result.certainty,
  ];
}

export const suite: Suite = {
  title: 'Protection and stress tests',
  about:
    'A plant with two shifts, four setters, changeovers and routings, in which every run and changeover may overrun. ' +
    'Protection is against three overruns and one late release; both schedules get 3 s (10 s with `--full`).',
  async run({ full, log }) {
    const times = await stressTimes();
    const rows = [];
    for (const operations of full ? [40, 100, 200] : [40, 100]) {
      for (const minimize of ['makespan', 'completion'] as const) {
        rows.push(await protectionRow(operations, minimize, full ? 10 : 3));
        log(`${minimize}, ${operations} operations`);
      }
    }
    return {
      tables: [
        {
          caption: 'The protected schedule against the unprotected one',
          columns: ['Measure', 'Operations', 'Normal day', 'Worst day', 'Certainty'],
          rows,
        },
        { caption: '10,000 outcomes of 500 operations', columns: ['Distribution', 'Seconds'], rows: times },
      ],
      targets: [
        { claim: '10,000 outcomes of 500 operations take under 2 s', met: times.every(([, seconds]) => seconds < 2) },
      ],
    };
  },
};
