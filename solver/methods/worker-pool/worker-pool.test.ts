import { describe, expect, test } from 'vitest';
import { least, permutations, range, tuples } from '../../algorithms/testing/enumerate.ts';
import { Incumbent } from '../../search/incumbent.ts';
import { randomPlan } from '../../testing/random-plan.ts';
import { forRandom, holdToBruteForce, iterations } from '../common/nominal/testing/hold-to-brute-force.ts';
import type { Plan } from '../../plan/schema.ts';
import { annealCrews } from './crew-annealing.ts';
import { effortBound } from './effort-bound.ts';
import { ExactCrewSearch } from './exact-search.ts';
import { WORKER_POOL_METHODS } from './index.ts';
import { withUsefulModes, type PoolModel, type Staffing } from './model.ts';
import { poolShape } from './shape.ts';

function drawModel(random, jobs, crews): PoolModel {
  return {
    workers: random.integer(crews, crews + 1),
    cells: 3,
    cellOf: range(jobs).map(() => random.below(3)),
    release: range(jobs).map(() => random.pick([0, 0, 0, 6])),
    modes: range(jobs).map(() =>
      range(crews).map((index) => ({ crew: index + 1, duration: random.integer(1, 12 - 3 * index) })),
    ),
  };
}

/** Starts each job at the first minute from which its cell and its crew are free throughout. */
function makespanByMinutes(model: PoolModel, order, crewOf) {
  const busy = new Int32Array(400);
  const cellFree = [0, 0, 0];
  for (const job of order) {
    const { crew, duration } = model.modes[job].find((mode) => mode.crew === crewOf[job])!;
    let start = Math.max(cellFree[model.cellOf[job]], model.release[job]);
    for (let minute = start; minute < start + duration; minute++)
      if (busy[minute] + crew > model.workers) start = minute + 1;
    for (let minute = start; minute < start + duration; minute++) busy[minute] += crew;
    cellFree[model.cellOf[job]] = start + duration;
  }
  return Math.max(...cellFree);
}

function drawCells(seed, random): Plan {
  const rules = ['changeovers', 'calendars', 'speeds', 'releases', 'routings', 'zeroLengths', 'decimals'] as const;
  const plan = randomPlan(seed, { rules, density: 0.2 });
  for (const operation of plan.jobs!.flatMap((job) => job.operations!)) {
    operation.machines = [random.pick(['M1', 'M2'])];
    if (random.chance(0.2)) continue;
    operation.durationByWorkers = [operation.duration as number, random.integer(0, 30)].slice(
      0,
      random.pick([1, 2, 2, 2]),
    );
    delete operation.duration;
  }
  return { ...plan, workers: { count: random.integer(2, 3), fixed: random.chance(0.4) }, goal: {} };
}

describe('the worker pool', () => {
  test('the exact search finds the best of all orders and crews, and the bound stays below it', () => {
    const orders = permutations(range(5));
    const crews = tuples(5, 2).map((modes) => modes.map((mode) => mode + 1));
    forRandom(30, (random) => {
      const model = drawModel(random, 5, 2);
      const optimum = least(orders.flatMap((order) => crews.map((crewOf) => makespanByMinutes(model, order, crewOf))));
      const incumbent = new Incumbent<Staffing>(1);
      new ExactCrewSearch(withUsefulModes(model), incumbent, iterations(1000)).run();
      const { order, crewOf } = incumbent.solution!;
      expect([makespanByMinutes(model, order, crewOf), incumbent.bound]).toEqual([optimum, optimum]);
      expect(effortBound(withUsefulModes(model))).toBeLessThanOrEqual(optimum);
    });
  });

  test('annealing never reports a makespan that its staffing cannot keep', () => {
    forRandom(10, (random) => {
      const model = withUsefulModes(drawModel(random, 20, 3));
      const incumbent = new Incumbent<Staffing>(1);
      annealCrews(model, effortBound(model), incumbent, iterations(8), random);
      const { order, crewOf } = incumbent.solution!;
      expect(makespanByMinutes(model, order, crewOf)).toBeLessThanOrEqual(incumbent.value);
      expect(incumbent.value).toBeGreaterThanOrEqual(effortBound(model));
    });
  });

  test('answers and bounds hold under the rules of any plan that it takes, with fixed or flexible crews', async () => {
    await holdToBruteForce(WORKER_POOL_METHODS, poolShape, drawCells, { runs: 30, effort: 6 });
  });
});
