import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check } from '../../goals/check.ts';
import { findRefusals } from '../../goals/index.ts';
import { loadHighs } from '../../milp/index.ts';
import { compile } from '../../plan/compile.ts';
import type { Plan } from '../../plan/schema.ts';
import { bookingModelOf } from '../../recourse/booking/model.ts';
import { runMethods } from '../../testing/run-methods.ts';
import type { Method } from '../method.ts';
import { BOOKING_METHODS } from './index.ts';
import { searchLevels } from './levels.ts';
import { solveRelaxation, solveUnrevised } from './revision-models.ts';
import { bestWithPulls, bestWithRevisions, bookingPlans, optionsOf } from './testing/brute-force.ts';

const lend = await loadHighs();
const method = (name: string) => BOOKING_METHODS.find((one) => one.name === name)!;
const run = (plan: Plan, name: string, iterations = 1e6) => runMethods(plan, [method(name)], { iterations });
const protectedBy = (plan: Plan, budget, recourse): Plan => ({ ...plan, goal: { ...plan.goal, budget, recourse } });

function expectProved(result, best: number) {
  expect(result.status).toBe(best === Infinity ? 'infeasible' : 'optimal');
  if (best < Infinity) expect(result.objective).toBeCloseTo(best, 4);
}

const revisedPlans = fc
  .tuple(
    bookingPlans,
    fc.nat(25),
    fc.constantFrom(0, 0.34, 0.5, 0.7, 1),
    fc.option(fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(1, -1), fc.nat(6)), { freq: 2 }),
  )
  .map(([plan, totalRise, revise, limit]) => {
    const options = optionsOf(plan).filter(
      ({ machine, size }) => size <= (plan.machines?.find(({ id }) => id === machine)?.capacity ?? Infinity),
    );
    const term = (pick: number, factor: number) => ({
      job: options[pick % options.length].job,
      machine: options[pick % options.length].machine,
      factor,
    });
    const limits =
      limit && options.length > 0 ? [{ terms: [term(limit[0], 1), term(limit[1], limit[2])], atMost: limit[3] }] : [];
    return protectedBy(plan, { totalRise, limits }, { revise });
  });

describe('bookings from which jobs may be pulled', () => {
  it('are proved at the value that enumeration gives, and searched without a false claim', async () => {
    await fc.assert(
      fc.asyncProperty(bookingPlans, fc.nat(4), fc.nat(3), async (bare, overruns, pull) => {
        const plan = protectedBy(bare, { overruns }, { pull });
        const best = bestWithPulls(plan);
        expectProved(await run(plan, 'pull-thresholds', 300), best);
        expect((await run(plan, 'pull-search', 10)).objective ?? Infinity).toBeGreaterThanOrEqual(best);
      }),
      { numRuns: 40 },
    );
  });

  it('names the jobs and machines that do not fit together', async () => {
    const jobs = ['A', 'B'].map((id) => ({ id, load: 2, cost: { Press: {} } }));
    const plan: Plan = {
      format: 'shiftwright/1',
      machines: [{ id: 'Press', capacity: 3 }, { id: 'Saw' }],
      jobs,
      goal: { decide: 'loading' },
    };
    expect((await run(plan, 'booking-start')).reasons).toEqual([
      'Jobs A and B load Press with 4, but the capacity there is 3.',
    ]);
    expect(check(plan, { loading: { A: 'Press', B: 'Press' } }).violations).toMatchObject([{ jobs: ['A', 'B'] }]);
    expect(check(plan, { loading: { A: 'Saw' } }).violations.map(({ jobs }) => jobs)).toEqual([['B'], ['A']]);
    expect(findRefusals(compile(protectedBy(plan, { overruns: 1 }, { revise: 0.5 })))).toMatchObject([
      { path: ['goal', 'budget', 'overruns'] },
    ]);
  });
});

describe('bookings that may be revised', () => {
  it.each([
    ['revision-levels', 30],
    ['revision-rises', 12],
  ])('are proved by %s at the value that enumeration gives', async (name, numRuns) => {
    await fc.assert(
      fc.asyncProperty(revisedPlans, async (plan) =>
        expectProved(await run(plan, name), bestWithRevisions(plan, lend)),
      ),
      { numRuns },
    );
  });

  it('get no bound above the optimum from the relaxations, and no value below it from the search', async () => {
    const relaxations: Method = {
      ...method('revision-levels'),
      run({ plan }, context) {
        const model = bookingModelOf(plan);
        const keep = { ...context, expired: () => false, raiseBound: (bound: number) => void bounds.push(bound) };
        lend((linear) => solveRelaxation(linear, model, keep));
        if (model.limits.length > 0) return;
        searchLevels(model, lend, keep, keep.raiseBound);
        if (model.revisedShare === 0) lend((linear) => solveUnrevised(linear, model, keep));
      },
    };
    let bounds: number[] = [];
    await fc.assert(
      fc.asyncProperty(revisedPlans, async (plan) => {
        const best = bestWithRevisions(plan, lend);
        fc.pre(best > 0 && best < Infinity);
        bounds = [];
        await runMethods(plan, [method('booking-start'), relaxations], { iterations: 1e6 });
        expect(bounds).not.toHaveLength(0);
        expect(Math.max(...bounds)).toBeLessThanOrEqual(best + 1e-5);
        expect((await run(plan, 'revision-search', 40)).objective).toBeGreaterThanOrEqual(best - 1e-5);
      }),
      { numRuns: 15 },
    );
  });

  it('fail the check if their proof revises too much', () => {
    const jobs = ['A', 'B'].map((id) => ({ id, cost: { run: 1, rise: 4 } }));
    const plan: Plan = {
      format: 'shiftwright/1',
      jobs,
      goal: { decide: 'quota', quota: 1, budget: { totalRise: 4 }, recourse: { revise: 1 } },
    };
    const revisions = [{ weight: 0.5 }, { weight: 0.5, drop: ['A'], add: ['B'] }];
    const decision = { chosen: ['A'], proof: { atLeast: 3, rises: [], revisions } };
    // Half of each job runs, so a rise of 4 adds 2 to the running cost of 1.
    expect(check(plan, decision)).toMatchObject({ valid: true, value: 3 });
    expect(check(protectedBy(plan, { totalRise: 4 }, { revise: 0.5 }), decision).valid).toBe(false);
  });
});
