import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compile } from '../../plan/compile.ts';
import { Random } from '../../search/random.ts';
import { runMethods } from '../../testing/run-methods.ts';
import { opensWithoutSetups } from './bounds.ts';
import { CrewBookings } from './bookings.ts';
import { constructions } from './construct.ts';
import { crewBound, crewConstruction, crewExact, crewSearch } from './index.ts';
import { JobPool, cheapestPredecessors } from './job-pool.ts';
import { LaneWalk } from './lane-walk.ts';
import { mirrorOrder, mirrorShop } from './mirror.ts';
import { crewShapeOf } from './shape.ts';
import { laneLength, lanesOf, timeOrder } from './shop.ts';
import { crewPlan, leastMakespan, seeds } from './testing/plans.ts';

const shopOf = (plan) => crewShapeOf(compile(plan)).shop;
const plans = seeds.map((seed) => crewPlan(seed)).filter((plan) => crewExact.fits(compile(plan)));

/** Runs and setups of 1 to 50 minutes, every job its own family. */
function extrusionPlan(jobCount, machineCount, serverCount) {
  const random = new Random(5);
  const families = Array.from({ length: jobCount }, (_, job) => `J${job}`);
  return {
    format: 'shiftwright/1',
    changeovers: [{ id: 'dies', families, times: families.map(() => families.map(() => random.integer(1, 50))) }],
    machines: Array.from({ length: machineCount }, (_, machine) => ({ id: `M${machine}`, changeovers: 'dies' })),
    servers: Array.from({ length: serverCount }, (_, server) => ({ id: `S${server}` })),
    jobs: families.map((id) => ({ id, duration: random.integer(1, 50) })),
  };
}

describe('against brute force', () => {
  it('the exact search proves the optimum, or that there is none', async () => {
    await fc.assert(
      fc.asyncProperty(plans, async (plan) => {
        const least = leastMakespan(plan);
        const result = await runMethods(plan, [crewExact]);
        expect(result.status).toBe(least < Infinity ? 'optimal' : 'infeasible');
        if (least < Infinity) expect(result.objective).toBeCloseTo(least, 5);
      }),
      { numRuns: 150 },
    );
  });

  it('the bound is never above the optimum', async () => {
    await fc.assert(
      fc.asyncProperty(plans, async (plan) => {
        expect((await runMethods(plan, [crewBound])).bound).toBeLessThanOrEqual(leastMakespan(plan) + 1e-6);
      }),
      { numRuns: 100 },
    );
  });
});

describe('searches', () => {
  it('the beam finds the proved optimum of twelve jobs with one setter', async () => {
    const plan = extrusionPlan(12, 3, 1);
    const proved = await runMethods(plan, [crewExact]);
    expect(proved.status).toBe('optimal');
    expect((await runMethods(plan, [crewSearch], { iterations: 300 })).objective).toBe(proved.objective);
  });

  it('filling closes most of the gap that the constructions leave', async () => {
    const plan = extrusionPlan(120, 6, 2);
    const built = await runMethods(plan, [crewBound, crewConstruction]);
    const filled = await runMethods(plan, [crewSearch], { iterations: 1500 });
    expect(filled.objective - built.bound).toBeLessThan((built.objective - built.bound) / 3);
  });

  it("a plan with one machine's downtime gets the order as a start, and no bound", async () => {
    const plan = extrusionPlan(60, 4, 2);
    plan.machines[0].closed = [{ from: 100, to: 103 }];
    expect([crewBound, crewExact].some((method) => method.fits(compile(plan)))).toBe(false);
    const built = await runMethods(plan, [crewConstruction]);
    expect((await runMethods(plan, [crewSearch], { iterations: 400 })).objective).toBeLessThan(built.objective);
  });

  it("the walk keeps every job once, and each machine's load true", () => {
    fc.assert(
      fc.property(seeds, (seed) => {
        const shop = shopOf(crewPlan(seed, { jobs: 14, machines: 4 }));
        const [start] = constructions(shop);
        fc.pre(start !== undefined);
        const random = new Random(seed);
        const walk = new LaneWalk(shop, lanesOf(shop, start), random);
        walk.temperature = 5;
        for (let move = 0; move < 400; move++) walk.step(random.below(shop.machineCount));
        const lanes = walk.lanes.map((lane, machine) => [...lane.subarray(1, walk.sizes[machine] + 1)]);
        expect(lanes.flat().sort()).toEqual([...shop.duration.keys()].sort());
        lanes.forEach((lane, machine) => expect(walk.loads[machine]).toBeCloseTo(laneLength(shop, machine, lane), 6));
        expect(Math.max(...walk.loads)).toBeLessThan(Infinity);
      }),
    );
  });

  it('a schedule read backwards is no longer', () => {
    fc.assert(
      fc.property(seeds, (seed) => {
        const shop = shopOf(crewPlan(seed, { jobs: 12, machines: 4 }));
        const [order] = constructions(shop);
        fc.pre(order !== undefined && opensWithoutSetups(shop));
        expect(timeOrder(mirrorShop(shop), mirrorOrder(order)).makespan).toBeLessThanOrEqual(order.makespan + 1e-9);
      }),
    );
  });
});

it('bookings give the first start with a server free throughout', () => {
  const visit = fc.record({ start: fc.nat(20), length: fc.integer({ min: 1, max: 5 }), cancelled: fc.boolean() });
  fc.assert(
    fc.property(fc.array(visit, { maxLength: 12 }), visit, (visits, wanted) => {
      const bookings = new CrewBookings(2, visits.length);
      for (const { start, length } of visits) bookings.book(start, length, 1);
      for (const { start, length, cancelled } of visits) if (cancelled) bookings.book(start, length, -1);
      const isFull = (time) =>
        visits.filter(({ start, length, cancelled }) => !cancelled && start <= time && time < start + length).length >=
        2;
      let first = wanted.start;
      for (let time = first; time < first + wanted.length; time++) if (isFull(time)) first = time + 1;
      expect(bookings.earliestStart(wanted.start, wanted.length)).toBe(first);
    }),
  );
});

it('weighs a changeover against the three cheapest that are still open, by signed squares', () => {
  const plan = extrusionPlan(5, 1, 1);
  [0, 2, 100, 7, 200].forEach((minutes, before) => (plan.changeovers[0].times[before][0] = minutes));
  const shop = shopOf(plan);
  // Against 2, 7 and 100, a changeover of 5 scores 3² - 2² - 95.
  expect(new JobPool(shop, cheapestPredecessors(shop)).regret(0, 5)).toBe(-90);
});
