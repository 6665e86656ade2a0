import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bestPartition } from './subset-partition.ts';
import { bestOrders, itemsOf, sizeOf, subsetSums } from './subset-tables.ts';
import { allocations, least, listOf, most, permutations, range, sum } from './testing/enumerate.ts';

const time = fc.oneof({ weight: 6, arbitrary: fc.nat(12) }, fc.constant(Infinity));
const cutoffs = fc.oneof(fc.constant(Infinity), fc.integer({ min: 1, max: 30 }));
const below = (value, cutoff) => (value < cutoff ? value : Infinity);

test('sums and sizes follow the bits of a set', () => {
  expect([...subsetSums([1, 10, 100])]).toEqual([0, 1, 10, 11, 100, 101, 110, 111]);
  expect([0, 0b1011, -1].map(sizeOf)).toEqual([0, 3, 32]);
});

test('every set gets its shortest order', () => {
  fc.assert(
    fc.property(listOf(time, 4), listOf(time, 16), cutoffs, (first, between, cutoff) => {
      const lengthOf = (order) => sum(order.map((job, at) => (at ? between[order[at - 1] * 4 + job] : first[job])));
      const table = bestOrders(first, between, cutoff);
      const expected = range(16).map((set) => below(least(permutations(itemsOf(set)).map(lengthOf)), cutoff));
      expect([...table.length]).toEqual(expected);
      expect(range(16).map((set) => (expected[set] < Infinity ? lengthOf(table.orderOf(set)) : Infinity))).toEqual(
        expected,
      );
    }),
  );
});

test.each(['max', 'sum'])('the best partition by %s equals enumeration', (combine) => {
  const machines = fc.array(listOf(time, 16), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(machines, fc.boolean(), cutoffs, (values, identical, cutoff) => {
      const drawn = values.map((table) => Float64Array.from(table));
      const tables = identical ? drawn.map(() => drawn[0]) : drawn;
      const valueOf = (sets) => (combine === 'max' ? most : sum)(sets.map((set, machine) => tables[machine][set]));
      const all = allocations(4, tables.length).map((lists) => lists.map((jobs) => sum(jobs.map((job) => 1 << job))));
      const { value, sets } = bestPartition(tables, { combine, cutoff });
      expect(value).toBe(below(least(all.map(valueOf)), cutoff));
      if (value === Infinity) return;
      expect(valueOf(sets)).toBe(value);
      expect(sets.flatMap(itemsOf).sort()).toEqual(range(4));
    }),
    { numRuns: 200 },
  );
});
