import { describe, expect, it } from 'vitest';
import { benchPlan } from '../methods/criticality/testing/plans.ts';
import { compile } from '../plan/compile.ts';
import { dropsByOverrun, replayFixedStarts } from '../schedule/reports/drops.ts';
import { check } from './check.ts';
import { findRefusals } from './index.ts';

const LEVELS = [[2, 6, 12], [4], [2, 5], [3], [1, 1, 2]];
const plan = benchPlan(LEVELS);
const timetable = (starts) =>
  starts.map((start, job) => ({
    job: `J${job + 1}`,
    operation: '1',
    machine: 'Bench',
    start,
    end: start + LEVELS[job].at(-1),
  }));
const schedule = timetable([0, 2, 6, 8, 12]);

describe('the check of fixed starts', () => {
  it('lets less critical jobs fill a margin, and counts the last margin in full', () => {
    expect(check(plan, { schedule })).toMatchObject({ valid: true, measures: { makespan: 14 } });
  });

  it('sees a margin that reaches past the neighbours', () => {
    const { violations } = check(plan, { schedule: timetable([0, 2, 6, 8, 11]) });
    expect(violations).toMatchObject([
      { rule: 'overlap', jobs: ['J1', 'J5'], message: expect.stringContaining('level 3') },
    ]);
  });

  it('wants every job, each ending at its top level and not before its release', () => {
    const rules = (changed, entries) => check(changed, { schedule: entries }).violations.map(({ rule }) => rule);
    expect(rules(plan, schedule.slice(1))).toEqual(['complete']);
    expect(rules(plan, schedule.with(0, { ...schedule[0], end: 2 }))).toEqual(['level']);
    expect(rules({ ...plan, jobs: plan.jobs.with(1, { ...plan.jobs[1], release: 3 }) }, schedule)).toEqual(['release']);
  });
});

it('refuses setups and downtime by name', () => {
  const mixed = {
    ...plan,
    machines: [{ id: 'Bench', closed: [{ from: 1, to: 2 }] }],
    jobs: [{ id: 'J', duration: 1, setup: 1 }],
  };
  expect(findRefusals(compile(mixed)).map(({ message }) => message)).toEqual([
    expect.stringContaining('"closed"'),
    expect.stringContaining('"setup"'),
  ]);
  expect(findRefusals(compile(plan))).toEqual([]);
});

describe('what an overrun drops', () => {
  const dropped = (problem, runs) =>
    replayFixedStarts(problem, schedule, runs).flatMap(({ entry, droppedBy }) =>
      droppedBy ? `${entry.job} by ${droppedBy.job}` : [],
    );

  it('is listed for each level of each job', () => {
    const rows = dropsByOverrun(compile(plan), schedule).map(({ entry, level, dropped }) => [
      entry.job,
      level,
      dropped.map(({ job }) => job).join(),
    ]);
    expect(rows).toEqual([
      ['J1', 2, 'J2'],
      ['J1', 3, 'J2,J3,J4'],
      ['J3', 2, 'J4'],
      ['J5', 2, ''],
      ['J5', 3, ''],
    ]);
  });

  it('spares what a dropped job would have dropped', () => {
    expect(dropped(compile(plan), [])).toEqual([]);
    expect(
      dropped(compile(plan), [
        { job: 'J1', minutes: 7 },
        { job: 'J3', level: 2 },
      ]),
    ).toEqual(['J2 by J1', 'J3 by J1']);
  });

  it('includes the jobs that wait for a dropped one', () => {
    const linked = compile({ ...plan, jobs: plan.jobs.with(4, { ...plan.jobs[4], after: ['J2'] }) });
    expect(dropped(linked, [{ job: 'J1', level: 2 }])).toEqual(['J2 by J1', 'J5 by J2']);
  });
});
