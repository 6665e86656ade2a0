import { expect, test } from 'vitest';
import { findIssues } from '../../../../solver/plan/validation/validate.ts';
import { kneeOf, resized } from './steps.ts';

const PLAN = {
  format: 'shiftwright/1',
  machines: [{ id: 'M1' }, { id: 'M2' }, { id: 'M3' }],
  servers: [{ id: 'S1', machines: ['M1', 'M2'] }, { id: 'S2' }],
  jobs: [
    { id: 'A', duration: { M1: 5, M2: 6 } },
    { id: 'B', duration: 5, machines: ['M3'] },
  ],
};

const idsOf = (resource, count, model) => resized(PLAN, resource, count, model)?.[resource].map(({ id }) => id);

test('a step drops only machines that can be spared, and leaves a valid plan', () => {
  expect(idsOf('machines', 2)).toEqual(['M1', 'M3']);
  expect(idsOf('machines', 1)).toBeUndefined();
  for (const count of [2, 3, 5]) expect(findIssues(resized(PLAN, 'machines', count, 'M1'))).toEqual([]);
});

test('servers are dropped from the end, and added like the model', () => {
  expect([idsOf('servers', 1), idsOf('servers', 4, 'S1')]).toEqual([['S1'], ['S1', 'S2', 'S3', 'S4']]);
  expect(resized(PLAN, 'servers', 3, 'S1').servers[2].machines).toEqual(['M1', 'M2']);
});

test('the knee is where the rest of the sweep gains next to nothing', () => {
  const knee = (...values) => kneeOf(values.map((value, index) => ({ count: index + 1, value })));
  expect([knee(200, 130, 102, 100), knee(200, 150, 100), knee(100, 100), knee()]).toEqual([3, 3, 1, undefined]);
});

test('a hopeless first step does not hide a gain over today', () => {
  const points = [10_000, 500, 160, 140].map((value, index) => ({ count: index + 1, value }));
  expect([kneeOf(points), kneeOf(points, 2)]).toEqual([2, 3]);
});
