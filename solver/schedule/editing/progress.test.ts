import { expect, test } from 'vitest';
import { compile } from '../../plan/compile.ts';
import type { Plan } from '../../plan/schema.ts';
import { parsePlan } from '../../plan/validation/validate.ts';
import type { Rule } from '../../testing/random-plan.ts';
import { checkSchedule } from '../checker/index.ts';
import { overtakenPins, pin, startingWithin } from './pins.ts';
import { readPlacements } from '../reports/placements.ts';
import { advanceAsPlanned, moveNow, recordProgress } from './progress.ts';
import { retime } from './retime.ts';
import { DAY_SHIFT, forRandomSchedules, scheduled } from '../testing/scheduled.ts';

const jobs = [
  { id: 'A', duration: 100 },
  { id: 'B', duration: 600 },
  { id: 'C', duration: 50 },
];
const line = () => scheduled({ ...DAY_SHIFT, machines: [{ id: 'M', calendar: 'days' }], jobs }, [['A', 'B', 'C']]);
const actuals = (plan: Plan) => plan.jobs!.map(({ actual }) => actual);

test('advancing marks work as done or running, and a second time changes nothing', () => {
  const { problem, schedule } = line();
  const plan = advanceAsPlanned(problem, schedule, 160);
  expect(actuals(plan)).toEqual([
    { machine: 'M', start: '2027-01-18T06:00', end: '2027-01-18T07:40' },
    { machine: 'M', start: '2027-01-18T07:40', remaining: 540 },
    undefined,
  ]);
  expect(advanceAsPlanned(compile(plan), schedule, 160)).toEqual(plan);
  expect(moveNow(compile(plan), 160)).toEqual(plan);
});

test('only working time counts down what remains', () => {
  const { problem, schedule } = line();
  const running = compile(advanceAsPlanned(problem, schedule, 160));
  // 320 minutes to the end of Monday's shift, and 60 on Tuesday.
  const tuesday = moveNow(running, 1500);
  expect(actuals(tuesday)[1]!.remaining).toBe(160);
  expect(moveNow(compile(tuesday), 160)).toEqual(running.plan);
});

test('a report that cannot be true is refused, and one after now moves now', () => {
  const { problem, schedule, placements } = line();
  const started = recordProgress(problem, placements.byOperation[0]!, { start: 20 }) as { plan: Plan };
  expect(started.plan).toMatchObject({ now: '2027-01-18T06:20', jobs: [{ actual: { remaining: 100 } }, {}, {}] });
  const next = readPlacements(compile(started.plan), schedule);
  expect(recordProgress(next.problem, next.byOperation[1]!, { start: 50 }).refusal).toBe(
    'M is still running A. Mark that as done first.',
  );
  expect(recordProgress(next.problem, next.byOperation[0]!, { start: 20, end: 10 }).refusal).toBe(
    'A cannot end before it starts.',
  );
});

test('a changeover under way is not done twice, and keeps its setter', () => {
  const setUp = ['A', 'B'].map((id) => ({ id, setup: 60, duration: 100 }));
  const { problem, schedule } = scheduled(
    { machines: [{ id: 'M1' }, { id: 'M2' }], servers: [{ id: 'S' }], jobs: setUp },
    [['A'], ['B']],
  );
  expect(retime(compile(advanceAsPlanned(problem, schedule, 50)), schedule)).toMatchObject({
    schedule: [
      { job: 'A', end: 160 },
      { job: 'B', setup: { start: 60 }, end: 220 },
    ],
  });
});

// Loads, transfers and changeovers made ahead of time start again after a move of now.
const RUNS_ONLY: Rule[] = [
  'calendars',
  'speeds',
  'releases',
  'routings',
  'after',
  'actuals',
  'workers',
  'decimals',
  'pins',
];

test('advancing in two steps records the same as in one', () =>
  forRandomSchedules(
    ({ problem, schedule }) => {
      const once = compile(parsePlan(advanceAsPlanned(problem, schedule, 70)));
      const twice = compile(advanceAsPlanned(compile(advanceAsPlanned(problem, schedule, 45)), schedule, 70));
      const endsOf = ({ operations }: typeof once) => operations.map(({ actual }) => actual?.end.toFixed(3));
      expect(endsOf(twice)).toEqual(endsOf(once));
    },
    200,
    RUNS_ONLY,
  ));

test('freezing leaves the schedule valid, under every mix of rules', () =>
  forRandomSchedules(({ placements, schedule }) => {
    const frozen = compile(parsePlan(pin(placements, startingWithin(placements, 60), ['machine', 'start'])));
    expect(checkSchedule(frozen, schedule).violations).toEqual([]);
    expect(overtakenPins(frozen, schedule)).toEqual([]);
    expect(retime(frozen, schedule).refusal).toBeUndefined();
  }));

test('a breakdown overtakes a pin only if moving other work aside cannot save it', () => {
  const { problem, placements, schedule } = line();
  const pinned = pin(placements, [problem.operations[0], problem.operations[2]], ['start']);
  const broken = compile({ ...pinned, machines: [{ id: 'M', calendar: 'days', closed: [{ from: 0, to: 60 }] }] });
  expect(overtakenPins(broken, schedule).map(({ job }) => job.id)).toEqual(['A']);
});
