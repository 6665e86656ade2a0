import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bestOrders } from '../../algorithms/subset-tables.ts';
import {
  allocations,
  least,
  listOf,
  most,
  permutations,
  range,
  sum,
  tuples,
} from '../../algorithms/testing/enumerate.ts';
import { expectProof, runKernel } from '../common/uncertain/testing/host.ts';
import { timesOf } from '../common/uncertain/testing/jobs.ts';
import { grainOfCrews, regretCeiling, regretValuer } from './contest.ts';
import { CoverSearch } from './cover.ts';
import { listJobSets } from './job-sets.ts';
import { laneLength } from './lanes.ts';
import { proveCrews } from './solve.ts';

const setup = fc.oneof({ weight: 8, arbitrary: fc.nat(9) }, fc.constant(Infinity));
const lanes = (count) =>
  fc.tuple(timesOf(count), listOf(fc.nat(9), count), listOf(setup, count * count)).map(([run, first, between]) => ({
    first: run.map((time, job) => time + first[job]),
    between: Float64Array.from(between, (time, pair) => time + run[pair % count]),
  }));

const crewsOf = (count, machines) =>
  fc
    .tuple(listOf(lanes(count), machines), listOf(timesOf(count, 15), machines), listOf(fc.boolean(), count), fc.nat(3))
    .map(([drawn, overrun, shared, kind]) => {
      const follows = shared.map((flag) => kind === 0 || (kind === 1 && flag));
      return {
        lanes: kind === 0 ? drawn.map(() => drawn[0]) : drawn,
        overrun: overrun.map((own) => own.map((extra, job) => (follows[job] ? overrun[0][job] : extra))),
        follows,
      };
    });

/** Every allocation with its regret, over all corners and with no use of the extreme outcomes. */
function regretsOf({ lanes: own, overrun, follows }) {
  const count = follows.length;
  const plans = allocations(count, own.length);
  const shortest = plans.map((lists) =>
    lists.map((jobs, machine) => least(permutations(jobs).map((order) => laneLength(own[machine], order)))),
  );
  const regrets = plans.map(() => 0);
  for (const corner of tuples(count * own.length, 2)) {
    if (corner.some((late, pair) => follows[pair % count] && late !== corner[pair % count])) continue;
    const extra = (machine, jobs) => sum(jobs.map((job) => corner[machine * count + job] * overrun[machine][job]));
    const makespans = plans.map((lists, plan) =>
      most(lists.map((jobs, machine) => shortest[plan][machine] + extra(machine, jobs))),
    );
    const best = least(makespans);
    makespans.forEach((makespan, plan) => (regrets[plan] = Math.max(regrets[plan], makespan - best)));
  }
  return new Map(plans.map((lists, plan) => [JSON.stringify(lists), regrets[plan]]));
}

test('the listed sets are those of the full table that end in time', () => {
  fc.assert(
    fc.property(lanes(6), fc.nat(50), (lane, limit) => {
      const { masks, lengths } = listJobSets(lane, limit, 100, () => false);
      const expected = [...bestOrders(lane.first, lane.between).length.entries()].filter(
        ([, length]) => length <= limit,
      );
      expect([...masks].map((mask, at) => [mask, lengths[at]]).sort(([one], [other]) => one - other)).toEqual(expected);
    }),
  );
});

test('a cover is found exactly when one exists', () => {
  fc.assert(
    fc.property(listOf(fc.array(fc.nat(63), { maxLength: 14, size: 'max' }), 3), fc.boolean(), (drawn, identical) => {
      const options = identical ? drawn.map(() => drawn[0]) : drawn;
      const covers = (sets) => sum(sets) === 63 && (sets[0] | sets[1] | sets[2]) === 63;
      const exists = options[0].some((one) =>
        options[1].some((two) => options[2].some((three) => covers([one, two, three]))),
      );
      const found = new CoverSearch(new Float64Array(6).fill(1), identical, () => false).find(
        options.map((masks) => Int32Array.from(masks)),
      );
      expect(found !== 'none').toBe(exists);
      if (exists) expect(covers(found) && found.every((mask, machine) => options[machine].includes(mask))).toBe(true);
    }),
    { numRuns: 200 },
  );
});

test('the least regret is proved', () => {
  fc.assert(
    fc.property(fc.oneof(crewsOf(4, 2), crewsOf(3, 3), crewsOf(5, 2), crewsOf(2, 4)), (crews) => {
      const regrets = regretsOf(crews);
      const optimum = least([...regrets.values()]);
      fc.pre(Number.isFinite(optimum));
      const run = runKernel((search) => proveCrews(crews, search), { grain: grainOfCrews(crews) });
      expectProof(run, optimum, (lists) => regrets.get(JSON.stringify(lists.map((jobs) => jobs.toSorted()))));
      expect(run.found.flat().sort()).toEqual(range(crews.follows.length));
      expect(regretCeiling(crews)(run.found)).toBeGreaterThan(optimum - 1e-7);
      expect(regretValuer(crews)(run.found)).toEqual({ value: expect.closeTo(optimum, 7), certainty: 'exact' });
    }),
    { numRuns: 40 },
  );
});
