import { describe, expect, test } from 'vitest';
import { range, sum } from '../../algorithms/testing/enumerate.ts';
import { Incumbent } from '../../search/incumbent.ts';
import { randomPlan } from '../../testing/random-plan.ts';
import {
  forRandom,
  holdToBruteForce,
  iterations,
  QUICK_RULES,
  runFitting,
} from '../common/nominal/testing/hold-to-brute-force.ts';
import { solveAssignment } from '../../algorithms/assignment.ts';
import { bestOrders } from '../../algorithms/subset-tables.ts';
import { loadHighs } from '../../milp/index.ts';
import { compile } from '../../plan/compile.ts';
import type { Plan } from '../../plan/schema.ts';
import { branchAndCut } from './branch-and-cut.ts';
import { breedTours } from './edge-assembly.ts';
import { CHANGEOVER_TOUR_METHODS } from './index.ts';
import { cyclesOf, lengthOf } from './model.ts';
import { tourShape } from './shape.ts';
import { withShortCuts } from './short-cuts.ts';

/** Nearly symmetric costs, on which the assignment is a poor bound, with a few forbidden arcs. */
function drawModel(random, stops) {
  const points = range(stops).map(() => [random.below(50), random.below(50)]);
  const cost = Float64Array.from(
    points.flatMap(([x, y], from) =>
      points.map(([toX, toY], to) =>
        from === to || (to !== (from + 1) % stops && random.chance(0.1))
          ? Infinity
          : Math.abs(x - toX) + Math.abs(y - toY) + random.below(4),
      ),
    ),
  );
  return { stops, cost };
}

/** A tour is a path that ends at a copy of stop 0. */
function optimumOf({ stops, cost }) {
  const first = cost.slice(0, stops);
  const between = cost.map((minutes, arc) => (arc < stops ? Infinity : minutes));
  return bestOrders(first, between).length.at(-1);
}

function batchPlan(times, rinses): Plan {
  return {
    format: 'shiftwright/1',
    changeovers: [{ id: 'dies', families: ['a', 'b', 'c', 'rinse'], times }],
    machines: [{ id: 'M', changeovers: 'dies' }],
    jobs: ['a', 'b', 'c', ...Array(rinses).fill('rinse')].map((family, index) => ({
      id: `J${index}`,
      family,
      duration: 1,
    })),
    goal: { minimize: 'setupTime' },
  };
}

describe('changeover tours', () => {
  test('edge assembly finds the shortest tour', () => {
    forRandom(20, (random) => {
      const model = drawModel(random, 11);
      const incumbent = new Incumbent<Int32Array>(1);
      breedTours(model, solveAssignment(model.cost, 11)!, incumbent, iterations(400), random);
      expect(cyclesOf(incumbent.solution!)).toHaveLength(1);
      expect(lengthOf(model, incumbent.solution!)).toBe(optimumOf(model));
    });
  });

  test('branch and cut finds and proves it unaided', async () => {
    const lend = await loadHighs();
    forRandom(5, (random) => {
      const model = drawModel(random, 11);
      const incumbent = new Incumbent<Int32Array>(1);
      branchAndCut(model, solveAssignment(model.cost, 11)!, lend, incumbent, iterations(1e6));
      expect([incumbent.value, incumbent.bound]).toEqual([optimumOf(model), optimumOf(model)]);
    });
  });

  test('a family is one stop, unless its jobs are short cuts between others', async () => {
    const withRinse = (minutes, rinses = 2) =>
      batchPlan(
        range(4).map((from) => range(4).map((to) => (from === to ? 0 : from === 3 || to === 3 ? minutes : 30))),
        rinses,
      );
    expect(tourShape(compile(withRinse(20)))!.model.stops).toBe(5);
    // a, rinse, b, rinse, c
    expect(await runFitting(withRinse(1), CHANGEOVER_TOUR_METHODS)).toMatchObject({ status: 'optimal', objective: 4 });
    expect(tourShape(compile(withRinse(1, 80)))!.model.stops).toBe(5);
    expect(await runFitting(withRinse(1, 80), CHANGEOVER_TOUR_METHODS)).toMatchObject({
      status: 'optimal',
      objective: 4,
    });
  });

  test('the assignment cannot skip from the start to a closing job', () => {
    // Every changeover from or to the family of the start, a, takes 10; the others take 1.
    const times = range(4).map((from) => range(4).map((to) => (from === to ? 0 : from === 0 || to === 0 ? 10 : 1)));
    const plan = batchPlan(times, 1);
    plan.machines![0].family = 'a';
    plan.jobs![0].after = ['J1', 'J2', 'J3'];
    const { cost, stops } = tourShape(compile(plan))!.model;
    expect(solveAssignment(cost, stops)!.cost).toBe(22);
  });

  test('short cuts never make the tour longer than the best order of the single jobs', () => {
    forRandom(60, (random) => {
      const times = range(4).map((from) =>
        range(4).map((to) => random.integer(from === to ? 0 : 2, from === to ? 2 : 30)),
      );
      const familyOf = [0, 1, 2, 3, ...range(4).map(() => random.integer(1, 3))];
      const tourOf = (families) => ({
        stops: families.length,
        cost: Float64Array.from(
          families.flatMap((from, row) => families.map((to, column) => (row === column ? Infinity : times[from][to]))),
        ),
      });
      const within = range(4).map((family) => (familyOf.lastIndexOf(family) > 3 ? times[family][family] : undefined));
      const inBatches = sum(familyOf.slice(4).map((family) => times[family][family]));
      const { model } = withShortCuts(tourOf(range(4)), within)!;
      expect(optimumOf(model) + inBatches).toBeLessThanOrEqual(optimumOf(tourOf(familyOf)));
    });
  });

  test('answers and bounds hold under the rules of any plan that it takes', async () => {
    const draw = (seed, random): Plan => {
      const plan = randomPlan(seed, { machines: 1, operations: 5, rules: QUICK_RULES, density: 0.2 });
      plan.machines![0].changeovers = 'dies';
      return { ...plan, goal: { minimize: random.pick(['setupTime', 'makespan']) } };
    };
    await holdToBruteForce(CHANGEOVER_TOUR_METHODS, tourShape, draw);
  });
});
