import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findRefusals, goalDefinition } from '../goals/index.ts';
import { compile } from '../plan/compile.ts';
import type { Plan } from '../plan/schema.ts';
import { fittingMethods } from '../run/choose-methods.ts';
import { Random } from '../search/random.ts';
import { bruteForce } from '../testing/brute-force.ts';
import { randomPlan } from '../testing/random-plan.ts';
import { runMethods } from '../testing/run-methods.ts';

// Each specialist has tests on its own shape. These catch one that takes a plan with a rule that it does not model.

const numRuns = Number(process.env.FC_RUNS ?? 120);

/** A plan with only a rule or two, and so near some specialist's shape. */
function nearlyPlain(seed: number): Plan {
  const random = new Random(seed + 1);
  const plan = randomPlan(seed, {
    operations: 4,
    machines: random.integer(1, 2),
    density: random.pick([0.05, 0.12, 0.2]),
  });
  if (random.chance(0.6)) plan.goal = { minimize: 'makespan' };
  if (random.chance(0.5)) for (const machine of plan.machines!) delete machine.family;
  if (random.chance(0.5)) for (const job of plan.jobs!) job.weight = 1;
  return plan;
}

function withOverruns(seed: number): Plan {
  const random = new Random(seed + 2);
  const plan = nearlyPlain(seed);
  const hasLateReleases = random.chance(0.2);
  for (const job of plan.jobs!) {
    if (hasLateReleases) job.releaseDelay = random.integer(0, 30);
    else for (const operation of job.operations!) operation.overrun = random.integer(0, 20);
  }
  const budget = hasLateReleases ? { lateReleases: 1 } : { overruns: random.integer(1, 2) };
  return {
    ...plan,
    goal: { minimize: random.pick(['makespan', 'completion', 'tardiness'] as const), risk: 'worst', budget },
  };
}

async function expectHonestSpecialists(plan: Plan) {
  const problem = compile(plan);
  if (findRefusals(problem).length > 0) return;
  const specialists = fittingMethods(problem).filter((method) => !method.isGeneral);
  if (specialists.length === 0) return;
  const valuer = goalDefinition(problem).valuer!(problem);
  const optimum = bruteForce(problem, (timeline) => valuer.value(timeline).value)?.[0] ?? Infinity;
  for (const [name, phases] of Map.groupBy(specialists, (method) => method.name)) {
    const { status, bound = -Infinity, objective = Infinity } = await runMethods(plan, phases, { iterations: 12 });
    const context = `${name} on ${JSON.stringify(plan)}`;
    if (optimum < Infinity) expect(status, context).not.toBe('infeasible');
    expect(bound, context).toBeLessThanOrEqual(optimum + 1e-5);
    expect(objective, context).toBeGreaterThanOrEqual(optimum - 1e-5);
  }
}

it.each([
  ['nominal', nearlyPlain],
  ['worst-case', withOverruns],
])('no specialist claims too much for a %s goal near its shape', (_, planOf) =>
  fc.assert(
    fc.asyncProperty(fc.noBias(fc.nat()), (seed) => expectHonestSpecialists(planOf(seed))),
    { numRuns, endOnFailure: true },
  ),
);
