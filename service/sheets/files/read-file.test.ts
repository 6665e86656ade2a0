import { utils, write, type WorkSheet } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { SHEET_LIMITS } from '../../model/sheet-limits.ts';
import { imported, PRAGUE, refused } from '../testing/files.ts';
import { decodeText } from './encoding.ts';

function encode(text: string, page: string) {
  const letters = new TextDecoder(page).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (letter) => letters.indexOf(letter));
}

function workbook(
  rows: unknown[][],
  extra: Partial<WorkSheet> = {},
  bookType: 'xlsx' | 'ods' | 'biff8' | 'xlml' = 'xlsx',
) {
  const book = utils.book_new(Object.assign(utils.aoa_to_sheet(rows), extra), 'Orders');
  return write(book, { type: 'buffer', bookType, compression: true }) as Buffer;
}

test.each([
  ...[
    'Größe',
    'Crème brûlée',
    'Pièce',
    'Fenêtre',
    'Cañón',
    'Rød',
    'Perché è così',
    'Rohr Ø 20 m³',
    'Pressão',
    'Blå skæring',
  ].map((word) => [word, 'windows-1252']),
  ...['Svářečka', 'Lisovač', 'Měď', 'Kůže', 'Řezačka', 'Černá', 'Żółty', 'Gięcie ręczne', 'Hűtő', 'Bušilica č. 2'].map(
    (word) => [word, 'windows-1250'],
  ),
])('"%s" is recognised as %s', (word, page) => {
  expect(decodeText(encode(`Job;${word}`, page))).toEqual({ text: `Job;${word}` });
});

test('a code page that is neither of the two gives a warning', () => {
  expect(decodeText(encode('Заказ;Станок', 'windows-1251')).warning).toContain('CSV UTF-8');
});

test.each([
  ['a mark and CRLF', '\ufeffJob,Machine,Duration\r\nÄ1,"Saw",5\r\n'],
  ['UTF-16', Buffer.from('\ufeffJob\tMachine\tDuration\nÄ1\tSaw\t5', 'utf16le')],
  ['a sep line', 'sep=;\nJob;Machine;Duration\nÄ1;Saw;5'],
  ['a title with commas', 'Orders, open, all, today\n\nJob;Machine;Duration\nÄ1;Saw;5\nSumme;;5'],
  ['spaces before quotes', 'Job, Machine, Duration\n"Ä1", "Saw", 5'],
  [
    'a web page',
    '<table><tr><td>Job</td><td>Machine</td><td>Duration</td></tr><tr><td>Ä1</td><td>Saw</td><td>5</td></tr></table>',
  ],
  ...(['xlsx', 'ods', 'biff8', 'xlml'] as const).map(
    (type) =>
      [
        type,
        workbook(
          [
            ['Job', 'Machine', 'Duration'],
            ['Ä1', 'Saw', 5],
          ],
          {},
          type,
        ),
      ] as const,
  ),
])('a file is known by its content: %s', (_, content) => {
  expect(imported({ 'list.xls': content })).toMatchObject({
    jobs: [{ id: 'Ä1', machines: ['Saw'], duration: 5 }],
    warnings: [],
  });
});

test('a cell means what its format shows', () => {
  const cell = (v: number, z: string) => ({ t: 'n', v, z });
  const rows = [
    ['Job', 'Machine', 'Duration', 'Due'],
    [cell(7, '0000'), 'Saw', cell(1.125, '[h]:mm'), cell(46_407, 'd-mmm')],
    [cell(8, '"WO-"0'), undefined, cell(1.5, '0.0" h"'), cell(46_407, 'yyyy-mm-dd hh:mm')],
  ];
  expect(imported({ 'a.xlsx': workbook(rows, { '!merges': [utils.decode_range('B2:B3')] }) }, PRAGUE).jobs).toEqual([
    { id: '0007', machines: ['Saw'], duration: 1620, due: '2027-01-21T00:00' },
    { id: 'WO-8', machines: ['Saw'], duration: 90, due: '2027-01-20T00:00' },
  ]);
});

test('a formula with no saved value is not taken for 0', () => {
  const [error] = refused({
    'a.xlsx': workbook([
      ['Job', 'Machine', 'Duration'],
      ['A', 'Saw', { t: 'n', f: '2*3' }],
    ]),
  });
  expect(error).toMatch(/row 2, column Duration: a formula with no saved value/);
});

test('files that cannot be read are refused with their cause', () => {
  const whole = workbook([['Job']]);
  const huge = Buffer.from(whole);
  huge.writeUInt32LE(SHEET_LIMITS.unpackedBytes + 1, huge.indexOf('PK\x01\x02', 0, 'latin1') + 24);
  const errors = refused({
    'cut.xlsx': whole.subarray(0, 900),
    'huge.xlsx': huge,
    'long.csv': 'A\n'.repeat(SHEET_LIMITS.rows * 3 + 1),
    'quote.csv': 'Job,Duration\nA,5\n"B,5\nC,5',
    'scan.csv': '%PDF-1.7',
  });
  expect(errors).toEqual(
    [/cut.xlsx is damaged/, /unpacks to more than 400 MB/, /500,000 rows/, /row 3/, /PDF/].map((cause) =>
      expect.stringMatching(cause),
    ),
  );
});
