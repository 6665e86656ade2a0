import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compile } from '../../plan/compile.ts';
import { baselineOf } from '../../schedule/baseline.ts';
import { scheduleOf } from '../../schedule/entries.ts';
import { MAKESPAN, VIOLATION } from '../../schedule/floor-state.ts';
import { Timeline } from '../../schedule/timeline.ts';
import { isWellFormed } from '../../schedule/well-formed.ts';
import { randomPlan, RULES, type Rule } from '../../testing/random-plan.ts';
import { sequenceBuilder } from '../construction/builder.ts';
import { USUAL_WEIGHTS } from '../construction/priority-rule.ts';
import { Random } from '../random.ts';
import { scaleOf } from '../scale.ts';
import { adopt } from './adopt.ts';
import { Estimate } from './estimate.ts';
import { moveWheel } from './neighbourhood.ts';
import { WorkingSchedule } from './working-schedule.ts';

/** A working schedule on a random plan, with its first sequence as the baseline of a replan. */
function startWalk(seed: number, rules: readonly Rule[]) {
  const problem = compile(randomPlan(seed, { operations: 30, machines: 3, rules }));
  fc.pre(problem.open.every((operation) => operation.machines.length > 0));
  const random = new Random(seed);
  const first = sequenceBuilder(problem, random)(USUAL_WEIGHTS);
  fc.pre(isWellFormed(problem, first));
  problem.baseline = baselineOf(problem, scheduleOf(new Timeline(problem).time(first)), 1);
  const schedule = new WorkingSchedule(problem);
  adopt(schedule, first, () => schedule.kept.totals[MAKESPAN]);
  return { problem, random, schedule, wheel: moveWheel(schedule, scaleOf(problem), random) };
}

it('times a trial from a checkpoint exactly as it would from the start, through keeps and undos', () => {
  fc.assert(
    fc.property(fc.noBias(fc.nat()), (seed) => {
      const { problem, random, schedule, wheel } = startWalk(seed, RULES);
      const fresh = new Timeline(problem);
      for (let move = 0; move < 120; move++) {
        const isTimed = random.pick(wheel).apply(random.pick(problem.open)) && schedule.timeTrial();
        if (!isTimed || random.chance(0.5)) {
          schedule.undo();
          continue;
        }
        schedule.keep();
        const [totals, sequence] = [[...schedule.kept.totals], schedule.sequence()];
        expect(isWellFormed(problem, sequence)).toBe(true);
        expect([...fresh.time(sequence).state.totals]).toEqual(totals);
        expect(schedule.settle()).toBe(true);
        expect(schedule.kept.order.join()).toBe(sequence.order.join());
      }
    }),
    { numRuns: 120, endOnFailure: true },
  );
});

it('forecasts a trial exactly where machines do not depend on each other', () => {
  const rules: Rule[] = [
    'changeovers',
    'calendars',
    'unpausable',
    'speeds',
    'eligibility',
    'ownSetups',
    'releases',
    'actuals',
  ];
  fc.assert(
    fc.property(fc.noBias(fc.nat()), (seed) => {
      const { problem, random, schedule, wheel } = startWalk(seed, rules);
      const estimate = new Estimate(schedule);
      const { totals, machineFree } = schedule.timeline.state;
      for (let move = 0; move < 60; move++) {
        estimate.refresh();
        const wasValid = schedule.kept.totals[VIOLATION] === 0;
        if (!random.pick(wheel).apply(random.pick(problem.open))) continue;
        estimate.forecast();
        schedule.timeTrial();
        if (wasValid && totals[VIOLATION] === 0) {
          const errors = [...totals.map((total, slot) => total - estimate.totals[slot]).slice(MAKESPAN + 1)];
          errors.push(...machineFree.map((free, machine) => free - estimate.machineFree[machine]));
          expect(Math.max(...errors.map(Math.abs))).toBeLessThan(1e-6);
        }
        schedule.keep();
      }
    }),
    { numRuns: 60, endOnFailure: true },
  );
});
