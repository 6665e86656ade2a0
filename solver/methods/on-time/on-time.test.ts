import fc from 'fast-check';
import { expect, test } from 'vitest';
import { most, sum, tuples } from '../../algorithms/testing/enumerate.ts';
import { loadHighs } from '../../milp/index.ts';
import { compile } from '../../plan/compile.ts';
import { missChanceOf } from '../../risk/normal.ts';
import { runMethods } from '../../testing/run-methods.ts';
import { greedyAllocation, logOnTime } from './allocation.ts';
import { boundByColumns } from './columns.ts';
import { onTimeGreedy, onTimeSearch, onTimeSplit } from './index.ts';
import { onTimeShape } from './shape.ts';
import { bestBySubsets } from './subsets.ts';

const UNLIMITED = { expired: () => false, progress: () => 0, secondsLeft: () => 60, share: () => UNLIMITED };

function planOf(jobs, machines, deadline) {
  return {
    format: 'shiftwright/1',
    machines: Array.from({ length: machines }, (_, index) => ({ id: `M${index}` })),
    jobs: jobs.map(([duration, variance], index) => ({ id: `J${index}`, duration, variance })),
    goal: { minimize: 'missChance', deadline },
  };
}

/** Deadlines lie around the mean load, on both sides; `unit` makes the times fractional. */
function plans(machines, mostJobs, unit = fc.constantFrom(1, 0.25), slack = fc.integer({ min: -10, max: 25 })) {
  const jobs = fc.array(fc.tuple(fc.nat(70), fc.oneof(fc.constant(0), fc.nat(40))), {
    minLength: 1,
    maxLength: mostJobs,
    size: 'max',
  });
  return fc.tuple(jobs, machines, unit, slack).map(([whole, count, scale, spare]) => {
    const deadline = Math.max(0, Math.round(sum(whole.map(([mean]) => mean)) / count) + spare);
    return planOf(
      whole.map((job) => job.map((amount) => amount * scale)),
      count,
      deadline * scale,
    );
  });
}

function bestByEnumeration(plan) {
  const shape = onTimeShape(compile(plan));
  return most(
    tuples(plan.jobs.length, shape.machines).map((machineOf) => logOnTime(shape, Int32Array.from(machineOf))),
  );
}

test('the table of sums proves the best of all splits', async () => {
  await fc.assert(
    fc.asyncProperty(plans(fc.constant(2), 8), async (plan) => {
      fc.pre(onTimeSplit.fits(compile(plan)));
      const result = await runMethods(plan, [onTimeGreedy, onTimeSplit]);
      expect(result.status).toBe('optimal');
      expect(result.objective).toBeCloseTo(missChanceOf(bestByEnumeration(plan)), 6);
    }),
    { numRuns: 50 },
  );
});

test('the subset programme finds the best of all allocations, from a poor start too', () => {
  fc.assert(
    fc.property(plans(fc.integer({ min: 1, max: 4 }), 5), fc.boolean(), (plan, isGreedy) => {
      const shape = onTimeShape(compile(plan));
      const start = isGreedy ? greedyAllocation(shape) : new Int32Array(plan.jobs.length);
      const found = logOnTime(shape, bestBySubsets(shape, start, UNLIMITED));
      expect(missChanceOf(found)).toBeCloseTo(missChanceOf(bestByEnumeration(plan)), 9);
    }),
  );
});

test('column generation reaches the optimum from a greedy start, and its bounds hold where it must round', async () => {
  const lend = await loadHighs();
  const roomy = plans(
    fc.integer({ min: 2, max: 3 }),
    6,
    fc.constantFrom(1, 1, Math.SQRT1_2),
    fc.integer({ min: 8, max: 20 }),
  );
  fc.assert(
    fc.property(roomy, (plan) => {
      const shape = onTimeShape(compile(plan));
      const greedy = greedyAllocation(shape);
      let [bound, cost] = [0, -logOnTime(shape, greedy)];
      fc.pre(cost < Math.LN2 && cost > 1e-6);
      boundByColumns(
        shape,
        greedy,
        lend,
        UNLIMITED,
        {
          onBound: (raised) => (bound = Math.max(bound, raised)),
          onAllocation: (allocation) => (cost = Math.min(cost, -logOnTime(shape, allocation))),
        },
        20_000,
      );
      expect(cost).toBeCloseTo(-bestByEnumeration(plan), 7);
      expect(bound).toBeCloseTo(cost, 7);
    }),
    { numRuns: 20 },
  );
});

test('the search finds the optimum of the thesis’s example, 87.96% on time', async () => {
  const means = [32, 12, 2, 20, 19, 35, 23, 21, 26, 41];
  const variances = [2, 2, 1, 9, 2, 4, 13, 3, 8, 7];
  const plan = planOf(
    means.map((mean, job) => [mean, variances[job]]),
    3,
    84,
  );
  expect((await runMethods(plan, [onTimeSearch], { iterations: 100 })).objective).toBeCloseTo(1 - 0.8796435, 6);
});

test('past the deadline, piling the jobs on one machine beats any split', async () => {
  const plan = planOf(
    [
      [10, 1],
      [10, 1],
      [10, 100],
    ],
    2,
    8,
  );
  const { schedule } = await runMethods(plan, [onTimeSplit]);
  expect(new Set(schedule.map(({ machine }) => machine)).size).toBe(1);
});
