import fc from 'fast-check';
import { expect, test } from 'vitest';
import { budgetCorners, least, most, permutations, range } from '../../algorithms/testing/enumerate.ts';
import { LineAdversary, timesWith, weightedCompletion } from '../../risk/worst-line-completion.ts';
import { expectProof, runKernel } from '../common/uncertain/testing/host.ts';
import { timesAt, timesOf, weightsOf } from '../common/uncertain/testing/jobs.ts';
import { badOutcome } from './bad-outcome.ts';
import { searchLinePrefixes } from './prefix-search.ts';
import { SpineBound } from './spine-bound.ts';
import { proveLine } from './weighted.ts';

const lines = (jobs, machines) =>
  fc.tuple(fc.integer({ min: 1, max: jobs }), fc.integer({ min: 1, max: machines })).chain(([count, stages]) =>
    fc.record({
      machines: fc.constant(stages),
      nominal: timesOf(count * stages),
      overrun: timesOf(count * stages),
      weight: weightsOf(count),
      budget: fc.nat(count * stages),
    }),
  );

test('the tree recursion finds the worst outcome, and its cheaper forms lie on either side', () => {
  fc.assert(
    fc.property(fc.oneof(lines(3, 3), lines(5, 2)), (line) => {
      const order = Int32Array.from(line.weight.keys()).reverse();
      const costIn = (times) => weightedCompletion(line, order, times, new Float64Array(line.machines));
      const worst = most(
        budgetCorners(line.nominal.length, line.budget).map((shares) => costIn(timesAt(line, shares))),
      );
      const exact = new LineAdversary(line).worstCase(order);
      expect(exact.value).toBeCloseTo(worst, 7);
      expect(costIn(timesWith(line, exact.overrunning))).toBeCloseTo(worst, 7);
      expect(exact.overrunning.length).toBeLessThanOrEqual(line.budget);

      const priced = new LineAdversary(line, 0).worstCase(order);
      expect(priced.value).toBeGreaterThan(worst - 1e-7);
      expect(priced.exact && priced.value > worst + 1e-6).toBe(false);
      expect(badOutcome(line, order, line.nominal).value).toBeLessThan(worst + 1e-7);
    }),
  );
});

test('the search over prefixes proves the optimum, alone and after the local search', () => {
  fc.assert(
    fc.property(lines(5, 4), (line) => {
      const adversary = new LineAdversary(line);
      const valueOf = (order) => adversary.worstCase(order).value;
      const optimum = least(permutations(range(line.weight.length)).map(valueOf));
      const spine = new SpineBound(line);
      spine.tabulate(() => false);
      const alone = runKernel((search) => {
        const judge = (order) => {
          const { value, overrunning } = adversary.worstCase(order);
          search.offer(order, value);
          return timesWith(line, overrunning);
        };
        searchLinePrefixes(line, spine, judge, search);
      });
      expectProof(alone, optimum, valueOf);
      expectProof(
        runKernel((search) => proveLine(line, search)),
        optimum,
        valueOf,
      );
    }),
    { numRuns: 50 },
  );
});
