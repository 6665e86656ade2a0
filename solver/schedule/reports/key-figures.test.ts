import { expect, test } from 'vitest';
import { figuresOf, machineLoad } from './key-figures.ts';
import { DAY_SHIFT, forRandomSchedules, scheduled } from '../testing/scheduled.ts';

test('two machines share a setter', () => {
  // The setter does A in 0-40 and B in 40-60, so M2 waits 40. A runs 40-100 and B 60-160.
  const jobs = [
    { id: 'A', setup: 40, duration: 60, due: 100 },
    { id: 'B', setup: 20, duration: 100, due: 130, weight: 5 },
  ];
  const { placements } = scheduled({ machines: [{ id: 'M1' }, { id: 'M2' }], servers: [{ id: 'S' }], jobs }, [
    ['A'],
    ['B'],
  ]);
  expect(figuresOf(placements)).toMatchObject({
    finish: 160,
    lateJobs: 1,
    onTimeShare: 0.5,
    lateness: 30,
    changeoverTime: 60,
    serverWait: 40,
    machineUtilisation: 220 / 320,
    serverUtilisation: 60 / 160,
  });
});

test('a night off is neither work nor waiting', () => {
  // A ends at 13:50. The setup of B takes the last 10 minutes of Monday and the first 20 of Tuesday.
  const jobs = [
    { id: 'A', duration: 470 },
    { id: 'B', setup: 30, duration: 40 },
  ];
  const plan = { ...DAY_SHIFT, machines: [{ id: 'M', calendar: 'days' }], servers: [{ id: 'S' }], jobs };
  const { problem, placements } = scheduled(plan, [['A', 'B']]);
  expect(figuresOf(placements)).toMatchObject({
    finish: 1500,
    changeoverTime: 30,
    serverWait: 0,
    machineUtilisation: 1,
  });
  expect(machineLoad(placements, problem.machines[0], { from: 1440, to: 1920 })).toMatchObject({
    available: 480,
    busy: 60,
    preparing: 20,
  });
});

test('the figures agree with the checker under every mix of rules', () =>
  forRandomSchedules(({ placements, measures }) => {
    const figures = figuresOf(placements);
    expect(figures.finish).toBeCloseTo(measures.makespan, 6);
    expect(figures.changeoverTime).toBeCloseTo(measures.setupTime, 4);
    expect(figures.lateJobs > 0).toBe(measures.lateJobs > 0);
    for (const { busy, available } of figures.servers) expect(busy).toBeLessThanOrEqual(available + 1e-4);
  }));
