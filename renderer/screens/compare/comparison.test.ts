import { expect, test } from 'vitest';
import { figureRows } from './figures.ts';
import { jobRows } from './job-changes.ts';
import { analyse } from './side.ts';

/** Two one-hour jobs on one machine, in the given order. A is due after one hour and B after 100 minutes. */
function side(order, { start = '2027-01-18T06:00', goal, outOfDate } = {}) {
  const jobs = [
    { id: 'A', duration: 60, due: 60 },
    { id: 'B', duration: 60, due: 100 },
  ];
  const schedule = [...order].map((job, place) => ({
    job,
    operation: '1',
    machine: 'M',
    start: 60 * place,
    end: 60 * place + 60,
  }));
  const plan = { format: 'shiftwright/1', start, machines: [{ id: 'M' }], jobs, goal };
  return {
    ...analyse({ plan, catalog: [], outOfDate, result: { status: 'feasible', objective: 120, schedule } }),
    scenario: {},
  };
}

const cellsOf = (sides, name) => figureRows(sides).find(({ figure }) => figure.name === name).cells;

test('the best is marked, differences are judged, and a tie marks nobody', () => {
  const sides = [side('BA'), side('AB')];
  // A is 60 minutes late behind B; B is 20 minutes late behind A.
  expect(cellsOf(sides, 'Lateness')).toMatchObject([
    { value: 60, isBest: false },
    { value: 20, isBest: true, difference: { value: -40, verdict: 'better' } },
  ]);
  expect(cellsOf(sides, 'Finish').map(({ isBest, difference }) => [isBest, difference])).toEqual([
    [false, undefined],
    [false, undefined],
  ]);
});

test('finish times are compared as real moments when the plans start on different days', () => {
  const [, later] = cellsOf([side('AB'), side('AB', { start: '2027-01-19T06:00' })], 'Finish');
  expect(later.difference).toMatchObject({ value: 24 * 60, verdict: 'worse' });
});

test('values of different goals, and answers that are out of date, are not compared', () => {
  const sides = [side('AB'), side('AB', { goal: { minimize: 'tardiness' } }), side('BA', { outOfDate: true })];
  expect(cellsOf(sides, 'Goal: finish time').map(({ value }) => value)).toEqual([120, undefined, undefined]);
  expect(cellsOf(sides, 'Lateness')[2].value).toBeUndefined();
});

test('jobs are listed with how they moved and whether their lateness turned', () => {
  expect(jobRows([side('AB'), side('BA')]).map(({ job, outcomes }) => [job, outcomes[1]])).toMatchObject([
    ['A', { turn: 'becameLate', shift: 60, moved: true }],
    ['B', { turn: 'cameOnTime', shift: -60, moved: true }],
  ]);
});
