import fc from 'fast-check';
import { expect, test } from 'vitest';
import { least, listOf, most, permutations, range, sum, tuples } from '../../algorithms/testing/enumerate.ts';
import { loadHighs } from '../../milp/index.ts';
import { expectProof, runKernel } from '../common/uncertain/testing/host.ts';
import { sized, timesAt, timesOf } from '../common/uncertain/testing/jobs.ts';
import { LevelAdversary, levelsOf, midpointRanking } from './levels.ts';
import { boundByMixture } from './mixture.ts';
import { solvePositionModel } from './position-model.ts';
import { searchRanks } from './rank-search.ts';
import { constructLevels } from './solve.ts';

const benches = (max) =>
  sized(2, max, (count) => ({
    machines: fc.integer({ min: 1, max: 3 }),
    nominal: timesOf(count),
    overrun: timesOf(count, 20),
  }));

test('the assignment finds the worst corner for any levels', () => {
  fc.assert(
    fc.property(benches(5), listOf(fc.nat(2), 5), (drawn, machineOf) => {
      const jobs = range(drawn.nominal.length);
      const onOne = (job, other) => machineOf[job] % drawn.machines === machineOf[other] % drawn.machines;
      const levels = jobs.map((job) => jobs.filter((other) => other >= job && onOne(job, other)).length);
      const plans = permutations(jobs).map((ranking) => levelsOf(ranking, drawn.machines));
      const costOf = (plan, times) => sum(jobs.map((job) => plan[job] * times[job]));
      const regretIn = (times) => costOf(levels, times) - least(plans.map((plan) => costOf(plan, times)));
      const { value, scenario } = new LevelAdversary(drawn).worstCase(levels);
      expect(value).toBeCloseTo(most(tuples(jobs.length, 2).map((shares) => regretIn(timesAt(drawn, shares)))), 7);
      expect(regretIn(scenario.times)).toBeCloseTo(value, 7);
    }),
    { numRuns: 60 },
  );
});

test('the bounds hold, and both exact methods prove the optimum', async () => {
  const lend = await loadHighs();
  fc.assert(
    fc.property(benches(6), (drawn) => {
      const adversary = new LevelAdversary(drawn);
      const valueOf = (ranking) => adversary.worstCase(levelsOf(ranking, drawn.machines)).value;
      const optimum = least(permutations(range(drawn.nominal.length)).map(valueOf));
      expectProof(
        runKernel((search) => lend((model) => solvePositionModel(drawn, adversary, model, search))),
        optimum,
        valueOf,
      );
      const { scenario } = adversary.worstCase(levelsOf(midpointRanking(drawn), drawn.machines));
      expectProof(
        runKernel((search) => searchRanks(drawn, adversary, scenario, search)),
        optimum,
        valueOf,
      );
      expect(runKernel((search) => constructLevels(drawn, search)).bound).toBeLessThan(optimum + 1e-7);
      expect(
        runKernel((search) => boundByMixture(drawn, adversary, midpointRanking(drawn), 30, search)).bound,
      ).toBeLessThan(optimum + 1e-7);
    }),
    { numRuns: 30 },
  );
});
