import { describe, expect, test } from 'vitest';
import { allocations, least, range } from '../../algorithms/testing/enumerate.ts';
import { Incumbent } from '../../search/incumbent.ts';
import { randomPlan } from '../../testing/random-plan.ts';
import { forRandom, holdToBruteForce, iterations, QUICK_RULES } from '../common/nominal/testing/hold-to-brute-force.ts';
import { loadHighs } from '../../milp/index.ts';
import { balanceLoads } from './balance.ts';
import { PARALLEL_MACHINE_METHODS } from './index.ts';
import { solveAssignmentProgram } from './integer-program.ts';
import { raiseByKnapsacks } from './knapsack-bound.ts';
import { exactPrices, roughPrices } from './machine-prices.ts';
import { makespanOf, type Lanes, type ParallelModel } from './model.ts';
import { parallelShape } from './shape.ts';
import { solveBySubsets } from './subset-search.ts';

function drawModel(random, jobs, withChangeovers): ParallelModel {
  const changeovers = range(3 * (jobs + 1) * jobs).map(() => random.integer(0, 15));
  return {
    jobs,
    machines: 3,
    duration: new Float64Array(3 * jobs).map((_, pair) =>
      pair % 3 > 0 && random.chance(0.2) ? Infinity : random.integer(0, 30),
    ),
    busy: new Float64Array(3).map(() => random.below(10)),
    changeover: withChangeovers
      ? (machine, previous, job) => changeovers[((previous + 1) * jobs + job) * 3 + machine]
      : undefined,
  };
}

describe('parallel machines', () => {
  test('annealing keeps true loads, and reaches the optimum of the subset tables', () => {
    forRandom(24, (random) => {
      const model = drawModel(random, 9, random.chance(0.5));
      const [exact, annealed] = [new Incumbent<Lanes>(1), new Incumbent<Lanes>(1)];
      solveBySubsets(model, exact, iterations(1000));
      annealed.raiseBound(exact.bound);
      balanceLoads(model, roughPrices(model), annealed, iterations(2000), random);
      expect(annealed.solution!.flat().sort()).toEqual(range(9));
      expect([annealed.value, makespanOf(model, annealed.solution!)]).toEqual([exact.value, exact.value]);
    });
  });

  test('prices and knapsacks bound the optimum, and the integer programme proves it', async () => {
    const lend = await loadHighs();
    const everyAllocation = allocations(6, 3);
    forRandom(12, (random) => {
      const model = drawModel(random, 6, false);
      const optimum = least(everyAllocation.map((lanes) => makespanOf(model, lanes)));
      const prices = exactPrices(model, lend, iterations(1e6));
      expect(prices.bound).toBeGreaterThanOrEqual(roughPrices(model).bound);
      expect(prices.bound).toBeLessThanOrEqual(optimum + 1e-9);
      const incumbent = new Incumbent<Lanes>(1, { rival: () => optimum + 2 });
      raiseByKnapsacks(model, prices, incumbent, iterations(300));
      expect(incumbent.bound).toBeGreaterThanOrEqual(prices.bound - 1e-9);
      expect(incumbent.bound).toBeLessThanOrEqual(optimum);
      solveAssignmentProgram(model, prices, lend, incumbent, iterations(1e6));
      expect([incumbent.value, incumbent.bound]).toEqual([optimum, optimum]);
    });
  });

  test('answers and bounds hold under the rules of any plan that it takes', async () => {
    await holdToBruteForce(
      PARALLEL_MACHINE_METHODS,
      parallelShape,
      (seed) => ({ ...randomPlan(seed, { rules: QUICK_RULES, density: 0.25 }), goal: {} }),
      {
        runs: 40,
        effort: 20,
      },
    );
  });
});
