import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { listOf, most, range } from '../../algorithms/testing/enumerate.ts';
import { check } from '../../goals/check.ts';
import { findRefusals } from '../../goals/index.ts';
import { compile } from '../../plan/compile.ts';
import type { Plan } from '../../plan/schema.ts';
import { runMethods } from '../../testing/run-methods.ts';
import { DISPATCH_METHODS } from './index.ts';
import {
  bestAdaptiveEnd,
  bestListEnd,
  bestTwoStageEnd,
  dispatchPlan,
  listEnd,
  outcomesOnGrid,
  twoStageEndOnGrid,
} from './testing/brute-force.ts';

function prove(plan: Plan) {
  const methods = DISPATCH_METHODS.filter(({ stage, fits }) => stage !== 'improve' && fits(compile(plan)));
  return runMethods(plan, methods, { iterations: 1e8 });
}

const proved = (objective: number) => ({ status: 'optimal', objective: expect.closeTo(objective, 5) });
const asListed = (outcomes: number[][]) => ({
  outcomes: outcomes.map((durations) => Object.fromEntries(durations.map((minutes, job) => [`J${job}`, minutes]))),
});
const uncertainJobs = (count: number) =>
  listOf(fc.record({ duration: fc.integer({ min: 1, max: 9 }), overrun: fc.nat(8) }), count).map((jobs) =>
    structuredClone(jobs),
  );

describe('dispatching over listed outcomes', () => {
  it('proves each class of policy at the value of plain minimax', async () => {
    // Few distinct lengths keep outcomes alike for long, and make jobs end together.
    const outcomeLists = fc
      .integer({ min: 1, max: 5 })
      .chain((jobs) =>
        fc.array(listOf(fc.constantFrom(0, 1, 2, 2, 3, 5), jobs), { minLength: 1, maxLength: 8, size: 'max' }),
      );
    await fc.assert(
      fc.asyncProperty(outcomeLists, fc.constantFrom(2, 2, 3), async (outcomes, machines) => {
        const jobs = outcomes[0].map(() => ({ duration: 2 }));
        const solve = (dispatch: string) => prove(dispatchPlan(machines, jobs, dispatch, asListed(outcomes)));
        expect(await solve('list')).toMatchObject(proved(bestListEnd(outcomes, machines)));
        expect(await solve('adaptive')).toMatchObject(proved(bestAdaptiveEnd(outcomes, machines)));
        if (machines === 2 && jobs.length > 1)
          expect(await solve('two-stage')).toMatchObject(proved(bestTwoStageEnd(outcomes)));
      }),
      { numRuns: 80 },
    );
  });

  it('fails a playbook that acts on what it cannot have seen', async () => {
    const plan = dispatchPlan(
      2,
      range(4).map(() => ({ duration: 1 })),
      'adaptive',
      asListed([
        [1, 2, 1, 5],
        [1, 2, 5, 1],
      ]),
    );
    const { schedule } = await prove(plan);
    const playbook = [
      { M0: ['J0', 'J3'], M1: ['J1', 'J2'] },
      { M0: ['J0', 'J2'], M1: ['J1', 'J3'] },
    ];
    expect(check(plan, { schedule, playbook }).violations[0].message).toContain('Outcomes 1 and 2 look alike');
    expect(check(plan, { schedule, playbook: [playbook[0], playbook[0]] })).toMatchObject({ valid: true, value: 7 });
  });
});

