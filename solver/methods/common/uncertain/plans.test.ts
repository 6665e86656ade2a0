import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listOf, range } from '../../../algorithms/testing/enumerate.ts';
import { findRefusals } from '../../../goals/index.ts';
import { compile } from '../../../plan/compile.ts';
import { parsePlan } from '../../../plan/validation/validate.ts';
import { worstValuer } from '../../../risk/worst-valuer.ts';
import { bruteForce } from '../../../testing/brute-force.ts';
import { runMethods } from '../../../testing/run-methods.ts';
import { adviseSwaps } from '../../swaps/advice.ts';
import { adviseWorstCase } from '../../swaps/worst-advice.ts';
import { OVERRUN_METHODS } from './index.ts';

const planOf = (machines, jobs, goal, rest = {}) => ({
  format: 'shiftwright/1',
  machines: machines.map((machine, index) => ({ id: `M${index + 1}`, ...machine })),
  jobs: jobs.map((job, index) => ({ id: `J${index + 1}`, ...job })),
  goal,
  ...rest,
});
const problemOf = (plan) => compile(parsePlan(plan));
const fitting = (problem) =>
  OVERRUN_METHODS.filter((method) => method.goals.includes(problem.goal.kind) && method.fits(problem));
const solved = (plan) => runMethods(plan, fitting(problemOf(plan)), { iterations: 30_000 });

describe('worst cases', () => {
  const run = { duration: fc.nat(9), overrun: fc.nat(9) };
  const terms = { weight: fc.integer({ min: 0, max: 3 }), due: fc.nat(25) };
  const machine = fc.record({ speed: fc.constantFrom(1, 1, 2, 3) });
  const now = fc.record({ now: fc.constantFrom(0, 7.5) });
  const budget = fc.record(
    { overruns: fc.constantFrom(0, 1, 1.5, 2, 9), perMachine: fc.record({ M1: fc.nat(3) }), partial: fc.boolean() },
    { requiredKeys: [] },
  );
  const goal = (minimize, limits = budget) =>
    fc.record({ minimize: fc.constant(minimize), risk: fc.constant('worst'), budget: limits });
  const plans = (machines, job, goals, rest = now) =>
    fc
      .tuple(listOf(machine, machines), listOf(job, machines > 1 ? 3 : 4), goals, rest)
      .map((parts) => planOf(...parts));
  const routed = fc.record({
    ...terms,
    operations: fc.tuple(...['M2', 'M1'].map((id) => fc.record({ ...run, machines: fc.constant([id]) }))),
  });
  const line = (goals) =>
    plans(
      2,
      routed,
      goals,
      now.map((rest) => ({ ...rest, sameOrder: true })),
    );
  const restricted = fc.record({ ...run, machines: fc.constantFrom(['M1'], ['M1', 'M2'], ['M1', 'M2']) });
  const listed = listOf(fc.record({ J1: fc.nat(9), J3: fc.nat(9) }), 2).map((outcomes) => ({
    risk: 'worst',
    outcomes,
  }));

  test.each([
    ['overrun-completion', plans(1, fc.record({ ...run, ...terms }), goal('completion'))],
    ['overrun-tardiness', plans(1, fc.record({ ...run, ...terms }), goal('tardiness'))],
    ['overrun-makespan', plans(2, restricted, fc.oneof(goal('makespan'), listed))],
    ['overrun-two-machines', line(goal('makespan'))],
    ['overrun-flow', line(goal('completion'))],
  ])('%s proves what trying every schedule finds', async (name, drawn) => {
    await fc.assert(
      fc.asyncProperty(drawn, async (plan) => {
        const problem = problemOf(plan);
        fc.pre(fitting(problem).length > 0);
        const valuer = worstValuer(problem);
        const [optimum] = bruteForce(problem, (timeline) => valuer.value(timeline).value);
        expect(await solved(plan)).toMatchObject({
          status: 'optimal',
          method: name,
          objective: expect.closeTo(optimum, 5),
        });
      }),
      { numRuns: 12 },
    );
  });

  test.each([
    ['a release', { release: 5 }],
    ['a late release', { releaseDelay: 5 }],
    ['a setup', { setup: 5 }],
    ['a pin', { pin: { start: 5 } }],
  ])('no specialist takes a plan with %s', (_, extra) => {
    for (const minimize of ['makespan', 'completion', 'tardiness']) {
      const jobs = [{ duration: 3, overrun: 1, due: 2, ...extra }, { duration: 2 }];
      expect(fitting(problemOf(planOf([{}], jobs, { minimize, risk: 'worst' })))).toEqual([]);
    }
  });
});

