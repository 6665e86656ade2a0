import { produce } from 'immer';
import { expect, test } from 'vitest';
import { plantPart } from '../../../service/model/content.ts';
import { updatedFromPlant } from '../plant-copy.ts';
import { describeDifferences } from './index.ts';
import { plantDifferences } from './plant.ts';

const BASE = {
  catalog: [],
  plan: {
    format: 'shiftwright/1',
    start: '2027-01-18T06:00',
    changeovers: [
      {
        id: 'Dies',
        families: ['thin', 'wide'],
        times: [
          [0, 25],
          [40, 0],
        ],
      },
    ],
    machines: [{ id: 'EX1' }, { id: 'EX2' }],
    servers: [{ id: 'Setter 1' }, { id: 'Setter 2' }],
    jobs: [
      { id: 'A', duration: 5 },
      { id: 'B', operations: [{ duration: 5 }, { duration: 6 }] },
    ],
  },
};

const after = (edit) =>
  describeDifferences(
    BASE,
    produce(BASE, (draft) => void edit(draft.plan)),
  );

test.each([
  [(plan) => plan.servers.push({ id: 'Setter 3' }), 'A third setter (Setter 3)'],
  [(plan) => plan.machines.pop(), 'Without 1 machine (EX2)'],
  [(plan) => plan.jobs.push({ id: 'C' }, { id: 'D' }), '2 more jobs (C and D)'],
  [(plan) => (plan.machines[0].speed = 2), 'EX1 runs at speed 2, not 1'],
  [(plan) => (plan.changeovers[0].times[0][1] = null), 'Changing from thin to wide is forbidden'],
  [(plan) => (plan.jobs[1].operations[1].duration = 9), 'Other run times for 1 job (B)'],
  [(plan) => plan.jobs.forEach((job) => (job.due = 60)), 'Other due dates for 2 jobs (A and B)'],
  [(plan) => (plan.goal = { minimize: 'tardiness' }), 'Goal: least lateness'],
])('difference %# is put in words', (edit, phrase) => {
  expect(after(edit)).toEqual([phrase]);
});

test('a whole day’s closure is named by its day alone', () => {
  const [phrase] = after((plan) => (plan.machines[1].closed = [{ from: '2027-01-19T00:00', to: '2027-01-20T00:00' }]));
  expect(phrase).toMatch(/^EX2 closed \D*19\D*$/);
});

test('the order of a list is no difference', () => {
  expect(after((plan) => plan.jobs.reverse())).toEqual([]);
});

test('updating from the plant keeps the jobs and the start, and the dates of its closures', () => {
  const plant = produce(plantPart(BASE), ({ plan }) => {
    plan.start = '2027-01-11T06:00';
    plan.machines[0].closed = [{ from: 0, to: 60 }];
    delete plan.servers;
  });
  const plan = updatedFromPlant(BASE.plan, plant.plan);
  expect(plan).toMatchObject({ start: BASE.plan.start, jobs: BASE.plan.jobs });
  expect(plan.machines[0].closed).toEqual([{ from: '2027-01-11T06:00', to: '2027-01-11T07:00' }]);
  expect(plantDifferences(plant, { plan, catalog: [] })).toEqual([]);
});
