import fc from 'fast-check';
import { expect, test } from 'vitest';
import { budgetCorners, least, listOf, most, permutations, range, sum } from '../../algorithms/testing/enumerate.ts';
import { TardinessAdversary, tardinessOf } from '../../risk/worst-lane-tardiness.ts';
import { expectProof, runKernel } from '../common/uncertain/testing/host.ts';
import { budgets, sized, timesAt, timesOf, weightsOf } from '../common/uncertain/testing/jobs.ts';
import { boundByLateness, boundByOutcomes } from './bounds.ts';
import { Decomposition, tabulated } from './known-times.ts';
import { TailSearch } from './tail-search.ts';

const due = (count) =>
  fc.oneof({ weight: 9, arbitrary: fc.integer({ min: -3, max: 7 * count }) }, fc.constant(Infinity));
const queues = (max) =>
  sized(1, max, (count) => ({
    nominal: timesOf(count),
    overrun: timesOf(count),
    weight: weightsOf(count),
    due: listOf(due(count), count).map((dates) => Float64Array.from(dates)),
    budget: budgets,
  }));

test('the adversary finds the worst corner of the budget', () => {
  fc.assert(
    fc.property(queues(8), (queue) => {
      const order = Int32Array.from(queue.due.keys()).reverse();
      const costIn = (shares) => tardinessOf(queue, order, timesAt(queue, shares));
      const { value, shares } = new TardinessAdversary(queue).worstCase(order);
      expect(value).toBeCloseTo(most(budgetCorners(order.length, queue.budget).map(costIn)), 7);
      expect(costIn(shares)).toBeCloseTo(value, 7);
      expect(sum(shares)).toBeLessThanOrEqual(queue.budget);
    }),
    { numRuns: 200 },
  );
});

test('the decomposition agrees with the table over all sets', () => {
  fc.assert(
    fc.property(queues(11), fc.nat(), (drawn, bits) => {
      const queue = { ...drawn, weight: drawn.weight.map(() => 3) };
      const all = 2 ** queue.due.length - 1;
      const table = tabulated(queue, queue.nominal);
      const decomposition = new Decomposition(queue, queue.nominal, () => false);
      const some = Int32Array.of(bits & all);
      expect(decomposition.leastTardiness(some)).toBeCloseTo(table.leastTardiness(some), 7);
      expect(tardinessOf(queue, decomposition.bestOrder(), queue.nominal)).toBeCloseTo(
        table.leastTardiness(Int32Array.of(all)),
        7,
      );
    }),
    { numRuns: 300 },
  );
});

test('the bounds hold, and the search over tails proves the optimum from a poor start', () => {
  fc.assert(
    fc.property(queues(6), (queue) => {
      const adversary = new TardinessAdversary(queue);
      const valueOf = (order) => adversary.worstCase(order).value;
      const optimum = least(permutations(range(queue.due.length)).map(valueOf));
      const guide = Int32Array.from(queue.due.keys());
      const solveOutcome = (times) => tabulated(queue, times);
      expectProof(
        runKernel((search) => new TailSearch(queue, adversary, solveOutcome, search, guide).run(queue.nominal)),
        optimum,
        valueOf,
      );

      expect(runKernel((search) => boundByLateness(queue, search), { iterations: 40 }).bound).toBeLessThan(
        optimum + 1e-7,
      );
      if (queue.weight.some((weight) => weight !== queue.weight[0])) return;
      expect(
        runKernel((search) => boundByOutcomes(queue, adversary, guide, search), { iterations: 8 }).bound,
      ).toBeLessThan(optimum + 1e-7);
    }),
  );
});
