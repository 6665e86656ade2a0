import type { Plan, PlanRecourse } from '../../solver/index.ts';
import { dispatchBudgetPlan, listedOutcomesPlan } from '../generators/later-decisions.ts';
import { PROOF_COLUMNS, runProofs, seedsUpTo } from '../harness/proofs.ts';
import { mean, percent, percentAbove, type Suite } from '../suite.ts';

/** Each class with its published mean promise and seconds to the first decision. */
const CLASSES: [string, PlanRecourse['dispatch'], number, number][] = [
  ['Fixed allocation', undefined, 6.174, 0.004],
  ['List', 'list', 5.668, 17.09],
  ['Two-stage', 'two-stage', 5.653, 0.26],
  ['Adaptive', 'adaptive', 5.628, 8.27],
];

const under = (plans: Plan[], dispatch: PlanRecourse['dispatch']): Plan[] =>
  plans.map((plan) => (dispatch ? { ...plan, goal: { ...plan.goal, recourse: { dispatch } } } : plan));

export const suite: Suite = {
  title: 'Dispatch policies',
  about:
    'Fresh draws from the recipes of Cohen, Postek and Shtern, on two machines. Their means are over 500 plans on 36 cores; ours are over 8, or 100 with `--full`, so promises agree only roughly. Our runs have 1 s, or 5 s with `--full`, and their seconds include starting the threads. Under a budget their best policy, two-stage, promises 2 to 4% less than a fixed allocation.',
  async run({ full, log }) {
    const seconds = full ? 5 : 1;
    const small = seedsUpTo(full ? 100 : 8).map(listedOutcomesPlan);
    const listed = [];
    let allProved = true;
    for (const [name, dispatch, promise, time] of CLASSES) {
      log(name);
      const run = await runProofs(under(small, dispatch), seconds);
      listed.push([name, promise, String(time), mean(run.results.map(({ objective }) => objective!)), ...run.cells]);
      allProved &&= run.allProved;
    }

    const budgeted = [];
    let listsWin = true;
    for (const count of [10, 15, 20]) {
      log(`${count} jobs`);
      const plans = seedsUpTo(full ? 10 : 2).map((seed) => dispatchBudgetPlan(seed, count, 0.3));
      const fixed = await runProofs(plans, seconds);
      for (const [name, dispatch] of CLASSES.slice(1, 3)) {
        const run = await runProofs(under(plans, dispatch), seconds);
        const gain = -mean(
          run.results.map(({ objective }, index) => percentAbove(objective!, fixed.results[index].objective!)),
        );
        budgeted.push([count, name, percent(gain), ...run.cells]);
        listsWin &&= dispatch !== 'list' || gain > 4;
      }
    }
    return {
      tables: [
        {
          caption: 'Five jobs and 15 listed outcomes',
          columns: ['Policy', 'Published: mean promise', 'Published: seconds', 'Mean promise', ...PROOF_COLUMNS],
          rows: listed,
        },
        {
          caption: 'A partial budget of 30% of the jobs',
          columns: ['Jobs', 'Policy', 'Below a fixed allocation', ...PROOF_COLUMNS],
          rows: budgeted,
        },
      ],
      targets: [
        { claim: 'Every policy over listed outcomes is proved.', met: allProved },
        { claim: 'Under a budget, lists gain more than the published 4%.', met: listsWin },
      ],
    };
  },
};
