import { expect, test } from 'vitest';
import { bottlenecksOf } from './bottleneck.ts';
import { explainJob } from './explain.ts';
import { lastPlacement } from './placements.ts';
import { DAY_SHIFT, forRandomSchedules, scheduled } from '../testing/scheduled.ts';

const MACHINES = [{ id: 'M1' }, { id: 'M2' }];

test('names the night, the job ahead and the setter, latest first', () => {
  // The setter is on M1 until 40. B then holds M2 until 40 + 10 + 400 = 450, and C runs over the night.
  const jobs = [
    { id: 'A', setup: 40, duration: 60 },
    { id: 'B', setup: 10, duration: 400 },
    { id: 'C', duration: 60 },
  ];
  const machines = MACHINES.map((machine) => ({ ...machine, calendar: 'days' }));
  const { problem, placements } = scheduled({ ...DAY_SHIFT, machines, servers: [{ id: 'S' }], jobs }, [
    ['A'],
    ['B', 'C'],
  ]);
  const { reasons, bottlenecks } = explainJob(placements, problem.jobs[2])!;
  expect(reasons).toMatchObject([
    { kind: 'own', running: 60 },
    { kind: 'offTime', pauses: true, minutes: 960, resource: { id: 'M2' } },
    { kind: 'behind', running: 400, preparing: 10, placements: [{ entry: { job: 'B' } }] },
    { kind: 'server', minutes: 40, blocker: { placement: { machine: { id: 'M1' } } } },
  ]);
  expect(bottlenecks.map(({ resource, minutes }) => [resource?.id, minutes])).toEqual([
    ['M2', 470],
    ['S', 40],
  ]);
});

test('a setter who is never idle is the bottleneck, though every run is longer than any wait', () => {
  const jobs = [...'ABCDEF'].map((id) => ({ id, setup: 50, duration: 60 }));
  const plan = { machines: [...MACHINES, { id: 'M3' }], servers: [{ id: 'S' }], jobs };
  const { placements } = scheduled(plan, [
    ['A', 'D'],
    ['B', 'E'],
    ['C', 'F'],
  ]);
  expect(bottlenecksOf(placements).bottlenecks[0]).toMatchObject({ resource: { id: 'S' }, minutes: 250 });
});

test('follows the route to a late release, and names a breakdown', () => {
  const operations = [
    { machines: ['M1'], duration: 30 },
    { machines: ['M2'], duration: 30 },
  ];
  const machines = [{ id: 'M1' }, { id: 'M2', closed: [{ name: 'Breakdown', from: 120, to: 200 }] }];
  const { problem, placements } = scheduled({ machines, jobs: [{ id: 'A', release: 100, operations }] }, [
    ['A'],
    ['A'],
  ]);
  expect(explainJob(placements, problem.jobs[0])!.reasons).toMatchObject([
    { kind: 'own' },
    { kind: 'offTime', closure: 'Breakdown', minutes: 70 },
    { kind: 'route', running: 30 },
    { kind: 'release', from: 100 },
  ]);
});

test('the reasons account for every minute of a chain, under every mix of rules', () =>
  forRandomSchedules(({ problem, placements }) => {
    for (const job of problem.jobs) {
      const { reasons } = explainJob(placements, job)!;
      const last = reasons.at(-1)!;
      if (last.kind === 'started') continue;
      const minutes = reasons.map((reason) =>
        'running' in reason ? reason.running + reason.preparing : 'minutes' in reason ? reason.minutes : 0,
      );
      const origin = last.kind === 'release' || last.kind === 'pin' ? last.from : problem.now;
      expect(reasons.map(({ kind }) => kind)).not.toContain('free');
      expect(minutes.reduce((sum, each) => sum + each)).toBeCloseTo(lastPlacement(placements, job)!.run.to - origin, 2);
    }
  }));
