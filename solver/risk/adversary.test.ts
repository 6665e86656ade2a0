import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NOMINAL_MEASURES } from '../plan/terms.ts';
import { Timeline } from '../schedule/timeline.ts';
import { Adversary, isClosed } from './adversary.ts';
import { isAllowed, worstByEnumeration } from './testing/every-outcome.ts';
import { randomTimeline, REPLAYABLE_RULES, uncertainPlan } from './testing/uncertain-plan.ts';

const RUNS = { numRuns: 150 };
const seed = fc.nat();
const measure = fc.constantFrom(...NOMINAL_MEASURES);
const convexMeasure = fc.constantFrom('makespan', 'completion', 'tardiness', 'setupTime');
const upTo = (most, step = 1) => fc.nat(most / step).map((count) => count * step);
const optional = (value) => fc.option(value, { nil: undefined, freq: 3 });
const caps = (step) => optional(fc.record({ M1: upTo(2, step), M2: upTo(2, step) }, { requiredKeys: ['M1'] }));
const NO_CALENDARS = REPLAYABLE_RULES.filter((rule) => rule !== 'calendars');

function examine(plan, drawn, effort = 1e7) {
  const timeline = randomTimeline(JSON.parse(JSON.stringify(plan)), drawn);
  fc.pre(timeline !== undefined);
  const adversary = new Adversary(timeline.problem);
  const bracket = adversary.bracket(timeline, effort);
  const { measures } = new Timeline(timeline.problem).time(timeline.decisions(), adversary.outcome);
  expect(measures[plan.goal.minimize]).toBe(bracket.attained);
  if (!plan.goal.outcomes) expect(isAllowed(timeline, adversary.outcome)).toBe(true);
  return { timeline, bracket };
}

function expectExact(bracket, worst) {
  expect(isClosed(bracket)).toBe(true);
  expect(bracket.attained).toBeCloseTo(worst, 6);
}

describe('the worst case equals enumeration', () => {
  test('under whole overruns and a count of late releases, with every rule', () => {
    const budget = fc.record({ overruns: optional(upTo(3)), perMachine: caps(1), lateReleases: optional(upTo(2)) });
    fc.assert(
      fc.property(seed, measure, budget, (drawn, minimize, budget) => {
        const { timeline, bracket } = examine(uncertainPlan(drawn, { minimize, risk: 'worst', budget }), drawn);
        expectExact(bracket, worstByEnumeration(timeline));
      }),
      RUNS,
    );
  });

  test('under shares of overruns, without calendars', () => {
    const budget = fc.record({ overruns: optional(upTo(2.5, 0.5)), perMachine: caps(0.5), lateReleases: upTo(1) });
    fc.assert(
      fc.property(seed, convexMeasure, budget, (drawn, minimize, budget) => {
        const goal = { minimize, risk: 'worst', budget: { ...budget, partial: true } };
        const { timeline, bracket } = examine(
          uncertainPlan(drawn, goal, { operations: 4, rules: NO_CALENDARS }),
          drawn,
        );
        expectExact(bracket, worstByEnumeration(timeline, [0.5, 1]));
      }),
      RUNS,
    );
  });

  test('under a total delay, without calendars', () => {
    const budget = fc.record({ overruns: upTo(1), totalDelay: upTo(80, 10), lateReleases: optional(upTo(3)) });
    fc.assert(
      fc.property(seed, convexMeasure, budget, (drawn, minimize, budget) => {
        const plan = uncertainPlan(drawn, { minimize, risk: 'worst', budget }, { rules: NO_CALENDARS });
        for (const job of plan.jobs) job.releaseDelay = 10 * (job.releaseDelay % 6);
        const { timeline, bracket } = examine(plan, drawn);
        expectExact(bracket, worstByEnumeration(timeline, [1], 10));
      }),
      RUNS,
    );
  });

  test('on busy machines and on flow lines, without any search', () => {
    const shape = fc.constantFrom(['completion', 3, 1], ['tardiness', 1, 1], ['completion', 2, 2]);
    fc.assert(
      fc.property(seed, shape, upTo(3), (drawn, [minimize, machines, stages], overruns) => {
        const rules = stages > 1 ? [] : ['changeovers', 'ownSetups'];
        const plan = uncertainPlan(drawn, { minimize, risk: 'worst', budget: { overruns } }, { machines, rules });
        if (stages > 1) {
          plan.sameOrder = true;
          for (const job of plan.jobs) {
            job.operations = plan.machines.map(({ id }, stage) => ({
              ...plan.jobs.at(-stage).operations[0],
              ...(stage === 0 && job.operations[0]),
              machines: [id],
            }));
          }
        }
        const { timeline, bracket } = examine(plan, drawn, 30);
        expectExact(bracket, worstByEnumeration(timeline));
      }),
      { numRuns: RUNS.numRuns / 3 },
    );
  });

  test('over listed outcomes, which may be shorter than nominal and replace the overruns', () => {
    const rules = REPLAYABLE_RULES.filter((rule) => !/routings|same|releases|machineDurations/.test(rule));
    const outcomes = fc.array(fc.record({ J1: upTo(60), J2: upTo(60), J3: upTo(60) }, { requiredKeys: [] }), {
      minLength: 1,
      maxLength: 3,
    });
    fc.assert(
      fc.property(seed, measure, outcomes, (drawn, minimize, outcomes) => {
        const { timeline, bracket } = examine(
          uncertainPlan(drawn, { minimize, risk: 'worst', outcomes }, { rules }),
          drawn,
        );
        const { problem, machineOf, length } = timeline;
        const values = outcomes.map((times) => {
          const extra = new Float64Array(length.length);
          for (const { index, job } of problem.open) {
            if (job.id in times)
              extra[index] = times[job.id] / problem.machines[machineOf[index]].speed - length[index];
          }
          return new Timeline(problem).time(timeline.decisions(), { extra }).measures[minimize];
        });
        expectExact(bracket, Math.max(...values));
      }),
      { numRuns: RUNS.numRuns / 3 },
    );
  });
});

test('the ceiling holds for any budget and any effort', () => {
  const budget = fc.record({
    overruns: upTo(1.5, 0.25),
    perMachine: caps(0.25),
    partial: fc.boolean(),
    totalDelay: optional(upTo(60, 20)),
    lateReleases: optional(upTo(2)),
  });
  fc.assert(
    fc.property(seed, measure, budget, fc.constantFrom(0, 500, 1e5), (drawn, minimize, budget, effort) => {
      const plan = uncertainPlan(drawn, { minimize, risk: 'worst', budget }, { operations: 3, density: 0.6 });
      const { timeline, bracket } = examine(plan, drawn, effort);
      expect(bracket.ceiling).toBeGreaterThanOrEqual(worstByEnumeration(timeline, [0.25, 0.75, 1], 20) - 1e-6);
    }),
    RUNS,
  );
});
