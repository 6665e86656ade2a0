import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dispatch } from '../methods/general/dispatch.ts';
import { exactSearch } from '../methods/general/exact/index.ts';
import { paddedSearch } from '../methods/padded/index.ts';
import { paddedPlan } from '../methods/padded/padded-plan.ts';
import { compile } from '../plan/compile.ts';
import { worstByEnumeration } from '../risk/testing/every-outcome.ts';
import { randomTimeline, REPLAYABLE_RULES, uncertainPlan } from '../risk/testing/uncertain-plan.ts';
import { Timeline } from '../schedule/timeline.ts';
import { bruteForce } from '../testing/brute-force.ts';
import { runMethods } from '../testing/run-methods.ts';
import { findRefusals } from './index.ts';

test('exact search proves the best worst case of every schedule against every outcome', async () => {
  await fc.assert(
    fc.asyncProperty(fc.nat(), fc.nat(2), async (seed, overruns) => {
      const plan = uncertainPlan(seed, { risk: 'worst', budget: { overruns, lateReleases: 1 } }, { operations: 3 });
      fc.pre(randomTimeline(plan, seed) !== undefined);
      const [best] = bruteForce(compile(plan), (timeline) => worstByEnumeration(timeline));
      fc.pre(best < Infinity);
      expect(await runMethods(plan, [exactSearch])).toMatchObject({
        status: 'optimal',
        objective: expect.closeTo(best, 6),
      });
    }),
    { numRuns: 30 },
  );
});

test('a plan that is padded in full has the value of the outcome in which everything goes wrong', () => {
  // A setup's two parts are padded apart, so the overrun of a part of no length is left out.
  const rules = REPLAYABLE_RULES.filter((rule) => !['pins', 'unpausable', 'ownSetups', 'zeroLengths'].includes(rule));
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const plan = uncertainPlan(seed, { risk: 'worst' }, { operations: 3, rules });
      for (const operation of plan.jobs.flatMap((job) => job.operations)) delete operation.setupOverrun;
      const timeline = randomTimeline(plan, seed);
      fc.pre(timeline !== undefined);
      const padded = new Timeline(compile(paddedPlan(timeline.problem, (bad) => bad))).time(timeline);
      expect(padded.measures[plan.goal.minimize]).toBeCloseTo(worstByEnumeration(timeline), 6);
    }),
    { numRuns: 40 },
  );
});

test('the padded search spreads the long overruns over the machines', async () => {
  const jobs = Array.from({ length: 12 }, (_, index) => ({
    id: `J${index}`,
    duration: 10,
    overrun: index % 3 === 0 && index < 9 ? 100 : 1,
  }));
  const machines = ['A', 'B', 'C'].map((id) => ({ id }));
  const plan = { format: 'shiftwright/1', machines, jobs, goal: { risk: 'worst', budget: { overruns: 2 } } };
  // Four jobs on each machine, of which one overruns by 100 and another by 1.
  expect((await runMethods(plan, [dispatch, paddedSearch], { iterations: 40 })).objective).toBe(141);
});

const PLAN = {
  format: 'shiftwright/1',
  start: '2027-01-18T06:00',
  calendars: [{ id: 'Early', shifts: [{ from: '06:00', to: '14:00' }] }],
  machines: [{ id: 'Oven', calendar: 'Early' }],
  jobs: [{ id: 'Bake', duration: 400, overrun: 100 }],
};

test.each([
  [
    { workers: { count: 2 }, jobs: [{ id: 'Fit', durationByWorkers: [9, 5] }], goal: { risk: 'worst' } },
    /risk.*"workers"/,
  ],
  [{ goal: { risk: 'worst', budget: { totalRise: 5 } } }, /totalRise/],
  [{ goal: { minimize: 'missChance', deadline: 500, risk: 'worst' } }, /risk.*"missChance"/],
  [{ jobs: [{ ...PLAN.jobs[0], pausable: false }], goal: { risk: 'worst' } }, /Bake.*fits no shift/],
])('a mixture that cannot be valued is refused by name: %j', (fields, words) => {
  expect(findRefusals(compile({ ...PLAN, ...fields })).map(({ message }) => message)).toEqual([
    expect.stringMatching(words),
  ]);
});
