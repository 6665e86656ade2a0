import fc from 'fast-check';
import { expect, test } from 'vitest';
import { budgetCorners, least, most, permutations, range } from '../../algorithms/testing/enumerate.ts';
import { expectProof, runKernel } from '../common/uncertain/testing/host.ts';
import { budgets, timesAt, timesOf } from '../common/uncertain/testing/jobs.ts';
import { proveTwoMachines, worstMakespan } from './two-machines.ts';

const station = (count) => fc.record({ nominal: timesOf(count), overrun: timesOf(count, 30), budget: budgets });
const lines = (min, max) => fc.integer({ min, max }).chain((count) => fc.tuple(station(count), station(count)));

function makespanOf(first, second) {
  let [firstEnd, secondEnd] = [0, 0];
  first.forEach((time, job) => (secondEnd = Math.max(secondEnd, (firstEnd += time)) + second[job]));
  return secondEnd;
}

test('the closed form equals the worst pair of corners', () => {
  fc.assert(
    fc.property(lines(1, 4), (line) => {
      const order = range(line[0].nominal.length);
      const [firsts, seconds] = line.map((own) =>
        budgetCorners(order.length, own.budget).map((shares) => timesAt(own, shares)),
      );
      const worst = most(firsts.flatMap((first) => seconds.map((second) => makespanOf(first, second))));
      expect(worstMakespan(line, order)).toBeCloseTo(worst, 7);
    }),
  );
});

test('filling from both ends proves the optimum', () => {
  fc.assert(
    fc.property(lines(2, 6), (line) => {
      const valueOf = (order) => worstMakespan(line, order);
      const optimum = least(permutations(range(line[0].nominal.length)).map(valueOf));
      expectProof(
        runKernel((search) => proveTwoMachines(line, search)),
        optimum,
        valueOf,
      );
    }),
  );
});
