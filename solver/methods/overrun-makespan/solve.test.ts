import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allocations, budgetCorners, least, listOf, most, range, sum } from '../../algorithms/testing/enumerate.ts';
import { NO_JOB } from '../../algorithms/worst-load.ts';
import { expectProof, runKernel } from '../common/uncertain/testing/host.ts';
import { budgets, timesAt, timesOf } from '../common/uncertain/testing/jobs.ts';
import { bankMakespan, filledLists, loadsOf } from './bank.ts';
import { branchOnJobs, partitionBank } from './exact.ts';
import { boundByPrices } from './price-bound.ts';
import { grainOfBank, improveBank } from './solve.ts';

const JOBS = 6;
const budgeted = fc.record({ nominal: timesOf(JOBS), overrun: timesOf(JOBS, 20), budget: budgets });
const listed = listOf(timesOf(JOBS), 3).map((outcomes) => ({
  outcomes,
  nominal: outcomes[0].map((_, job) => least(outcomes.map((times) => times[job]))),
  overrun: new Float64Array(JOBS),
  budget: 0,
}));
const identical = (machine) =>
  fc.tuple(machine, fc.integer({ min: 2, max: 3 })).map(([one, count]) => range(count).map(() => one));
const restricted = fc
  .tuple(budgeted, fc.nat(JOBS - 1))
  .map(([machine, job]) => ({ ...machine, nominal: machine.nominal.with(job, Infinity) }));
const budgetedBanks = fc.oneof(
  identical(budgeted),
  fc.tuple(budgeted, restricted),
  fc.tuple(restricted, budgeted, budgeted),
);
const banks = fc.oneof(budgetedBanks, identical(listed), listOf(listed, 2));
const optimumOf = (bank) => least(allocations(JOBS, bank.length).map((lists) => bankMakespan(bank, lists)));

test('a load after a change equals the worst outcome of the changed set', () => {
  fc.assert(
    fc.property(
      fc.oneof(budgeted, listed),
      fc.shuffledSubarray(range(JOBS - 1)),
      fc.boolean(),
      fc.boolean(),
      (machine, jobs, removes, adds) => {
        const removed = removes ? (jobs[0] ?? NO_JOB) : NO_JOB;
        const after = [...jobs.filter((job) => job !== removed), ...(adds ? [JOBS - 1] : [])];
        const outcomes =
          machine.outcomes ?? budgetCorners(JOBS, machine.budget).map((shares) => timesAt(machine, shares));
        const worst = most(outcomes.map((times) => sum(after.map((job) => times[job]))));
        const [load] = loadsOf([machine], [jobs]);
        expect(load.loadAfter(removed, adds ? JOBS - 1 : NO_JOB)).toBeCloseTo(worst, 7);
        load.change(removed, adds ? JOBS - 1 : NO_JOB);
        expect(load.load).toBeCloseTo(worst, 7);
      },
    ),
    { numRuns: 200 },
  );
});

test('both exact methods prove the optimum', () => {
  fc.assert(
    fc.property(banks, (bank) => {
      const optimum = optimumOf(bank);
      for (const method of [partitionBank, branchOnJobs]) {
        const run = runKernel((search) => method(bank, search), { grain: grainOfBank(bank) });
        expectProof(run, optimum, (lists) => bankMakespan(bank, lists));
      }
    }),
    { numRuns: 60 },
  );
});

test('the price bound comes close to the optimum and never passes it', () => {
  const ratios = [];
  fc.assert(
    fc.property(budgetedBanks, (bank) => {
      const optimum = optimumOf(bank);
      const bound = (search) => {
        search.raiseBound(0.7 * optimum);
        boundByPrices(bank, 150, search);
      };
      const run = runKernel(bound, { grain: grainOfBank(bank) });
      expect(run.bound).toBeLessThan(optimum + 1e-6);
      ratios.push(run.bound / optimum || 1);
    }),
    { numRuns: 40 },
  );
  expect(sum(ratios) / ratios.length).toBeGreaterThan(0.95);
});

test('filling identical machines stays within three times the optimum, and annealing values its answers truly', () => {
  fc.assert(
    fc.property(identical(budgeted.filter(({ budget }) => budget % 1 === 0)), (bank) => {
      expect(bankMakespan(bank, filledLists(bank))).toBeLessThan(3 * optimumOf(bank) + 1e-6);
      const run = runKernel((search) => improveBank(bank, search), { iterations: 4 });
      expect(run.value).toBe(bankMakespan(bank, run.found));
    }),
    { numRuns: 20 },
  );
});
