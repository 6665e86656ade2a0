import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runVariance } from '../plan/lengths.ts';
import { Timeline } from '../schedule/timeline.ts';
import { chanceValuer } from './chance-valuer.ts';
import { BATCH, MakespanSampler } from './chance.ts';
import { StepNetwork } from './network.ts';
import { randomTimeline, uncertainPlan } from './testing/uncertain-plan.ts';

test('sampled makespans equal the timing engine’s on the same draws, under every rule', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const timeline = randomTimeline(uncertainPlan(seed, { minimize: 'missChance', deadline: 100 }), seed);
      fc.pre(timeline !== undefined);
      const { problem, machineOf } = timeline;
      const sampler = new MakespanSampler(new StepNetwork(problem).load(timeline), BATCH, seed);
      sampler.replay();
      for (let sample = 0; sample < BATCH; sample += 9) {
        const extra = new Float64Array(problem.operationOfStep.length);
        for (const operation of problem.open) {
          const variance = runVariance(operation, problem.machines[machineOf[operation.index]]);
          extra[operation.index] = Math.sqrt(variance) * (sampler.draws[operation.index]?.[sample] ?? 0);
        }
        expect(sampler.makespans[sample]).toBeCloseTo(
          new Timeline(problem).time(timeline, { extra }).measures.makespan,
          6,
        );
      }
    }),
  );
});

function pressPlan(fields) {
  return {
    format: 'shiftwright/1',
    start: '2027-01-18T06:00',
    machines: [{ id: 'Press', ...fields }],
    jobs: [
      { id: 'A', duration: 60, variance: 36 },
      { id: 'B', duration: 40, variance: 64 },
    ],
    goal: { minimize: 'missChance', deadline: 110 },
  };
}

function finalValueOf(plan) {
  const timeline = randomTimeline(plan, 1);
  return chanceValuer(timeline.problem).finalValue(timeline);
}

test('a machine on its own has an exact chance', () => {
  // The work is normal with mean 100 and deviation 10, so the deadline is one deviation away.
  expect(finalValueOf(pressPlan({}))).toEqual({ value: expect.closeTo(0.158655254, 8), certainty: 'exact' });
});

test('a calendar makes the chance an estimate', () => {
  // Ten closed minutes leave exactly the mean.
  const plan = pressPlan({ closed: [{ from: 20, to: 30 }] });
  expect(finalValueOf(plan)).toEqual({ value: expect.closeTo(0.5, 2), certainty: 'estimate' });
});

test('the score tells schedules apart even where every outcome misses the deadline', () => {
  const scoreWith = (closedUntil) => {
    const timeline = randomTimeline(pressPlan({ closed: [{ from: 20, to: closedUntil }] }), 1);
    return chanceValuer(timeline.problem).score(timeline, Infinity);
  };
  expect(scoreWith(5000)).toBeLessThan(scoreWith(5001));
});
