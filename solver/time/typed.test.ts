import { expect, test } from 'vitest';
import { Clock } from './clock.ts';
import { instantOf, orderShownBy, parseDate, parseShiftTime } from './typed-date.ts';
import { daysText, parseDays } from './typed-days.ts';
import { parseLength } from './typed-length.ts';
import { markFor, markShownBy, parseNumber } from './typed-number.ts';

test.each([
  ['90', 90],
  ['1:30', 90],
  ['26:30', 1590],
  ['0:20:30', 20.5],
  ['1h 30m', 90],
  ['1h30', 90],
  ['1,5 h', 90],
  ['1 hour, 15 minutes', 75],
  ['2 Days', 2880],
  ['45 s', 0.75],
  ['0.0208333333333333 d', 30],
  ['7.0001 min', 7.0001],
  ['1:75', undefined],
  ['30m 1h', undefined],
  ['2 weeks', undefined],
  ['1 30', undefined],
  ['', undefined],
])('the length "%s" is %s minutes', (text, minutes) => {
  expect(parseLength(text, markFor(text, '.'))).toBe(minutes);
});

test('a number shows its decimal mark unless that could group thousands', () => {
  const shown = ['90', '1,200', '87,5', '0.125', '1.250.000', '1234,567', '1 200.500', '1.200,000'].map(markShownBy);
  expect(shown).toEqual([undefined, 'either', ',', '.', ',', ',', '.', ',']);
  expect([parseNumber('1.200', ','), parseNumber('1\u00a0200,5', ','), parseNumber('1,5', '.')]).toEqual([
    1200,
    1200.5,
    undefined,
  ]);
});

test.each([
  ['2027-02-03', '2027-02-04T00:00'],
  ['3.2.27 6:05', '2027-02-03T06:05'],
  ['2/3/27 12:00 AM', '2027-02-03T00:00'],
  ['Wed, 3rd Feb 2027 at 4 p.m.', '2027-02-03T16:00'],
  ['Sept 3, 2027 12:30 PM', '2027-09-03T12:30'],
  ['2027-02-03 24:00', '2027-02-04T00:00'],
  ['2027-02-03T10:00:00.600Z', '2027-02-03T11:00:01'],
  ['2027-07-03T10:00-05:00', '2027-07-03T17:00'],
  ['30.02.2027', undefined],
  ['3 Feb 14:00', undefined],
  ['2027-02-03 25:00', undefined],
])('the due date "%s" is %s in Prague', (text, local) => {
  const date = parseDate(text, 'mdy');
  expect(date && instantOf(date, 'end', new Clock('2027-01-18T06:00', 'Europe/Prague'))).toBe(local);
});

test('only a number above 12 shows the order of day and month', () => {
  const shown = ['13/1/27', '1-13-2027', '2/3/27', '2/2/27', '2.3.27', '2027/2/3'].map(orderShownBy);
  expect(shown).toEqual(['dmy', 'mdy', 'either', undefined, undefined, undefined]);
});

test('shift times and days', () => {
  expect(['6', '0630', '2:00 PM', '24:00', '24:01'].map(parseShiftTime)).toEqual([
    21_600,
    23_400,
    50_400,
    86_400,
    undefined,
  ]);
  expect(parseDays('Sat – Mon; wednesday')).toEqual(['mon', 'wed', 'sat', 'sun']);
  expect(parseDays('Mon-Fry')).toBeUndefined();
  expect(daysText(['mon', 'tue', 'wed', 'sat', 'sun'])).toBe('Mon-Wed, Sat, Sun');
});
