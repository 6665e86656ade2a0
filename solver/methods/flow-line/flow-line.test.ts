import { describe, expect, test } from 'vitest';
import { least, permutations, range } from '../../algorithms/testing/enumerate.ts';
import { Incumbent } from '../../search/incumbent.ts';
import { randomPlan } from '../../testing/random-plan.ts';
import { forRandom, holdToBruteForce, iterations } from '../common/nominal/testing/hold-to-brute-force.ts';
import { FLOW_LINE_METHODS } from './index.ts';
import { FlowOrder } from './iterated-greedy.ts';
import { makespanOf } from './model.ts';
import { pairBound } from './pair-bound.ts';
import { searchFlowLine, searchWhole } from './search.ts';
import { flowShape } from './shape.ts';

function drawModel(random, jobs, stages = random.integer(2, 5)) {
  return { jobs, stages, duration: new Float64Array(jobs * stages).map(() => random.integer(0, 20)) };
}

function drawLine(seed, random) {
  const stages = random.integer(2, 3);
  const rules = [
    'changeovers',
    'servers',
    'calendars',
    'speeds',
    'releases',
    'after',
    'zeroLengths',
    'decimals',
  ] as const;
  const plan = randomPlan(seed, { machines: stages, operations: 5 - stages, rules, density: 0.25 });
  for (const job of plan.jobs!) {
    job.operations = plan.machines!.map(({ id }) => ({
      ...job.operations![0],
      machines: [id],
      duration: random.integer(0, 30),
    }));
  }
  return { ...plan, sameOrder: random.chance(0.7), goal: {} };
}

describe('flow lines', () => {
  test('an insertion takes the best place, however the order was edited before', () => {
    forRandom(40, (random) => {
      const model = drawModel(random, 8);
      const line = new FlowOrder(model);
      for (const job of [...range(8), ...range(12).map(() => random.below(8))]) {
        if (line.order.includes(job)) line.remove(job);
        const best = least(
          range(line.order.length + 1).map((place) => makespanOf(model, line.order.toSpliced(place, 0, job))),
        );
        line.insert(job);
        expect([line.makespan, makespanOf(model, line.order)]).toEqual([best, best]);
      }
    });
  });

  test('a complete beam proves the optimum, which the pair bound meets on two stages and never exceeds', () => {
    const orders = permutations(range(6));
    forRandom(50, (random) => {
      const model = drawModel(random, 6);
      const optimum = least(orders.map((order) => makespanOf(model, order)));
      const incumbent = new Incumbent<Int32Array>(1);
      searchWhole(model, 2, incumbent, iterations(200), random);
      expect([makespanOf(model, incumbent.solution!), incumbent.bound]).toEqual([optimum, optimum]);
      expect(pairBound(model)).toBeLessThanOrEqual(optimum);
      if (model.stages === 2) expect(pairBound(model)).toBe(optimum);
    });
  });

  test('the whole search reports the true makespan of an order of all jobs', () => {
    forRandom(3, (random) => {
      const model = drawModel(random, 35, 12);
      const incumbent = new Incumbent<Int32Array>(1);
      searchFlowLine(model, incumbent, iterations(150), random);
      expect([...incumbent.solution!.toSorted()]).toEqual(range(35));
      expect(incumbent.value).toBe(makespanOf(model, incumbent.solution!));
    });
  });

  test('answers and bounds hold under the rules of any plan that it takes', async () => {
    await holdToBruteForce(FLOW_LINE_METHODS, flowShape, drawLine, { runs: 25 });
  });
});
