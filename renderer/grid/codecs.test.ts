import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellsToText, textToCells } from './clipboard.ts';
import { byMachineCodec, textCodec } from './name-codecs.ts';
import { amountCodec, lengthCodec, pieceTimeCodec } from './number-codecs.ts';
import { instantCodec } from './time-codecs.ts';

// A Wednesday.
const frame = { start: '2027-12-20T06:00', timeZone: 'Europe/Prague', now: '2027-12-22T09:00' };

test.each([
  ['14:00', '2027-12-22T14:00'],
  ['tomorrow', '2027-12-24T00:00'],
  ['Mon 6:00', '2027-12-27T06:00'],
  ['19.1.', '2028-01-20T00:00'],
  ['15 Dec 2 pm', '2027-12-15T14:00'],
  ['8h', 480],
])('the due date "%s" is %s', (text, instant) => {
  const codec = instantCodec(frame, 'end');
  expect(codec.read(text)).toBe(instant);
  expect(codec.sortKey!(codec.read(codec.exact!(instant)))).toBe(codec.sortKey!(instant));
});

test('cells pasted together settle their date order and decimal mark', () => {
  expect(instantCodec(frame).read('2/3/28', ['2/3/28', '19/3/28'])).toBe('2028-03-02T00:00');
  expect(instantCodec(frame).read('2/3/28', ['2/3/28', '3/19/28'])).toBe('2028-02-03T00:00');
  expect(amountCodec.read('1.200', ['1.200', '87,5'])).toBe(1200);
});

test('a time per piece keeps its fraction of a second', () => {
  expect(pieceTimeCodec.read('0.3 s')).toBeCloseTo(0.005, 12);
});

test('a length reads back exactly from the text that edits or copies it', () => {
  const codec = byMachineCodec(textCodec);
  const minutes = fc.oneof(fc.nat(100_000), fc.double({ min: 0, max: 1e4, noNaN: true }));
  fc.assert(
    fc.property(minutes, fc.string({ minLength: 1 }), (length, machine) => {
      expect(lengthCodec.read(lengthCodec.exact!(length))).toBe(length);
      expect(codec.read(codec.copy!({ [machine]: length }))).toEqual({ [machine]: length });
    }),
  );
});

test('the clipboard carries any text, and none as a formula', () => {
  const cells = [
    ['=1+1', '-5', 'a\tb'],
    ['two\nlines', '"', ''],
  ];
  expect(cellsToText(cells)).toMatch(/^'=1\+1\t-5\t/);
  expect(textToCells(cellsToText(cells))).toEqual(cells);
});