describe('dispatching under a budget', () => {
  it('proves lists and bounds adaptive policies as enumeration does where jobs overrun in full', async () => {
    await fc.assert(
      fc.asyncProperty(uncertainJobs(4), fc.nat(4), async (jobs, overruns) => {
        const outcomes = outcomesOnGrid(jobs, overruns, 1);
        expect(await prove(dispatchPlan(2, jobs, 'list', { budget: { overruns } }))).toMatchObject(
          proved(bestListEnd(outcomes, 2)),
        );
        expect((await prove(dispatchPlan(2, jobs, 'adaptive', { budget: { overruns } }))).bound).toBeCloseTo(
          bestAdaptiveEnd(outcomes, 2),
          4,
        );
      }),
      { numRuns: 10 },
    );
  });

  it('proves lists and bounds adaptive policies to within the mesh of a grid of shares', async () => {
    await fc.assert(
      fc.asyncProperty(uncertainJobs(4), fc.constantFrom(0.5, 1, 1.5), async (jobs, overruns) => {
        const goal = { budget: { overruns, partial: true } };
        const outcomes = outcomesOnGrid(jobs, overruns, 8);
        const { status, objective, list } = await prove(dispatchPlan(2, jobs, 'list', goal));
        const order = list!.map((id) => Number(id.slice(1)));
        expect(status).toBe('optimal');
        expect(objective).toBeGreaterThanOrEqual(
          most(outcomes.map((durations) => listEnd(order, durations, 2))) - 1e-6,
        );
        expect(objective).toBeLessThanOrEqual(
          bestListEnd(outcomes, 2) + most(jobs.map(({ overrun }) => overrun)) / 8 + 1e-6,
        );
        // Fewer outcomes help the planner, and a two-stage policy is an adaptive one.
        const { bound } = await prove(dispatchPlan(2, jobs, 'adaptive', goal));
        expect(bound).toBeGreaterThanOrEqual(bestAdaptiveEnd(outcomes, 2) - 1e-5);
        expect(bound).toBeLessThanOrEqual((await prove(dispatchPlan(2, jobs, 'two-stage', goal))).objective! + 1e-5);
      }),
      { numRuns: 5 },
    );
  });

  it('proves two-stage policies to within the mesh of a grid of first completions', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(uncertainJobs(3), uncertainJobs(4), uncertainJobs(5)),
        fc.constantFrom(0.5, 1, 1.75, 2.5),
        async (jobs, overruns) => {
          const { status, objective } = await prove(
            dispatchPlan(2, jobs, 'two-stage', { budget: { overruns, partial: true } }),
          );
          const onGrid = twoStageEndOnGrid(jobs, overruns, 24);
          expect(status).toBe('optimal');
          expect(objective).toBeGreaterThanOrEqual(onGrid - 1e-6);
          expect(objective).toBeLessThanOrEqual(onGrid + 0.5);
        },
      ),
      { numRuns: 15 },
    );
  });

  it('finds the worst case that lies at no corner', async () => {
    // Three jobs of Cohen, Postek and Shtern: the corners alone would promise 1.7711.
    const jobs = [
      { duration: 0.058, overrun: 0.95 },
      { duration: 0.1945, overrun: 0.75 },
      { duration: 0.5866, overrun: 0.48 },
    ];
    for (const dispatch of ['list', 'two-stage', 'adaptive']) {
      expect(await prove(dispatchPlan(2, jobs, dispatch, { budget: { overruns: 2.5, partial: true } }))).toMatchObject(
        proved(1.829556),
      );
    }
  });

  it('counts working time from now, around what has started', async () => {
    const plan = dispatchPlan(
      2,
      [{ duration: 9 }, { duration: 50, overrun: 30 }, { duration: 40, overrun: 30 }],
      'list',
      { budget: { overruns: 1 } },
    );
    plan.now = 100;
    plan.machines = plan.machines!.map((machine) => ({ ...machine, closed: [{ from: 120, to: 1120 }] }));
    plan.jobs![0].actual = { machine: 'M1', start: 90, remaining: 5 };
    // The long job starts now and may take 80 minutes, around a closure of 1,000.
    expect(await prove(plan)).toMatchObject({ ...proved(1180), list: ['J0', 'J1', 'J2'] });
    plan.machines[0].speed = 2;
    expect(findRefusals(compile(plan))[0].message).toContain('"speed"');
  });
});
