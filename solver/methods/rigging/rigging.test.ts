import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadHighs } from '../../milp/index.ts';
import { compile } from '../../plan/compile.ts';
import { Random } from '../../search/random.ts';
import { runMethods } from '../../testing/run-methods.ts';
import { crewShapeOf } from '../setup-crew/shape.ts';
import { crewPlan, leastMakespan, seeds } from '../setup-crew/testing/plans.ts';
import { fitWithin } from './arc-flow.ts';
import { priorityLists, spareMachines, spareServer } from './construct.ts';
import { riggingArcFlow, riggingExact, riggingLoadBound, riggingSearch } from './index.ts';

const shopOf = (plan) => crewShapeOf(compile(plan)).shop;
const plans = seeds.map((seed) => crewPlan(seed, { changeovers: false }));

function pressPlan(machineCount, setups, durations) {
  return {
    format: 'shiftwright/1',
    machines: Array.from({ length: machineCount }, (_, machine) => ({ id: `M${machine}` })),
    servers: [{ id: 'Setter' }],
    jobs: setups.map((setup, job) => ({ id: `J${job}`, setup, duration: durations[job] })),
  };
}

describe('against brute force', () => {
  it('the exact search proves the optimum, and the bound is never above it', async () => {
    await fc.assert(
      fc.asyncProperty(plans, async (plan) => {
        const least = leastMakespan(plan);
        const result = await runMethods(plan, [riggingExact]);
        expect(result).toMatchObject({ status: 'optimal', objective: expect.closeTo(least, 5) });
        expect((await runMethods(plan, [riggingLoadBound])).bound).toBeLessThanOrEqual(least + 1e-6);
      }),
      { numRuns: 80 },
    );
  });

  it('the flow model fits the optimum and refuses one step less', async () => {
    const lend = await loadHighs();
    const plain = plans.filter((plan) => plan.now === 0 && !plan.machines[0].calendar && shopOf(plan).step > 0);
    fc.assert(
      fc.property(plain, (plan) => {
        const least = leastMakespan(plan);
        const shop = shopOf(plan);
        expect(lend((model) => fitWithin(shop, least, model)).makespan).toBeCloseTo(least, 6);
        expect(lend((model) => fitWithin(shop, least - shop.step, model))).toBe('impossible');
      }),
      { numRuns: 15 },
    );
  });
});

it('gives the makespans that Druetto and others print for their two rules on the longest runs first', () => {
  const shop = shopOf(pressPlan(3, [6, 3, 5, 5, 5, 6, 8, 7, 2, 8], [34, 12, 33, 12, 20, 26, 23, 31, 21, 33]));
  const longestFirst = priorityLists(shop)[1];
  expect([spareMachines(shop, longestFirst).makespan, spareServer(shop, longestFirst).makespan]).toEqual([108, 116]);
});

it('proves an optimum above the load bound with the flow model', async () => {
  const plan = pressPlan(3, [4, 4, 3, 3, 5, 2, 2], [5, 6, 7, 7, 9, 3, 8]);
  const least = leastMakespan(plan);
  expect((await runMethods(plan, [riggingLoadBound])).bound).toBeLessThan(least);
  expect(await runMethods(plan, [riggingArcFlow], { iterations: 600 })).toMatchObject({
    status: 'optimal',
    objective: least,
  });
});

it('meets the bound on a hundred jobs', async () => {
  const random = new Random(3);
  const draw = (low, high) => Array.from({ length: 100 }, () => random.integer(low, high));
  const result = await runMethods(pressPlan(4, draw(3, 9), draw(13, 37)), [riggingLoadBound, riggingSearch]);
  expect(result.status).toBe('optimal');
});

it('reads a table whose times do not depend on the family before as setups of the jobs', () => {
  const plan = pressPlan(2, [0, 1], [5, 5]);
  plan.changeovers = [
    {
      id: 'dies',
      families: ['J0', 'J1'],
      times: [
        [0, 4],
        [3, 0],
      ],
      first: [3, 4],
    },
  ];
  for (const machine of plan.machines) machine.changeovers = 'dies';
  expect([...shopOf(plan).ownSetup]).toEqual([3, 5]);
  expect(riggingExact.fits(compile(plan))).toBe(true);
});
