import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generateScenarios } from './scenario-generation.ts';
import { least, listOf, most } from './testing/enumerate.ts';

test('the loop proves the min-max value of a matrix game', () => {
  fc.assert(
    fc.property(listOf(listOf(fc.nat(30), 6), 6), (cost) => {
      const game = {
        master(columns) {
          const values = cost.map((row) => most(columns.map((column) => row[column])));
          return { choice: values.indexOf(least(values)), bound: least(values) };
        },
        adversary: (row) => ({ value: most(cost[row]), scenarios: [cost[row].indexOf(most(cost[row]))] }),
        keyOf: (column) => column,
      };
      const optimum = least(cost.map(most));
      const result = generateScenarios(game, { scenarios: [0] });
      expect(result).toMatchObject({ value: optimum, bound: optimum, proved: true });
      expect(most(cost[result.choice])).toBe(optimum);
    }),
  );
});

test('a master that cannot close the gap ends the loop without a proof', () => {
  const game = {
    master: () => ({ choice: 'only', bound: 1 }),
    adversary: () => ({ value: 5, scenarios: [0] }),
    keyOf: (scenario) => scenario,
  };
  expect(generateScenarios(game, { scenarios: [] })).toMatchObject({ value: 5, bound: 1, proved: false });
});
