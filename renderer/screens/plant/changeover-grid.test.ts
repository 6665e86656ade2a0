import { expect, test } from 'vitest';
import { nameCodec } from '../../grid/name-codecs.ts';
import { matrixColumns, matrixRows, withChanges, withPastedMatrix } from './changeover-grid.ts';

const table = Object.freeze({
  id: 'T',
  families: ['Oak', 'Ash'],
  times: [
    [0, 5],
    [null, 0],
  ],
});
const family = nameCodec(table.families);

test('edits rename, add and time families, and the top row is the first setup', () => {
  const rows = matrixRows(table, 'times');
  const [names, toOak, toAsh] = matrixColumns(table, rows, family);
  const changes = [
    { row: 0, column: toAsh, value: 9 },
    { row: 1, column: names, value: 'Red oak' },
    { row: 2, column: toOak, value: undefined },
    { row: 3, column: names, value: 'Elm' },
    { row: 3, column: toAsh, value: null },
  ];
  expect(withChanges(table, 'times', rows, changes)).toEqual({
    id: 'T',
    families: ['Red oak', 'Ash', 'Elm'],
    first: [0, 9, 0],
    times: [
      [0, 5, 0],
      [0, 0, 0],
      [0, null, 0],
    ],
  });
  expect(table.times[1][0]).toBeNull();
});

test('a pasted matrix is placed by its names, and a block of times alone is left to the grid', () => {
  const pasted = withPastedMatrix(
    table,
    'overruns',
    [
      ['', 'ash', 'Elm'],
      ['Elm', '1h', ''],
      ['Oak', '2', '3'],
    ],
    family,
  );
  expect(pasted?.overruns).toEqual([
    [0, 2, 3],
    [0, 0, 0],
    [0, 60, 0],
  ]);
  expect(
    withPastedMatrix(
      table,
      'times',
      [
        ['0', '5', '5'],
        ['5', '0', '5'],
      ],
      family,
    ),
  ).toBeUndefined();
});
