import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compile } from '../../plan/compile.ts';
import { bruteForce } from '../../testing/brute-force.ts';
import { randomPlan } from '../../testing/random-plan.ts';
import { runMethods } from '../../testing/run-methods.ts';
import { generalBounds } from './bounds/index.ts';
import { diagnosis } from './diagnosis/index.ts';
import { dispatch } from './dispatch.ts';
import { exactSearch } from './exact/index.ts';
import { generalSearch } from './general-search.ts';

const runs = Number(process.env.FC_RUNS ?? 150);
const smallPlans = fc
  .record({
    seed: fc.noBias(fc.nat()),
    operations: fc.integer({ min: 2, max: 4 }),
    machines: fc.integer({ min: 1, max: 2 }),
  })
  .map(({ seed, ...size }) => randomPlan(seed, size));

describe('on small plans that mix every rule', () => {
  it('exact search proves what brute force finds, tie-breakers and infeasibility included', () =>
    fc.assert(
      fc.asyncProperty(smallPlans, async (plan) => {
        const problem = compile(plan);
        const best = bruteForce(problem);
        const result = await runMethods(
          plan,
          [diagnosis, exactSearch].filter((method) => method.fits(problem)),
          { iterations: 1e6 },
        );
        expect(result.status).toBe(best ? 'optimal' : 'infeasible');
        const rank = [result.objective, ...problem.goal.then.map((measure) => result.measures?.[measure])];
        best?.forEach((value, level) => expect(rank[level]).toBeCloseTo(value, 6));
      }),
      { numRuns: runs, endOnFailure: true },
    ));
});

describe('against exact search on larger plans', () => {
  const plans = fc
    .record({
      seed: fc.noBias(fc.nat()),
      operations: fc.integer({ min: 3, max: 6 }),
      machines: fc.integer({ min: 1, max: 3 }),
    })
    .map(({ seed, ...size }) => randomPlan(seed, size))
    .filter((plan) => generalSearch.fits(compile(plan)));

  it('no bound exceeds the optimum, and the diagnosis condemns no plan that has one', () =>
    fc.assert(
      fc.asyncProperty(plans, async (plan) => {
        const { objective } = await runMethods(plan, [exactSearch], { iterations: 1e6 });
        fc.pre(objective !== undefined);
        const result = await runMethods(plan, [diagnosis, generalBounds]);
        expect(result.status).toBe('unknown');
        expect(result.bound).toBeLessThanOrEqual(objective! + 1e-6);
      }),
      { numRuns: runs, endOnFailure: true },
    ));

  it('the general search gives checked answers, never below the optimum and nearly always at it', async () => {
    let [feasible, reached] = [0, 0];
    for (const plan of fc.sample(plans, runs / 3)) {
      const { objective } = await runMethods(plan, [exactSearch], { iterations: 1e6 });
      const found = await runMethods(plan, [dispatch, generalSearch], { iterations: 24 });
      if (objective === undefined) {
        expect(found.status).toBe('unknown');
        continue;
      }
      expect(found.objective ?? Infinity).toBeGreaterThan(objective - 1e-6);
      feasible++;
      if ((found.objective ?? Infinity) < objective + 1e-6) reached++;
    }
    expect(reached / feasible).toBeGreaterThan(0.85);
  });
});
