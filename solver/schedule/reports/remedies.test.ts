import { expect, test } from 'vitest';
import { compile } from '../../plan/compile.ts';
import { findIssues } from '../../plan/validation/validate.ts';
import { remediesFor } from './remedies.ts';
import { DAY_SHIFT, forRandomSchedules, scheduled } from '../testing/scheduled.ts';

test('remedies aim at the bottleneck, and overtime is for it alone', () => {
  const machines = ['Saw', 'Mill 1'].map((id) => ({ id, calendar: 'days' }));
  const jobs = [
    { id: 'A', duration: { Saw: 30 } },
    { id: 'B', duration: { 'Mill 1': 560 } },
  ];
  const remedies = remediesFor(scheduled({ ...DAY_SHIFT, machines, jobs }, [['A'], ['B']]).placements);
  expect(remedies.map(({ title }) => title)).toEqual([
    'Overtime on Mill 1',
    'Overtime for everyone',
    'One more like Mill 1',
  ]);
  const hours = remedies.map(({ plan }) => compile(plan).machines.map(({ working }) => working.worked(0, 1440) / 60));
  expect(hours).toEqual([
    [8, 10],
    [10, 10],
    [8, 8, 8],
  ]);
  expect(remedies[2].plan.jobs![1].duration).toEqual({ 'Mill 1': 560, 'Mill 2': 560 });
});

test('every remedy is a valid plan, and leaves the original as it was', () =>
  forRandomSchedules(({ problem, placements }) => {
    const original = structuredClone(problem.plan);
    for (const { plan } of remediesFor(placements)) expect(findIssues(plan)).toEqual([]);
    expect(problem.plan).toEqual(original);
  }, 60));
