import fc from 'fast-check';
import { expect, test } from 'vitest';
import { budgetCorners, least, most, permutations, range, sum } from '../../algorithms/testing/enumerate.ts';
import { expectProof, runKernel } from '../common/uncertain/testing/host.ts';
import { budgets, endsOf, sized, timesAt, timesOf, weightsOf } from '../common/uncertain/testing/jobs.ts';
import { smithBound } from './smith-bound.ts';
import { grainOfQueue, improveQueue } from './solve.ts';
import { tailSolver } from './tail-graph.ts';
import { assignmentSolver, searchThresholds } from './threshold-search.ts';
import { worstCompletion } from './worst-case.ts';

const queues = sized(1, 6, (count) => ({
  nominal: timesOf(count),
  overrun: timesOf(count, 20),
  weight: weightsOf(count),
  budget: budgets,
}));
const optimumOf = (queue) =>
  least(permutations(range(queue.nominal.length)).map((order) => worstCompletion(queue, order)));

test('the worst case is that of the worst corner of the budget', () => {
  fc.assert(
    fc.property(queues, (queue) => {
      const order = range(queue.nominal.length);
      const costIn = (shares) => sum(endsOf(order, timesAt(queue, shares)).map((end, job) => end * queue.weight[job]));
      expect(worstCompletion(queue, order)).toBeCloseTo(most(budgetCorners(order.length, queue.budget).map(costIn)), 7);
    }),
  );
});

test('the threshold search proves the optimum from a poor start', () => {
  fc.assert(
    fc.property(queues, (queue) => {
      const found = Int32Array.from(queue.nominal.keys());
      const smith = smithBound(queue, 30, () => false);
      const equal = queue.weight.every((weight) => weight === queue.weight[0]);
      const run = runKernel(
        (search) =>
          searchThresholds(
            queue,
            equal ? assignmentSolver(queue, () => false) : tailSolver(queue, smith, search),
            search,
          ),
        { grain: grainOfQueue(queue), start: { found, value: worstCompletion(queue, found) } },
      );
      expect(smith.bound).toBeLessThan(run.value + 1e-7);
      expectProof(run, optimumOf(queue), (order) => worstCompletion(queue, order));
    }),
  );
});

test('annealing reaches the optimum of a small queue', () => {
  fc.assert(
    fc.property(queues, (queue) => {
      const run = runKernel((search) => improveQueue(queue, search), { iterations: 300 });
      expect(run.value).toBe(worstCompletion(queue, run.found));
      expect(run.value).toBeLessThanOrEqual(1.02 * optimumOf(queue) + 1e-7);
    }),
    { numRuns: 10 },
  );
});
