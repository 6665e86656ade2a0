import { expect, test } from 'vitest';
import { changesBetween } from './changes.ts';
import { scheduled } from '../testing/scheduled.ts';

test('lists what changed machine or predecessor, what is new, and which jobs became late', () => {
  const machines = [{ id: 'M1' }, { id: 'M2' }];
  const jobs = [...'ABC'].map((id) => ({ id, duration: 10, due: 25 }));
  const before = scheduled({ machines, jobs }, [['A', 'B', 'C'], []]);
  const after = scheduled({ machines, jobs: [...jobs, { id: 'RUSH', duration: 10 }] }, [['RUSH', 'A', 'B'], ['C']]);
  const { moved, added, becameLate, cameOnTime } = changesBetween(after.problem, before.schedule, after.schedule);
  // B runs later, but still follows A on M1.
  expect(moved.map(({ operation }) => operation.job.id)).toEqual(['C', 'A']);
  expect(added.map(({ job }) => job.id)).toEqual(['RUSH']);
  expect([becameLate, cameOnTime].map((list) => list.map(({ id }) => id))).toEqual([['B'], ['C']]);
});
