import { expect, test } from 'vitest';
import { dispatchList } from './dispatch-list.ts';
import { scheduled } from '../testing/scheduled.ts';

test('work is listed in each shift in which it advances, and the night of a clock change has nine hours', () => {
  const shifts = [
    { name: 'Night', from: '22:00', to: '06:00' },
    { name: 'Late', from: '14:00', to: '22:00' },
  ];
  const jobs = [
    { id: 'A', duration: 480 },
    { id: 'B', duration: 90 },
  ];
  const plan = {
    start: '2027-10-30T22:00',
    timeZone: 'Europe/Prague',
    calendars: [{ id: 'c', shifts }],
    machines: [{ id: 'M', calendar: 'c' }],
    jobs,
  };
  const { problem, placements } = scheduled(plan, [['A', 'B']]);
  const list = dispatchList(placements, problem.machines[0], placements.extent);
  expect(list.map(({ period }) => [period!.name, period!.to - period!.from])).toEqual([
    ['Night', 540],
    ['Late', 480],
  ]);
  expect(
    list.map(({ lines }) => lines.map(({ activity, continued }) => [activity.placement.entry.job, continued])),
  ).toEqual([
    [
      ['A', false],
      ['B', false],
    ],
    [['B', true]],
  ]);
});
