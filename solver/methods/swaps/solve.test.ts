import fc from 'fast-check';
import { expect, test } from 'vitest';
import { budgetCorners, least, most, permutations, range, sum } from '../../algorithms/testing/enumerate.ts';
import { loadHighs } from '../../milp/index.ts';
import { Random } from '../../search/random.ts';
import { expectProof, runKernel } from '../common/uncertain/testing/host.ts';
import { sized, timesAt, timesOf } from '../common/uncertain/testing/jobs.ts';
import { worstAfterSwaps, worstByModel } from './adversary.ts';
import { bestSwaps, greedySaving, totalCompletion } from './best-swaps.ts';
import { freeOrderBound } from './free-order-bound.ts';
import { searchPrefixes } from './prefix-search.ts';

const lend = await loadHighs();
const benches = (max) =>
  sized(2, max, (count) => ({
    nominal: timesOf(count),
    overrun: timesOf(count, 25),
    budget: fc.constantFrom(1, 1.5, 2),
    partial: fc.boolean(),
    swaps: fc.integer({ min: 1, max: 2 }),
  })).map((bench) => ({ ...bench, budget: bench.partial ? bench.budget : Math.floor(bench.budget) }));

/** Every order within `swaps` disjoint swaps. */
function recoveries(order, swaps, from = 0, moved = []) {
  const free = range(order.length).filter((position) => position >= from && !moved.includes(position));
  const pairs =
    swaps > 0 ? free.flatMap((one) => free.filter((other) => other > one).map((other) => [one, other])) : [];
  return [
    order,
    ...pairs.flatMap(([one, other]) =>
      recoveries(order.with(one, order[other]).with(other, order[one]), swaps - 1, one + 1, [...moved, other]),
    ),
  ];
}

const costAfterSwaps = (order, swaps, times) =>
  least(recoveries(order, swaps).map((final) => totalCompletion(final.map((job) => times[job]))));

/** The adversary against every recovery written out. */
function listedWorstCase(bench, order) {
  if (!bench.partial)
    return most(
      budgetCorners(order.length, bench.budget).map((shares) =>
        costAfterSwaps(order, bench.swaps, timesAt(bench, shares)),
      ),
    );
  return lend((model) => {
    const shares = order.map(() => model.continuous({ upper: 1 }));
    const value = model.continuous({ cost: -1 });
    model.atMost(
      shares.map((share) => [share, 1]),
      bench.budget,
    );
    for (const final of recoveries(order, bench.swaps)) {
      const gains = final.map((job, position) => [shares[job], (position - order.length) * bench.overrun[job]]);
      model.atMost([[value, 1], ...gains], totalCompletion(final.map((job) => bench.nominal[job])));
    }
    return -model.solveLp().objective;
  });
}

test('the best swaps are disjoint, within the limit, and as good as any', () => {
  fc.assert(
    fc.property(
      sized(1, 8, (count) => ({ times: timesOf(count), limit: fc.nat(5) })),
      ({ times, limit }) => {
        const swaps = bestSwaps(times, limit);
        const after = [...times];
        for (const { earlier, later } of swaps) [after[earlier], after[later]] = [times[later], times[earlier]];
        const saving = totalCompletion(times) - costAfterSwaps(range(times.length), limit, times);
        expect(swaps.length).toBeLessThanOrEqual(limit);
        expect(new Set(swaps.flatMap(({ earlier, later }) => [earlier, later])).size).toBe(2 * swaps.length);
        expect(totalCompletion(times) - totalCompletion(after)).toBeCloseTo(saving, 7);
        expect(sum(swaps.map((swap) => swap.saving))).toBeCloseTo(saving, 7);
        expect(greedySaving(times, limit, new Uint8Array(times.length))).toBeLessThan(saving + 1e-7);
      },
    ),
    { numRuns: 200 },
  );
});

test('the adversary agrees with one that lists every recovery', () => {
  fc.assert(
    fc.property(benches(6), (bench) => {
      const order = range(bench.nominal.length).reverse();
      const { value, scenario } = worstAfterSwaps(bench, Int32Array.from(order), lend);
      expect(value).toBeCloseTo(listedWorstCase(bench, order), 5);
      expect(worstByModel(bench, Int32Array.from(order), lend).value).toBeCloseTo(value, 5);
      expect(costAfterSwaps(order, bench.swaps, scenario)).toBeCloseTo(value, 5);
    }),
    { numRuns: 25 },
  );
});

test('with many jobs, the pairs found on demand give the same value as all recoveries', () => {
  const random = new Random(5);
  const draw = () => Float64Array.from(range(28), () => random.integer(1, 100));
  for (const partial of [true, false]) {
    const bench = { nominal: draw(), overrun: draw(), budget: 1, partial, swaps: 1 };
    const order = range(28).sort((one, other) => bench.nominal[one] - bench.nominal[other]);
    const single = range(28).map((late) =>
      timesAt(
        bench,
        range(28).map((job) => Number(job === late)),
      ),
    );
    const expected = partial
      ? listedWorstCase(bench, order)
      : most(single.map((times) => costAfterSwaps(order, 1, times)));
    expect(worstByModel(bench, Int32Array.from(order), lend).value).toBeCloseTo(expected, 4);
  }
});

test('the bound holds, and the search over prefixes proves the optimum', () => {
  fc.assert(
    fc.property(benches(4), (bench) => {
      const jobs = range(bench.nominal.length);
      const optimum = least(permutations(jobs).map((order) => listedWorstCase(bench, order)));
      const adversary = (order) => worstAfterSwaps(bench, order, lend);
      const run = runKernel((search) => searchPrefixes(bench, Int32Array.from(jobs), [], adversary, search));
      expectProof(run, optimum, (order) => listedWorstCase(bench, [...order]));
      expect(freeOrderBound(bench, lend).bound).toBeLessThan(optimum + 1e-6);
    }),
    { numRuns: 30 },
  );
});
