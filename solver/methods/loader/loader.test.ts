import { describe, expect, test } from 'vitest';
import { least, permutations, range } from '../../algorithms/testing/enumerate.ts';
import { Incumbent } from '../../search/incumbent.ts';
import { randomPlan } from '../../testing/random-plan.ts';
import { forRandom, holdToBruteForce, iterations, runFitting } from '../common/nominal/testing/hold-to-brute-force.ts';
import { solveAssignment } from '../../algorithms/assignment.ts';
import type { Plan } from '../../plan/schema.ts';
import { approachBound, machineBound, serverTour, totalLoadTime } from './bounds.ts';
import { decode } from './cell-state.ts';
import { ExactLoadSearch } from './exact-search.ts';
import { LOADER_METHODS } from './index.ts';
import { loaderModel } from './model.ts';
import { searchLoads } from './search.ts';
import { loaderShape } from './shape.ts';

function drawModel(random, loads) {
  const jobs = [];
  for (let load = 0; load < loads; load++) {
    if (load === 0 || random.chance(0.5)) jobs.push({ release: random.pick([0, 0, 15]), rounds: [] });
    const { rounds } = jobs.at(-1)!;
    if (rounds.length === 0 || random.chance(0.5)) rounds.push({ loads: [], run: random.integer(0, 25) });
    rounds.at(-1).loads.push(random.integer(1, 9));
  }
  return loaderModel(random.integer(1, 3), jobs, () => random.integer(0, 9));
}

function drawKitchen(seed, random): Plan {
  const rules = ['changeovers', 'calendars', 'speeds', 'releases', 'routings', 'decimals', 'ownSetups'] as const;
  const plan = randomPlan(seed, { operations: 3, rules, density: 0.25 });
  for (const job of plan.jobs!) {
    job.sameMachine = true;
    job.operations!.forEach((operation, position) => {
      const count = random.pick(position > 0 ? [0, 1] : [1, 1, 2]);
      operation.loads = range(count).map((index) => ({
        item: random.pick(['a', 'b', 'c']),
        duration: random.integer(index ? 0 : 1, 9),
      }));
    });
  }
  return { ...plan, servers: [{ id: 'Arm', changeovers: random.pick(['walks', 'walks', undefined]) }], goal: {} };
}

describe('the travelling loader', () => {
  test('the exact search finds the best of all orders, and the bounds stay below it', () => {
    const orders = permutations(range(7));
    forRandom(50, (random) => {
      const model = drawModel(random, 7);
      const optimum = least(orders.map((order) => decode(model, order).makespan));
      const tour = serverTour(model, true);
      const duals = solveAssignment(tour.cost, tour.stops)!;
      const incumbent = new Incumbent<Int32Array>(1);
      new ExactLoadSearch(model, tour, duals, incumbent, iterations(1000)).run();
      expect([decode(model, incumbent.solution!).makespan, incumbent.bound]).toEqual([optimum, optimum]);
      expect(approachBound(model)).toBeLessThanOrEqual(duals.cost);
      expect(Math.max(machineBound(model), duals.cost + totalLoadTime(model))).toBeLessThanOrEqual(optimum);
    });
  });

  test('the beams report the true makespan of every order that they find', () => {
    forRandom(2, (random) => {
      const model = drawModel(random, 70);
      const incumbent = new Incumbent<Int32Array>(1, {
        onBetter(order) {
          expect([...order.toSorted()]).toEqual(range(70));
          expect(decode(model, order).makespan).toBe(incumbent.value);
        },
      });
      searchLoads(model, incumbent, iterations(400), random);
      expect(incumbent.value).toBeLessThan(Infinity);
    });
  });

  test('a transfer runs while the machine still cooks', async () => {
    const dish = (id) => ({ id, duration: 10, loads: [{ item: 'rice', duration: 2 }] });
    const plan: Plan = {
      format: 'shiftwright/1',
      changeovers: [{ id: 'reach', families: ['rice'], times: [[4]], first: [1] }],
      machines: [{ id: 'Pot' }],
      servers: [{ id: 'Arm', changeovers: 'reach' }],
      jobs: [dish('A'), dish('B')],
    };
    // The first reach, then twice a load and a run. The second reach is hidden.
    expect(await runFitting(plan, LOADER_METHODS)).toMatchObject({ status: 'optimal', objective: 25 });
  });

  test('answers and bounds hold under the rules of any plan that it takes', async () => {
    await holdToBruteForce(LOADER_METHODS, loaderShape, drawKitchen, { runs: 20, effort: 20 });
  });
});