describe('regret', () => {
  // Either job may take 10 where the other takes 2 or 3. First the one that may take 2 loses 10 − 3, the other 10 − 2.
  const pair = [
    { duration: 3, overrun: 7 },
    { duration: 2, overrun: 8 },
  ];

  test('of the total completion time takes the order that can lose least', async () => {
    const result = await solved(planOf([{}], pair, { minimize: 'completion', risk: 'regret' }));
    expect(result).toMatchObject({ status: 'optimal', objective: 7, certainty: 'exact' });
    expect(result.schedule.map(({ job }) => job)).toEqual(['J2', 'J1']);
  });

  test('of the makespan counts changeovers, and overruns on one machine alone', async () => {
    // On M1 the job ends by 1 + 9 where M2 might have taken 4; on M2 by 12 where M1 might have taken 1 + 2.
    const job = { duration: { M1: 2, M2: 4 }, overrun: { M1: 7, M2: 8 } };
    const changeovers = [{ id: 'dies', families: ['J1'], times: [[0]], first: [1] }];
    const result = await solved(planOf([{ changeovers: 'dies' }, {}], [job], { risk: 'regret' }, { changeovers }));
    expect(result).toMatchObject({ status: 'optimal', objective: 6, schedule: [{ machine: 'M1' }] });
  });

  test('of the makespan is an estimate where there are too many jobs for exact hindsight', async () => {
    const jobs = range(32).map((job) => ({ duration: 1 + (job % 7), overrun: job % 5 }));
    const plan = planOf([{}, {}], jobs, { risk: 'regret' });
    const methods = fitting(problemOf(plan)).filter(({ stage }) => stage === 'improve');
    expect(await runMethods(plan, methods, { iterations: 700 })).toMatchObject({
      status: 'feasible',
      certainty: 'estimate',
    });
  });

  test.each([
    ['"tardiness"', [{}], pair, { minimize: 'tardiness' }],
    ['"budget"', [{}], pair, { minimize: 'completion', budget: { overruns: 1 } }],
    ['weights', [{}], [{ ...pair[0], weight: 2 }], { minimize: 'completion' }],
    ['speed', [{}, { speed: 2 }], pair, { minimize: 'completion' }],
    ['speeds', [{}, { speed: 2 }], pair, {}],
    ['closed periods', [{ closed: [{ from: 1, to: 2 }] }], pair, {}],
    ['"releaseDelay"', [{}, {}], [{ ...pair[0], releaseDelay: 2 }], {}],
    ['setups that overrun', [{}], [{ ...pair[0], setup: 1, setupOverrun: 1 }], {}],
  ])('is refused by naming %s', (words, machines, jobs, goal) => {
    const refusals = findRefusals(problemOf(planOf(machines, jobs, { ...goal, risk: 'regret' })));
    expect(refusals).toEqual([{ path: ['goal', 'risk'], message: expect.stringContaining(words) }]);
  });
});

describe('swaps', () => {
  const goal = {
    minimize: 'completion',
    risk: 'worst',
    budget: { overruns: 1, partial: true },
    recourse: { swaps: 1 },
  };
  const jobs = [{ duration: 2, overrun: 9 }, { duration: 4, overrun: 7 }, { duration: 3, overrun: 1 }, { duration: 6 }];
  const plan = planOf([{}], jobs, goal, { now: 10 });

  test('the advice for the worst day attains the proved value', async () => {
    const result = await solved(plan);
    const advice = await adviseWorstCase(
      problemOf(plan),
      result.schedule.map(({ job }) => job),
    );
    expect(result.status).toBe('optimal');
    expect(advice.after).toBeCloseTo(result.objective, 6);
    expect(result.objective).toBeLessThan(
      (await solved({ ...plan, goal: { ...goal, recourse: { swaps: 0 } } })).objective,
    );
  });

  test('a job that turns out long trades places with the partner that saves most', () => {
    // Times 11, 3, 4, 6: with the last job it saves (11 − 6) × 3, with the third (11 − 4) × 2.
    expect(adviseSwaps(problemOf(plan), ['J1', 'J3', 'J2', 'J4'], { J1: 11 })).toMatchObject({
      swaps: [{ jobs: ['J1', 'J4'], saving: 15 }],
      order: ['J4', 'J3', 'J2', 'J1'],
      before: 40 + 67,
      after: 40 + 52,
    });
  });

  test('a stale order, a wrong duration and a second machine are refused', () => {
    expect(() => adviseSwaps(problemOf(plan), ['J1', 'J2', 'J3'], {})).toThrow('each job');
    expect(() => adviseSwaps(problemOf(plan), ['J1', 'J2', 'J3', 'J4'], { J2: -1 })).toThrow('"J2"');
    expect(findRefusals(problemOf(planOf([{}, {}], jobs, goal)))[0].message).toContain('more than one machine');
  });
});
