import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scheduleOf } from '../schedule/entries.ts';
import { DISTRIBUTIONS } from './distributions.ts';
import { stress } from './stress.ts';
import { randomTimeline, uncertainPlan } from './testing/uncertain-plan.ts';
import { worstCase } from './worst-case.ts';

/** Jobs of 100 minutes, one after another on one machine. */
function queue(jobs, goal = {}) {
  const plan = {
    format: 'shiftwright/1',
    machines: [{ id: 'M' }],
    jobs: jobs.map((job) => ({ duration: 100, ...job })),
    goal,
  };
  const schedule = jobs.map(({ id }, place) => ({
    job: id,
    operation: '1',
    machine: 'M',
    start: 100 * place,
    end: 100 * (place + 1),
  }));
  return [plan, schedule] as const;
}

describe('stress', () => {
  test.each([
    ['uniform', 0.5, 0.95],
    ['triangular', 1 - Math.sqrt(0.5), 1 - Math.sqrt(0.05)],
    ['normal', 0.5, 0.5 + 0.25 * 1.645],
    ['lognormal', 0.25, 1],
  ])('a %s overrun has its documented median and 95% mark', (distribution, median, high) => {
    const { makespan } = stress(...queue([{ id: 'A', overrun: 1 }]), { distribution }).measures;
    expect(makespan.least).toBeGreaterThanOrEqual(100);
    expect(makespan.p50 - 100).toBeCloseTo(median, 1);
    expect(makespan.p95 - 100).toBeCloseTo(high, 1);
  });

  test.each(DISTRIBUTIONS)('a %s scatter keeps the planned time as its mean, and the variance', (distribution) => {
    const { measures, finish } = stress(...queue([{ id: 'A', variance: 100 }]), { distribution });
    const binned = finish.shares.reduce(
      (sum, share, bin) => sum + share * (finish.from + (bin + 0.5) * finish.width - 100) ** 2,
      0,
    );
    expect(measures.makespan.mean).toBeCloseTo(100, 0);
    expect(Math.sqrt(binned)).toBeCloseTo(10, 0);
  });

  test('gives each job’s chance, the deadline’s, and the most harmful overrun first', () => {
    const jobs = [
      { id: 'A', overrun: 40, due: 110 },
      { id: 'B', overrun: 45, due: 1000 },
    ];
    const report = stress(...queue(jobs, { minimize: 'tardiness', deadline: 242.5 }), { distribution: 'uniform' });
    expect(report.jobs.map(({ onTime }) => onTime)).toEqual([expect.closeTo(0.25, 1), 1]);
    expect(report.allOnTime).toBe(report.jobs[0].onTime);
    expect(report.byDeadline).toBeCloseTo(0.5, 1);
    expect(report.hazards).toMatchObject([
      { job: 'A', part: 'run', harm: 30, makespan: 40, completion: 80 },
      { job: 'B', part: 'run', harm: 0, makespan: 45 },
    ]);
  });

  test('a job meets the same draws in another order and among other jobs, and others under another seed', () => {
    const [one, other] = ['A', '__proto__'].map((id) => ({ id, overrun: 30 }));
    const meanOf = (jobs, seed) =>
      stress(...queue(jobs), { seed, samples: 50 }).measures.makespan.mean - 100 * jobs.length;
    expect(meanOf([{ id: 'Certain' }, other, one], 7)).toBeCloseTo(meanOf([one, other], 7), 9);
    expect(meanOf([one, other], 8)).not.toBeCloseTo(meanOf([one, other], 7), 3);
  });

  test('draws listed outcomes in place of overruns', () => {
    const { makespan } = stress(...queue([{ id: 'A', overrun: 500 }], { outcomes: [{ A: 80 }, { A: 130 }] })).measures;
    expect([makespan.least, makespan.most]).toEqual([80, 130]);
  });

  test('refuses a schedule that breaks the plan, by the job’s name, and a count of samples that is none', () => {
    const [plan, schedule] = queue([{ id: 'A' }, { id: 'WO-7' }]);
    expect(() => stress(plan, schedule.slice(0, 1))).toThrow(/does not fit the plan.*WO-7/);
    expect(() => stress(plan, schedule, { samples: 0 })).toThrow(/samples cannot be 0/);
  });
});

test('on any plan, bounded draws stay between the normal day and the worst case without a budget', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const plan = uncertainPlan(seed, {});
      for (const operation of plan.jobs.flatMap((job) => job.operations)) delete operation.variance;
      const timeline = randomTimeline(plan, seed);
      fc.pre(timeline !== undefined);
      const schedule = scheduleOf(timeline);
      const { measure, nominal, value } = worstCase(plan, schedule);
      const spread = stress(plan, schedule, { samples: 30, distribution: 'uniform' }).measures[measure];
      expect(nominal).toBeCloseTo(timeline.measures[measure], 6);
      expect(spread.least).toBeGreaterThanOrEqual(nominal - 1e-6);
      expect(spread.most).toBeLessThanOrEqual(value + 1e-6);
    }),
    { numRuns: 50 },
  );
});

test('the worst case names what goes wrong, and gives that day’s schedule', () => {
  const jobs = [
    { id: 'A', overrun: 10 },
    { id: 'B', overrun: 30, releaseDelay: 150 },
  ];
  // B's material comes 50 minutes after A ends, which hides any overrun of A.
  expect(worstCase(...queue(jobs), { budget: { overruns: 1 } })).toMatchObject({
    nominal: 200,
    value: 280,
    certainty: 'exact',
    mishaps: [
      { job: 'B', part: 'release', minutes: 150 },
      { job: 'B', part: 'run', machine: 'M', minutes: 30 },
    ],
    schedule: [{ end: 100 }, { start: 150, end: 280 }],
  });
});
