import fc from 'fast-check';
import { expect, test } from 'vitest';
import { least, most, permutations, range, sum, tuples } from '../../algorithms/testing/enumerate.ts';
import { compile } from '../../plan/compile.ts';
import { hindsightMakespans } from '../../risk/release-windows.ts';
import { runMethods } from '../../testing/run-methods.ts';
import { lateReleases } from './index.ts';

const job = fc.record({ duration: fc.nat(5), release: fc.nat(7), releaseDelay: fc.nat(3) });
const budget = fc.record({ lateReleases: fc.nat(2), totalDelay: fc.nat(4) }, { requiredKeys: [] });

const makespanOf = (order, lengths, releases, now = 0) =>
  order.reduce((end, job) => Math.max(end, releases[job]) + lengths[job], now);

const planOf = (jobs, goal, now = 0) => ({
  format: 'shiftwright/1',
  now,
  machines: [{ id: 'Laser' }],
  jobs: jobs.map((fields, index) => ({ id: `${index}`, ...fields })),
  goal,
});

test('the sorted order is the best of all orders against all whole outcomes', async () => {
  const jobs = fc.array(job, { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(jobs, budget, fc.constantFrom('worst', 'regret'), fc.nat(3), async (jobs, budget, risk, now) => {
      const lengths = jobs.map(({ duration }) => duration);
      const orders = permutations(range(jobs.length));
      const outcomes = tuples(jobs.length, 4)
        .filter((delays) => delays.every((delay, index) => delay <= jobs[index].releaseDelay))
        .filter((delays) => sum(delays) <= (budget.totalDelay ?? Infinity))
        .filter((delays) => delays.filter(Boolean).length <= (budget.lateReleases ?? Infinity))
        .map((delays) => delays.map((delay, index) => jobs[index].release + delay));
      const hindsight = outcomes.map((releases) =>
        risk === 'worst' ? 0 : least(orders.map((order) => makespanOf(order, lengths, releases, now))),
      );
      const valueOf = (order) =>
        most(outcomes.map((releases, index) => makespanOf(order, lengths, releases, now) - hindsight[index]));

      const result = await runMethods(planOf(jobs, { risk, budget }, now), [lateReleases]);
      expect(result).toMatchObject({ status: 'optimal', objective: least(orders.map(valueOf)) });
      expect(valueOf(result.schedule.map((entry) => Number(entry.job)))).toBe(result.objective);
    }),
  );
});

test('all hindsight makespans at once equal one sort for each late job', () => {
  const wide = fc.record({ duration: fc.nat(20), release: fc.nat(300), releaseDelay: fc.nat(100) });
  fc.assert(
    fc.property(fc.array(wide, { maxLength: 30, size: 'max' }), (jobs) => {
      const length = Float64Array.from(jobs, ({ duration }) => duration);
      const earliest = Float64Array.from(jobs, ({ release }) => release);
      const latest = Float64Array.from(jobs, ({ release, releaseDelay }) => release + releaseDelay);
      const bySorting = jobs.map((_, late) => {
        const releases = earliest.with(late, latest[late]);
        return makespanOf(
          range(jobs.length).sort((one, other) => releases[one] - releases[other]),
          length,
          releases,
        );
      });
      expect([...hindsightMakespans({ length, earliest, latest })]).toEqual(bySorting);
    }),
  );
});

test.each([{ overrun: 1 }, { setup: 1 }, { pin: { start: 5 } }])('a job with %o is not of its shape', (fields) => {
  expect(lateReleases.fits(compile(planOf([{ duration: 3, releaseDelay: 2, ...fields }], { risk: 'worst' })))).toBe(
    false,
  );
});
