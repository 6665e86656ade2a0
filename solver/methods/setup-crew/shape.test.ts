import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compile } from '../../plan/compile.ts';
import { bruteForce } from '../../testing/brute-force.ts';
import { randomPlan, RULES } from '../../testing/random-plan.ts';
import { runMethods } from '../../testing/run-methods.ts';
import { RIGGING_METHODS } from '../rigging/index.ts';
import { SETUP_CREW_METHODS } from './index.ts';
import { seeds } from './testing/plans.ts';

const FAR_FROM_THE_SHAPE = ['routings', 'sameMachine', 'sameOrder', 'loads', 'workers', 'machineDurations'];

it('claims no false bound or proof on plans that mix in other rules', async () => {
  const rules = RULES.filter((rule) => !FAR_FROM_THE_SHAPE.includes(rule));
  await fc.assert(
    fc.asyncProperty(seeds, async (seed) => {
      const plan = randomPlan(seed, { rules: [...rules, 'servers', 'changeovers', 'ownSetups'], density: 0.25 });
      plan.goal = { ...plan.goal, minimize: 'makespan' };
      const problem = compile(plan);
      const methods = [...SETUP_CREW_METHODS, ...RIGGING_METHODS].filter((method) => method.fits(problem));
      fc.pre(methods.length > 0);
      const [least] = bruteForce(problem) ?? [Infinity];
      const result = await runMethods(plan, methods, { iterations: 12 });
      if (result.status === 'infeasible') expect(least).toBe(Infinity);
      else expect(result.bound).toBeLessThanOrEqual(least + 1e-6);
    }),
    { numRuns: 40 },
  );
});
