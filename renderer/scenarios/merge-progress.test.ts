import { expect, test } from 'vitest';
import { compareProgress, mergeProgress } from './merge-progress.ts';

const done = (start, end, machine = 'M') => ({ machine, start, end });
const running = (start, remaining, machine = 'M') => ({ machine, start, remaining });

function planWith(now, actuals, start = '2027-01-18T06:00') {
  const jobs = ['A', 'B'].map((id) => ({ id, duration: 100, actual: actuals[id] }));
  return { format: 'shiftwright/1', start, now, machines: [{ id: 'M' }, { id: 'N' }], jobs };
}

function kindOf(own, other, otherNow = 50) {
  const merge = compareProgress(planWith(50, { A: own }), planWith(otherNow, { A: other }));
  return ['news', 'conflicts', 'strays'].find((kind) => merge[kind].length > 0) ?? 'known';
}

test.each([
  ['nothing here', undefined, done(0, 40), 50, 'news'],
  ['finished there', running(0, 20), done(0, 40), 50, 'news'],
  ['finished here', done(0, 40), running(0, 20), 50, 'known'],
  ['the same, spelt as a date', done(0, 40), done('2027-01-18T06:00', '2027-01-18T06:40'), 50, 'known'],
  ['another end', done(0, 40), done(0, 45), 50, 'conflicts'],
  ['another machine', done(0, 40), done(0, 40, 'N'), 50, 'conflicts'],
  ['a later report of running work', running(0, 50), running(0, 45), 60, 'news'],
  ['an earlier report of running work', running(0, 50), running(0, 45), 40, 'known'],
  ['two reports of one moment', running(0, 50), running(0, 45), 50, 'conflicts'],
  ['a machine that is not here', undefined, done(0, 40, 'X'), 50, 'strays'],
])('%s', (_case, own, other, otherNow, kind) => {
  expect(kindOf(own, other, otherNow)).toBe(kind);
});

function merged(own, other) {
  const { news, now } = compareProgress(own, other);
  return mergeProgress(own, news, now);
}

test('running work is restated at the later now, from whichever side it comes, and only once', () => {
  const early = planWith(20, { A: running(0, 80) });
  const late = planWith(50, { B: running(10, 60, 'N') });
  for (const plan of [merged(early, late), merged(late, early), merged(merged(early, late), late)]) {
    // Thirty minutes pass for A between the two reports.
    expect(plan.jobs.map(({ actual }) => actual.remaining)).toEqual([50, 60]);
  }
});

test('times keep their meaning when the other plan starts on another day', () => {
  const plan = merged(planWith(0, {}), planWith(60, { A: done(0, 40) }, '2027-01-19T06:00'));
  expect([plan.now, plan.jobs[0].actual]).toEqual(['2027-01-19T07:00', done('2027-01-19T06:00', '2027-01-19T06:40')]);
});

test('operations are matched by id, not by position', () => {
  const routed = (...operations) => ({ ...planWith(50, {}), jobs: [{ id: 'A', operations }] });
  const plan = merged(
    routed({ id: 'saw', duration: 5 }, { id: 'drill', duration: 5 }),
    routed({ id: 'wash', duration: 5 }, { id: 'saw', duration: 5, actual: done(0, 5) }),
  );
  expect(plan.jobs[0].operations.map(({ actual }) => actual)).toEqual([done(0, 5), undefined]);
});
