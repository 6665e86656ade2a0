import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { workingTimeOf } from './calendar.ts';
import { Clock, parseLocal } from './clock.ts';
import { WorkingTime } from './working-time.ts';

describe('Clock', () => {
  it('moves a skipped local time forward by the gap', () => {
    // Prague jumps from 02:00 to 03:00, so 02:30 means 03:30, which is 150 real minutes after midnight.
    expect(new Clock('2027-03-28T00:00', 'Europe/Prague').minutes('2027-03-28T02:30')).toBe(150);
  });

  it('takes the first of a repeated local time, and keeps the second as minutes', () => {
    const clock = new Clock('2027-10-31T00:00', 'Europe/Prague');
    expect(clock.minutes('2027-10-31T02:30')).toBe(150);
    expect(clock.minutes('2027-10-31T03:00')).toBe(240);
    expect([clock.toInstant(150), clock.toInstant(210)]).toEqual(['2027-10-31T02:30', 210]);
  });

  it('follows a change of half an hour', () => {
    expect(new Clock('2027-10-03T00:00', 'Australia/Lord_Howe').minutes('2027-10-03T06:00')).toBe(330);
  });

  it.each(['2027-02-30T06:00', '2027-13-01', '2027-01-18T25:00', '2027-01-18T06:00Z', '18.1.2027'])(
    'rejects %s',
    (text) => {
      expect(parseLocal(text)).toBeUndefined();
    },
  );
});

describe('working time', () => {
  const nights = { id: 'nights', shifts: [{ from: '22:00', to: '06:00', days: ['sat' as const] }] };

  it('gives a night shift 7 hours in spring and 9 in autumn', () => {
    const hours = (start: string) => workingTimeOf(nights, new Clock(start, 'Europe/Prague')).worked(0, 2880) / 60;
    expect([hours('2027-03-27T00:00'), hours('2027-10-30T00:00')]).toEqual([7, 9]);
  });

  it('lets overtime beat a break, and a closure beat both', () => {
    const calendar = {
      id: 'days',
      shifts: [{ from: '06:00', to: '14:00' }],
      breaks: [{ from: '10:00', to: '11:00' }],
      extra: [{ from: 240, to: 280 }],
      closed: [{ from: 260, to: 270 }],
    };
    expect(workingTimeOf(calendar, new Clock('2027-01-18T06:00')).spansBetween(0, 600)).toEqual([
      { from: 0, to: 260 },
      { from: 270, to: 280 },
      { from: 300, to: 480 },
    ]);
  });

  it('follows weekly shifts for years, and knows what never fits', () => {
    const working = workingTimeOf(nights, new Clock('2027-01-02T22:00'));
    expect(working.endOf(0, 300 * 480)).toBe(299 * 10_080 + 480);
    expect(working.startAt(0, 481, false)).toBe(Infinity);
    expect(working.worked(-10_080, 0)).toBe(480);
  });

  it('places work as a minute-by-minute count would', () => {
    const closures = fc.array(fc.record({ from: fc.nat(200), length: fc.integer({ min: 1, max: 30 }) }), {
      maxLength: 8,
    });
    fc.assert(
      fc.property(
        closures,
        fc.nat(220),
        fc.integer({ min: 1, max: 60 }),
        fc.boolean(),
        (closed, ready, length, pausable) => {
          const spans = closed.map(({ from, length }) => ({ from, to: from + length }));
          let minutes: number[] = [];
          for (let minute = ready; minutes.length < length; minute++) {
            if (!spans.some(({ from, to }) => from <= minute && minute < to)) minutes.push(minute);
            else if (!pausable) minutes = [];
          }
          const working = WorkingTime.ALWAYS.without(spans);
          const start = working.startAt(ready, length, pausable);
          expect([start, working.endOf(start, length)]).toEqual([minutes[0], minutes[length - 1] + 1]);
        },
      ),
      { numRuns: 500 },
    );
  });
});
