import type { Plan } from '../../solver/index.ts';
import { solve } from '../harness/product.ts';
import { loadHighs } from '../../solver/milp/index.ts';
import { wheelModelOf, wheelOf } from '../../solver/recourse/wheel/model.ts';
import { repairerOf } from '../../solver/recourse/wheel/repairer.ts';
import { worstCycle } from '../../solver/recourse/wheel/worst-case.ts';
import { wheelPlan } from '../generators/later-decisions.ts';
import { PROOF_COLUMNS, runProofs, seedsUpTo } from '../harness/proofs.ts';
import { mean, percent, percentAbove, type Suite } from '../suite.ts';

/** Families, slow changeovers and replaced ones, then what was published. */
const SIZES: [number, number, number, string][] = [
  [8, 1, 3, 'Optimum; nominal wheel 4.65% above'],
  [14, 1, 3, 'Best of five methods'],
  [18, 1, 3, 'Best of five methods'],
  [8, 3, 5, 'Optimum; nominal wheel 4.80% above'],
  [10, 3, 5, 'Exact method misses optima'],
  [18, 3, 5, 'Exact method misses optima'],
];

/** The worst time of the wheel that is shortest at usual times, which is the paper's best start. */
async function nominalWheelValue(plan: Plan): Promise<number> {
  const { wheel } = await solve({ ...plan, goal: { decide: 'wheel', table: plan.goal!.table } });
  const model = wheelModelOf(plan);
  return worstCycle(model, wheelOf(model, wheel!), repairerOf(model), await loadHighs()).high;
}

export const suite: Suite = {
  title: 'Product wheels',
  about:
    'Fresh draws from the recipe of Chassein and Goerigk, whose runs had 20 minutes on one core. Ours have 3 s on two plans of each size, or 10 s on ten with `--full`. The last column is how much worse the wheel is that is shortest at usual times.',
  async run({ full, log }) {
    const rows = [];
    let smallProved = true;
    for (const [size, overruns, replace, published] of SIZES) {
      log(`${size} families, ${overruns} slow`);
      const plans = seedsUpTo(full ? 10 : 2).map((seed) => wheelPlan(seed, size, overruns, replace));
      const run = await runProofs(plans, full ? 10 : 3);
      const losses = [];
      for (const [index, plan] of plans.entries())
        losses.push(percentAbove(await nominalWheelValue(plan), run.results[index].objective!));
      rows.push([size, overruns, replace, published, ...run.cells, percent(mean(losses))]);
      smallProved &&= run.allProved || (overruns > 1 && size > 8);
    }
    return {
      tables: [{ columns: ['Families', 'Slow', 'Replaced', 'Published', ...PROOF_COLUMNS, 'Nominal wheel'], rows }],
      targets: [{ claim: 'Every wheel with one slow changeover, or of eight families, is proved.', met: smallProved }],
    };
  },
};
