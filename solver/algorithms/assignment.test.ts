import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AssignmentSolver, solveAssignment } from './assignment.ts';

const entry = fc.oneof({ weight: 5, arbitrary: fc.integer({ min: -9, max: 20 }) }, fc.constant(Infinity));
const entries = (length) => fc.array(entry, { minLength: length, maxLength: length });

function cheapest(cost, rows, columns, row = 0, used = 0) {
  if (row === rows) return 0;
  let best = Infinity;
  for (let column = 0; column < columns; column++) {
    if (used & (1 << column)) continue;
    best = Math.min(best, cost[row * columns + column] + cheapest(cost, rows, columns, row + 1, used | (1 << column)));
  }
  return best;
}

test('a reused workspace finds the optimum, with duals that prove it', () => {
  const solver = new AssignmentSolver();
  fc.assert(
    fc.property(fc.nat(5), fc.nat(6), entries(30), (rows, columns, cost) => {
      const total = solver.solve(cost, rows, columns);
      expect(total).toBe(cheapest(cost, rows, columns));
      if (total === Infinity) return;
      const duals = [...solver.rowDual.subarray(0, rows), ...solver.columnDual.subarray(0, columns)];
      expect(duals.reduce((sum, dual) => sum + dual, 0)).toBe(total);
      const pairs = cost.slice(0, rows * columns);
      const dualOf = (pair) => solver.rowDual[Math.floor(pair / columns)] + solver.columnDual[pair % columns];
      expect(pairs.every((value, pair) => dualOf(pair) <= value)).toBe(true);
    }),
    { numRuns: 300 },
  );
});

test('the duals of any earlier problem are a valid start', () => {
  const solver = new AssignmentSolver();
  fc.assert(fc.property(entries(25), (cost) => solver.solveNearby(cost, 5) === cheapest(cost, 5, 5)));
});

test('two rows that can only share a column have no assignment', () => {
  expect(solveAssignment([1, Infinity, 2, Infinity], 2)).toBeUndefined();
});
