import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { least } from '../../algorithms/testing/enumerate.ts';
import { check } from '../../goals/check.ts';
import { findRefusals } from '../../goals/index.ts';
import { loadHighs } from '../../milp/index.ts';
import { compile } from '../../plan/compile.ts';
import type { Plan } from '../../plan/schema.ts';
import { wheelModelOf } from '../../recourse/wheel/model.ts';
import { repairerOf } from '../../recourse/wheel/repairer.ts';
import { worstCycle } from '../../recourse/wheel/worst-case.ts';
import { runMethods } from '../../testing/run-methods.ts';
import { WHEEL_METHODS } from './index.ts';
import { WheelJudge } from './judge.ts';
import { refuteTargets } from './listing.ts';
import { generateOutcomes } from './outcome-model.ts';
import { permittedWheels, wheelPlans, worstTime } from './testing/brute-force.ts';

const lend = await loadHighs();
const [start, proof, search] = WHEEL_METHODS;

/** Runs one way of proof, whatever the size. */
const proofBy = (prove) => ({
  ...proof,
  run({ plan }, context) {
    const model = wheelModelOf(plan);
    prove(model, new WheelJudge(model, lend, context), context);
  },
});

async function expectProved(plan: Plan, method) {
  const wheels = permittedWheels(plan);
  const result = await runMethods(plan, [start, method], { iterations: 1e6 });
  expect(result.status).toBe(wheels.length > 0 ? 'optimal' : 'infeasible');
  if (wheels.length > 0)
    expect(result.objective).toBeCloseTo(least(wheels.map((wheel) => worstTime(plan, wheel, wheels, lend))), 4);
}

describe('a product wheel', () => {
  it('has the worst time that the list of all its repairs gives', () => {
    fc.assert(
      fc.property(wheelPlans([4, 6, 7]), fc.nat(), (plan, pick) => {
        const wheels = permittedWheels(plan);
        fc.pre(wheels.length > 0);
        const wheel = wheels[pick % wheels.length];
        const model = wheelModelOf(plan);
        const { low, high } = worstCycle(model, wheel, repairerOf(model), lend);
        expect(low).toBeCloseTo(worstTime(plan, wheel, wheels, lend), 4);
        expect(high).toBeCloseTo(low, 4);
      }),
      { numRuns: 40 },
    );
  });

  it('is proved best among all wheels', async () => {
    await fc.assert(
      fc.asyncProperty(wheelPlans([3, 4, 5]), (plan) => expectProved(plan, proof)),
      { numRuns: 30 },
    );
  });

  it('is proved best by listing short tours', async () => {
    const listing = proofBy((model, judge, context) =>
      refuteTargets(model, model.outcomes[0] ?? model.nominal, judge, context),
    );
    const replacing = wheelPlans([5]).filter(({ goal }) => goal!.recourse!.replace! <= 4);
    await fc.assert(
      fc.asyncProperty(replacing, (plan) => expectProved(plan, listing)),
      { numRuns: 20 },
    );
  });

  it('is proved best by generating outcomes', async () => {
    const generation = proofBy((model, judge, context) => generateOutcomes(model, judge, lend, context));
    await fc.assert(
      fc.asyncProperty(wheelPlans([4]), (plan) => expectProved(plan, generation)),
      { numRuns: 10 },
    );
  });

  it('is reported by the search at its true value', async () => {
    await fc.assert(
      fc.asyncProperty(wheelPlans([5]), async (plan) => {
        const { wheel, objective, certainty } = await runMethods(plan, [start, search], { iterations: 300 });
        fc.pre(certainty === 'exact');
        expect(objective).toBeCloseTo(worstTime(plan, wheel!.map(Number), permittedWheels(plan), lend), 4);
      }),
      { numRuns: 5 },
    );
  });

  it('may not use a forbidden changeover, nor skip without an anchor', () => {
    const changeovers = [
      {
        id: 'line',
        families: ['A', 'B', 'C'],
        times: [
          [0, 1, null],
          [1, 0, 1],
          [1, 1, 0],
        ],
      },
    ];
    const plan: Plan = {
      format: 'shiftwright/1',
      changeovers,
      goal: { decide: 'wheel', table: 'line', recourse: { skip: 1 } },
    };
    expect(check(plan, { wheel: ['A', 'B', 'C'] }).valid).toBe(true);
    expect(check(plan, { wheel: ['A', 'C', 'B'] }).violations).toMatchObject([{ message: 'C may not follow A.' }]);
    expect(check(plan, { wheel: ['A', 'B', 'B'] }).valid).toBe(false);
    expect(findRefusals(compile(plan))).toMatchObject([{ path: ['goal', 'anchor'] }]);
  });
});
