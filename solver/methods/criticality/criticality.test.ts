import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadHighs } from '../../milp/index.ts';
import { compile } from '../../plan/compile.ts';
import { Random } from '../../search/random.ts';
import { runMethods } from '../../testing/run-methods.ts';
import { BlockTree, OUTSIDE } from './block-tree.ts';
import { packExactly, relaxedBound } from './exact-packing.ts';
import {
  criticalityAllOrders,
  criticalityFlow,
  criticalityPacking,
  criticalitySearch,
  criticalityStart,
} from './index.ts';
import { adjacentLevels, levelCountOf, packBottomUp, packGreedily, withoutUnusedLevels } from './packing.ts';
import { benchPlan, leastValue, mixedPlan, randomLevels } from './testing/plans.ts';

const seeds = fc.noBias(fc.nat());
const lend = await loadHighs();

describe('against brute force', () => {
  it.each([
    ['the flow, on two levels', { levels: 2 }],
    ['the flow, on three levels in quarter minutes', { levels: 3, unit: 0.25 }],
    ['the flow, on four levels', { levels: 4, jobs: 5 }],
    ['the block model, on lengths with no common step', { levels: 2, unit: Math.SQRT2 }],
  ])('%s finds and proves the best packing', (_, options) => {
    fc.assert(
      fc.property(seeds, (seed) => {
        const levels = randomLevels(seed, options);
        const least = leastValue(benchPlan(levels));
        const jobs = withoutUnusedLevels(levels);
        const { bound, packing } = packExactly(jobs, seed % 2 ? Infinity : least + (options.unit ?? 1), lend);
        expect([bound, new BlockTree(jobs, packing).makespan]).toEqual([
          expect.closeTo(least, 5),
          expect.closeTo(least, 5),
        ]);
        expect(packExactly(jobs, least, lend).bound).toBeCloseTo(least, 5);
        for (let first = 0; first < levelCountOf(jobs); first++)
          expect(relaxedBound(adjacentLevels(jobs, first, 2), least + 2, lend)).toBeLessThan(least + 1e-6);
      }),
      { numRuns: 10 },
    );
  });

  it('all orders prove the best value or that the pins clash, and no start claims otherwise', async () => {
    await fc.assert(
      fc.asyncProperty(seeds, async (seed) => {
        const plan = mixedPlan(seed);
        const least = leastValue(plan);
        const result = await runMethods(plan, [criticalityStart, criticalityAllOrders]);
        expect(result).toMatchObject(
          least < Infinity ? { status: 'optimal', objective: expect.closeTo(least, 6) } : { status: 'infeasible' },
        );
        if (least < Infinity) expect((await runMethods(plan, [criticalityStart])).bound).toBeLessThan(least + 1e-6);
      }),
      { numRuns: 150 },
    );
  });

  it('the search over orders reaches the best value of small mixed plans', async () => {
    await fc.assert(
      fc.asyncProperty(seeds, async (seed) => {
        const plan = mixedPlan(seed);
        fc.pre(criticalitySearch.fits(compile(plan)));
        const { objective = Infinity } = await runMethods(plan, [criticalitySearch], { iterations: 3 });
        expect(objective).toBeCloseTo(leastValue(plan), 6);
      }),
      { numRuns: 15 },
    );
  });
});

it("a tree's length after any moves is that of the same packing built afresh", () => {
  fc.assert(
    fc.property(seeds, (seed) => {
      const random = new Random(seed);
      const jobs = randomLevels(seed, { jobs: 12, levels: 4 });
      const tree = new BlockTree(jobs, packBottomUp(jobs, packGreedily));
      const slots = [
        OUTSIDE,
        ...jobs.flatMap((levels, host) => levels.slice(1).map((_, margin) => host * tree.levelCount + margin)),
      ];
      for (let move = 0; move < 50; move++) {
        const [job, slot] = [random.below(12), random.pick(slots)];
        if (tree.admits(slot, job)) tree.move(job, slot);
      }
      const packing = tree.packing();
      const guests = (host, margin) =>
        [...jobs.keys()].filter((job) => packing[job]?.host === host && packing[job]?.margin === margin);
      const total = (blocks) => blocks.reduce((sum, job) => sum + length(job), 0);
      const length = (job) =>
        jobs[job].reduce((sofar, level, index) => Math.max(level, sofar + total(guests(job, index - 1))));
      expect(tree.makespan).toBe(total(guests(undefined, undefined)));
    }),
  );
});

it('improves on the greedy packing, which strands a minute here', async () => {
  // Greedy puts 4 into the margin of 6 and then overflows twice; 3 + 3 into 6 and 4 into 4 fit exactly.
  const plan = benchPlan([[1, 7], [1, 5], [1, 2], [4], [3], [3]]);
  expect((await runMethods(plan, [criticalityStart])).objective).toBe(15);
  expect((await runMethods(plan, [criticalityPacking], { iterations: 5 })).objective).toBe(14);
});

it('proves two hundred jobs on three levels', async () => {
  const plan = { ...benchPlan(randomLevels(7, { jobs: 200 })), now: 30 };
  expect((await runMethods(plan, [criticalityFlow], { iterations: 50_000 })).status).toBe('optimal');
});

it('names pins that overlap at the lower of their criticalities', async () => {
  const plan = benchPlan([[2, 9], [3], [1, 2]]);
  [0, 2, 6].forEach((start, job) => (plan.jobs[job].pin = { start }));
  expect((await runMethods(plan, [criticalityStart])).reasons).toEqual([
    'J1 and J3 are pinned so that they overlap on Bench.',
  ]);
});
