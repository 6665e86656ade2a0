import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compile } from '../../plan/compile.ts';
import type { Schedule } from '../../plan/result.ts';
import type { Plan } from '../../plan/schema.ts';
import { forEverySchedule } from '../../testing/brute-force.ts';
import { randomPlan } from '../../testing/random-plan.ts';
import { scheduleOf, sequenceOfSchedule } from '../entries.ts';
import { Timeline } from '../timeline.ts';
import { checkSchedule } from './index.ts';

/** Two machines, one setter, and two jobs that each need a 10-minute setup. */
function soundCase() {
  const plan = {
    format: 'shiftwright/1',
    changeovers: [
      {
        id: 'dies',
        families: ['A', 'B'],
        times: [
          [0, 5],
          [null, 0],
        ],
        first: [10, 10],
      },
    ],
    machines: [
      { id: 'M1', changeovers: 'dies' },
      { id: 'M2', changeovers: 'dies' },
    ],
    servers: [{ id: 'Setter' }],
    jobs: [
      { id: 'A', duration: 30, due: 35, weight: 2 },
      { id: 'B', duration: 30 },
    ],
  } as Required<Plan>;
  const schedule: Schedule = [
    { job: 'A', operation: '1', machine: 'M1', start: 10, end: 40, setup: { start: 0, end: 10, server: 'Setter' } },
    { job: 'B', operation: '1', machine: 'M2', start: 20, end: 50, setup: { start: 10, end: 20, server: 'Setter' } },
  ];
  return { plan, schedule, jobA: plan.jobs[0], jobB: plan.jobs[1], entryA: schedule[0], entryB: schedule[1] };
}
type Case = ReturnType<typeof soundCase>;

function withCrews({ plan, schedule }: Case, workers: Plan['workers'], crews: number[]) {
  Object.assign(plan, { workers, jobs: plan.jobs.map(({ id }) => ({ id, durationByWorkers: [30, 30] })) });
  schedule.forEach((entry, index) => (entry.workers = crews[index]));
}

it('passes a sound schedule and measures it', () => {
  const { plan, schedule } = soundCase();
  expect(checkSchedule(compile(plan), schedule)).toEqual({
    violations: [],
    measures: { makespan: 50, completion: 130, tardiness: 10, lateJobs: 2, setupTime: 20 },
  });
});

describe('names the rule and the jobs', () => {
  it.each<[string, string[], (edited: Case) => unknown]>([
    ['complete', ['B'], ({ schedule }) => schedule.pop()],
    ['eligibility', ['B'], ({ jobB }) => (jobB.machines = ['M1'])],
    ['pin', ['B'], ({ jobB }) => (jobB.pin = { machine: 'M1' })],
    ['pin', ['B'], ({ jobB }) => (jobB.pin = { start: 25 })],
    ['setup', ['B'], ({ entryB }) => delete entryB.setup],
    ['forbidden', ['A'], ({ plan }) => (plan.machines[0].family = 'B')],
    ['loads', ['B'], ({ jobB }) => (jobB.loads = [{ duration: 1 }])],
    ['server', ['B'], ({ plan }) => (plan.servers[0].machines = ['M1'])],
    ['server', ['A', 'B'], ({ entryB }) => Object.assign(entryB.setup!, { start: 9, end: 19 })],
    [
      'transfer',
      ['A'],
      ({ plan }) => {
        plan.changeovers.push({
          id: 'walks',
          families: ['A', 'B'],
          times: [
            [0, 0],
            [0, 0],
          ],
          first: [1, 1],
        });
        plan.servers[0].changeovers = 'walks';
      },
    ],
    [
      'overlap',
      ['A', 'B'],
      ({ entryB }) =>
        Object.assign(entryB, { machine: 'M1', start: 44, end: 74, setup: { start: 39, end: 44, server: 'Setter' } }),
    ],
    ['now', ['A'], ({ plan }) => (plan.now = 5)],
    ['release', ['B'], ({ jobB }) => (jobB.release = 21)],
    ['precedence', ['A', 'B'], ({ jobB }) => (jobB.after = ['A'])],
    ['workingTime', ['B'], ({ plan }) => (plan.machines[1].closed = [{ from: 30, to: 35 }])],
    [
      'workingTime',
      ['B'],
      ({ plan, jobB, entryB }) => {
        plan.machines[1].closed = [{ from: 30, to: 35 }];
        [jobB.pausable, entryB.end] = [false, 55];
      },
    ],
    [
      'actual',
      ['A'],
      ({ jobA, entryA }) => {
        jobA.actual = { machine: 'M1', start: 10, end: 45 };
        delete entryA.setup;
      },
    ],
    ['workers', ['A', 'B'], (edited) => withCrews(edited, { count: 3 }, [2, 2])],
  ])('%s', (rule, jobs, spoil) => {
    const edited = soundCase();
    spoil(edited);
    expect(checkSchedule(compile(edited.plan), edited.schedule).violations).toMatchObject([{ rule, jobs }]);
  });

  const twoSteps = (id: string) => ({ id, operations: [{ duration: 1 }, { duration: 1 }] });
  const crossing = (rest: Partial<Plan>) => {
    const entry = (job: string, operation: string, machine: string, start: number) => ({
      job,
      operation,
      machine,
      start,
      end: start + 1,
    });
    const plan: Plan = {
      format: 'shiftwright/1',
      machines: [{ id: 'M1' }, { id: 'M2' }],
      jobs: [twoSteps('A'), twoSteps('B')],
      ...rest,
    };
    const schedule = [
      entry('A', '1', 'M1', 0),
      entry('B', '1', 'M1', 1),
      entry('B', '2', 'M2', 2),
      entry('A', '2', 'M2', 3),
    ];
    return checkSchedule(compile(plan), schedule).violations.map(({ rule }) => rule);
  };

  it('sameOrder and sameMachine', () => {
    expect(crossing({})).toEqual([]);
    expect(crossing({ sameOrder: true })).toEqual(['sameOrder']);
    expect(crossing({ jobs: [{ ...twoSteps('A'), sameMachine: true }, twoSteps('B')] })).toEqual(['sameMachine']);
  });
});

it('agrees with the timing engine on every schedule of small plans, which also read back as they were', () => {
  fc.assert(
    fc.property(fc.noBias(fc.nat()), (seed) => {
      const problem = compile(randomPlan(seed, { operations: 3, density: 0.5 }));
      const again = new Timeline(problem);
      forEverySchedule(problem, (timeline) => {
        const schedule = scheduleOf(timeline);
        const { violations, measures } = checkSchedule(problem, schedule);
        expect(violations).toEqual([]);
        const expected = Object.values(timeline.measures);
        expect(Object.values(measures).map((value, slot) => Math.abs(value - expected[slot]) < 1e-6)).not.toContain(
          false,
        );
        again.time(sequenceOfSchedule(problem, schedule)!);
        expect(again.measures.completion).toBeLessThan(measures.completion + 1e-6);
      });
    }),
    { numRuns: 80, endOnFailure: true },
  );
});
