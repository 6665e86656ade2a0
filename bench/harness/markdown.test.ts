import { expect, it } from 'vitest';
import { renderTable, replaceSection } from './markdown.ts';

it('aligns a table, rounds its numbers and keeps a bar in a cell from splitting it', () => {
  const table = { columns: ['Case', 'Value'], rows: [['P|Cmax', 1234.567], ['none']] };
  expect(renderTable(table).split('\n')).toEqual([
    '| Case    | Value    |',
    '| ------- | -------- |',
    '| P\\|Cmax | 1,234.57 |',
    '| none    | –        |',
  ]);
});

it('rewrites only the section of the suite that ran', () => {
  const page = replaceSection(replaceSection('# Title\n', 'crew', 'old'), 'crew-large', 'other');
  expect(replaceSection(page, 'crew', 'new $&')).toBe(page.split('old').join('new $&'));
});

it('refuses a section that has lost its end marker', () => {
  expect(() => replaceSection('<!-- suite:crew -->\nnotes', 'crew', 'new')).toThrow('/suite:crew');
});
