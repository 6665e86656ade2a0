import { describe, expect, test } from 'vitest';
import { Incumbent } from '../../search/incumbent.ts';
import { randomPlan } from '../../testing/random-plan.ts';
import { forRandom, holdToBruteForce, iterations } from '../common/nominal/testing/hold-to-brute-force.ts';
import { compile } from '../../plan/compile.ts';
import { Timeline } from '../../schedule/timeline.ts';
import { isWellFormed } from '../../schedule/well-formed.ts';
import { evolveShop } from './evolution.ts';
import { JOB_SHOP_METHODS } from './index.ts';
import type { ShopSolution } from './model.ts';
import { shopShape } from './shape.ts';

const MODELLED = [
  'routings',
  'after',
  'changeovers',
  'ownSetups',
  'speeds',
  'eligibility',
  'machineDurations',
  'releases',
  'zeroLengths',
  'decimals',
] as const;

describe('job shops', () => {
  test('the search never forms a cycle, and its makespan is that of the timing engine', () => {
    forRandom(15, (random) => {
      const plan = randomPlan(random.below(1e6), { operations: 24, machines: 4, rules: MODELLED, density: 0.6 });
      plan.jobs![0].operations!.push({ family: 'a', duration: 5 });
      const problem = compile({ ...plan, goal: {} });
      const shape = shopShape(problem)!;
      const incumbent = new Incumbent<ShopSolution>(shape.step);
      evolveShop(shape.model, incumbent, iterations(6), random);
      const sequence = shape.sequenceOf(incumbent.solution!);
      expect(isWellFormed(problem, sequence)).toBe(true);
      expect(new Timeline(problem).time(sequence).measures.makespan).toBeCloseTo(incumbent.value, 4);
    });
  });

  test('answers and bounds hold under the rules of any plan that it takes', async () => {
    // With changeovers, a job off the critical path may be a short cut, which only the general search sees.
    const rules = [
      ...MODELLED.filter((rule) => rule !== 'changeovers'),
      'calendars',
      'actuals',
      'loads',
      'pins',
    ] as const;
    const draw = (seed) => ({ ...randomPlan(seed, { rules, density: 0.4 }), goal: {} });
    await holdToBruteForce(JOB_SHOP_METHODS, shopShape, draw, { runs: 20, proves: false, effort: 12 });
  });
});
