import { expect, test } from 'vitest';
import { safeFileName } from './file-name.ts';

test.each([
  ['Linka Plzeň.xlsx', 'Linka Plzeň.xlsx'],
  ['../Week 3/4: "rush"?.shiftwright', '-Week 3-4- -rush--.shiftwright'],
  ['con.pdf', '_con.pdf'],
  ['....pdf', 'Shiftwright.pdf'],
])('%s is saved as %s', (name, safe) => {
  expect(safeFileName(name)).toBe(safe);
});
