import fc from 'fast-check';
import { expect } from 'vitest';
import { compile } from '../../../../plan/compile.ts';
import type { Problem } from '../../../../plan/problem.ts';
import type { Plan } from '../../../../plan/schema.ts';
import { parsePlan } from '../../../../plan/validation/validate.ts';
import { budgetUntil, iterationMeter } from '../../../../run/budget.ts';
import { Random } from '../../../../search/random.ts';
import { bruteForce } from '../../../../testing/brute-force.ts';
import { RULES } from '../../../../testing/random-plan.ts';
import { runMethods } from '../../../../testing/run-methods.ts';
import type { Method } from '../../../method.ts';
import { hasWorkToPlace, type Likeness } from '../specialist.ts';

/** Multiplies the number of draws, for a deeper run by hand. */
const EFFORT = Number(process.env.FC_EFFORT ?? 1);

/** Work that fits no shift, and loads shared among servers, cost brute force seconds on a single plan. */
export const QUICK_RULES = RULES.filter((rule) => rule !== 'unpausable' && rule !== 'loads');

export const iterations = (count: number) => budgetUntil(iterationMeter(), count);

/** Checks a property on `runs` seeded draws. */
export function forRandom(runs: number, check: (random: Random) => void) {
  fc.assert(
    fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => void check(new Random(seed))),
    { numRuns: runs * EFFORT },
  );
}

export function runFitting(plan: Plan, methods: readonly Method[], count = 60) {
  const problem = compile(parsePlan(plan));
  return runMethods(
    plan,
    methods.filter((method) => method.fits(problem)),
    { iterations: count },
  );
}

/**
 * On every drawn plan that the specialist takes, its bound must not exceed the optimum under the plan's full rules.
 * Where it calls its model exact, it must also reach the optimum and, if it `proves`, say so.
 */
export async function holdToBruteForce(
  methods: readonly Method[],
  shapeOf: (problem: Problem) => { likeness: Likeness } | undefined,
  draw: (seed: number, random: Random) => Plan,
  { runs = 60, proves = true, effort = 60 } = {},
) {
  const met = new Set<Likeness>();
  const property = fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), async (seed) => {
    const random = new Random(seed + 1);
    const plan = draw(seed, random);
    if (random.chance(0.3)) for (const machine of plan.machines!) machine.calendar = 'short';
    const problem = compile(parsePlan(plan));
    const likeness = hasWorkToPlace(problem) && shapeOf(problem)?.likeness;
    const optimum = likeness && bruteForce(problem)?.[0];
    fc.pre(typeof optimum === 'number');
    met.add(likeness as Likeness);
    const result = await runFitting(plan, methods, effort);
    expect(result.bound ?? 0).toBeLessThanOrEqual((optimum as number) + 1e-6);
    if (likeness !== 'exact') return;
    expect(result.objective).toBeCloseTo(optimum as number, 6);
    if (proves) expect(result.status).toBe('optimal');
  });
  await fc.assert(property, { numRuns: runs * EFFORT });
  expect([...met]).toEqual(expect.arrayContaining(['exact', 'relaxed']));
}
