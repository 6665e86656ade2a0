import { expect, test } from 'vitest';
import { checkSchedule } from '../checker/index.ts';
import { readSchedule } from '../entries.ts';
import { Mover } from './move.ts';
import { forRandomSchedules, scheduled } from '../testing/scheduled.ts';

const machines = [{ id: 'M1' }, { id: 'M2' }];

function move(
  { problem, schedule }: ReturnType<typeof scheduled>,
  operation: number,
  machine: number,
  position: number,
) {
  return new Mover(problem, schedule, problem.operations[operation]).moveTo({
    machine: problem.machines[machine],
    position,
  });
}

test('every move is refused, or gives a valid schedule with the orders asked for', () => {
  let made = 0;
  forRandomSchedules(({ problem, schedule }) => {
    for (const operation of problem.open) {
      const mover = new Mover(problem, schedule, operation);
      if (mover.heldBy()) continue;
      expect(mover.lanesWith(mover.home!)).toEqual(readSchedule(problem, schedule).lanes);
      for (const slot of operation.machines.flatMap((machine) => mover.slotsOn(machine))) {
        const moved = mover.moveTo(slot);
        if (moved.refusal !== undefined) continue;
        made++;
        expect(checkSchedule(problem, moved.schedule).violations).toEqual([]);
        expect(readSchedule(problem, moved.schedule).lanes).toEqual(mover.lanesWith(slot));
      }
    }
  }, 40);
  expect(made).toBeGreaterThan(1000);
});

test('the setter does not wait for a machine that a move has delayed', () => {
  // The round was A, B, C. With LONG ahead of B, keeping that round would hold C until 500.
  const jobs = [...['A', 'B', 'C'].map((id) => ({ id, setup: 10, duration: 50 })), { id: 'LONG', duration: 500 }];
  const before = scheduled({ machines, servers: [{ id: 'S' }], jobs, goal: { minimize: 'completion' } }, [
    ['A', 'C', 'LONG'],
    ['B'],
  ]);
  expect(move(before, 3, 1, 0)).toMatchObject({
    schedule: [{ job: 'A' }, { job: 'C', end: 120 }, { job: 'LONG' }, { job: 'B', end: 560 }],
  });
});

test('on a flow line the job moves on every machine', () => {
  const operations = machines.map(({ id }) => ({ machines: [id], duration: 10 }));
  const line = scheduled({ machines, sameOrder: true, jobs: ['A', 'B'].map((id) => ({ id, operations })) }, [
    ['A', 'B'],
    ['A', 'B'],
  ]);
  expect(move(line, 3, 1, 0)).toMatchObject({ schedule: [...'BABA'].map((job) => ({ job })) });
});

test('a refusal names its cause', () => {
  const jobs = [
    { id: 'A', duration: 10, machines: ['M1'], pin: { start: 0 } },
    { id: 'B', duration: 10, machines: ['M1'] },
    { id: 'C', duration: 10, after: ['B'] },
  ];
  const before = scheduled({ machines, jobs }, [['A', 'B', 'C'], []]);
  expect(move(before, 1, 1, 0).refusal).toBe('B cannot run on M2, only on M1.');
  expect(move(before, 1, 0, 0).refusal).toMatch(/^A on M1 starts at minute 10, but is pinned to minute 0/);
  expect(move(before, 2, 0, 1).refusal).toMatch(/^C cannot go so early: it needs B first/);
  expect(move(before, 1, 0, 2).refusal).toMatch(/^B cannot go so late: C needs it first/);
});
