import { describe, expect, test } from 'vitest';
import { least, permutations, range } from '../../algorithms/testing/enumerate.ts';
import { Incumbent } from '../../search/incumbent.ts';
import { randomPlan } from '../../testing/random-plan.ts';
import { forRandom, holdToBruteForce, iterations, QUICK_RULES } from '../common/nominal/testing/hold-to-brute-force.ts';
import { Dynasearch } from './dynasearch.ts';
import { WEIGHTED_TARDINESS_METHODS } from './index.ts';
import { costOf } from './model.ts';
import { PriceBound } from './price-bound.ts';
import { searchSets } from './set-search.ts';
import { tardinessShape } from './shape.ts';

function drawModel(random, jobs) {
  const values = (low, high) => new Float64Array(jobs).map(() => random.integer(low, high));
  return { duration: values(0, 9), due: values(-3, 3 * jobs), weight: values(0, 3) };
}

describe('weighted tardiness', () => {
  test('a pass of dynasearch reports the true cost, and beats every single swap', () => {
    forRandom(100, (random) => {
      const model = drawModel(random, 12);
      const start = random.shuffle(Int32Array.from(range(12)));
      const order = start.slice();
      const cost = new Dynasearch(model).pass(order);
      expect([...order.toSorted()]).toEqual(range(12));
      expect(cost).toBe(costOf(model, order));
      const swaps = range(12).flatMap((one) =>
        range(one).map((other) => start.with(one, start[other]).with(other, start[one])),
      );
      expect(cost).toBeLessThanOrEqual(least(swaps.map((swapped) => costOf(model, swapped))));
    });
  });

  test('the prices bound the optimum, and the search over sets finds it from a poor start', () => {
    const orders = permutations(range(7));
    forRandom(60, (random) => {
      const model = drawModel(random, 7);
      const optimum = least(orders.map((order) => costOf(model, order)));
      const incumbent = new Incumbent<Int32Array>(1);
      incumbent.consider(costOf(model, orders[0]), () => Int32Array.from(orders[0]));
      const prices = new PriceBound(model);
      prices.tune(incumbent, iterations(40));
      expect(incumbent.bound).toBeLessThanOrEqual(optimum);
      searchSets(model, prices, incumbent, iterations(1000));
      expect([costOf(model, incumbent.solution!), incumbent.bound]).toEqual([optimum, optimum]);
    });
  });

  test('answers and bounds hold under the rules of any plan that it takes', async () => {
    await holdToBruteForce(WEIGHTED_TARDINESS_METHODS, tardinessShape, (seed) => ({
      ...randomPlan(seed, { machines: 1, rules: QUICK_RULES, density: 0.2 }),
      goal: { minimize: 'tardiness' },
    }));
  });
});
