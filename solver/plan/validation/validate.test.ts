import { describe, expect, it } from 'vitest';
import { parseJsonFile } from '../json.ts';
import { findIssues } from './validate.ts';

const table = {
  id: 'dies',
  families: ['thin', 'wide'],
  times: [
    [0, 25],
    [40, 0],
  ],
};
const plan = (job: object, rest: object = {}) => ({
  format: 'shiftwright/1',
  machines: [{ id: 'EX1' }, { id: 'EX2' }],
  jobs: [
    { id: 'WO-1', duration: 10, family: 'thin' },
    { id: 'WO-2', duration: 20, family: 'wide', ...job },
  ],
  ...rest,
});

describe('a fault is reported once, with its place and remedy', () => {
  it.each([
    [plan({ wieght: 2 }), /Job "WO-2": there is no field "wieght"/],
    [plan({ duration: -5 }), /Job "WO-2", duration: -5 is not allowed/],
    [plan({ duration: undefined }), /Job "WO-2", duration: this is missing/],
    [plan({ duration: JSON.parse('{"__proto__": "long"}') }, { machines: [{ id: '__proto__' }] }), /give a number/],
    [plan({ id: 'WO-1' }), /another job is called "WO-1"/],
    [plan({ machines: ['EX9'] }), /there is no machine "EX9"/],
    [plan({ machines: ['EX1'], pin: { machine: 'EX2' } }), /"EX2" cannot run it/],
    [plan({ after: ['WO-2'] }), /circle: WO-2 after WO-2/],
    [plan({ due: '2027-01-18T06:00' }), /needs the plan's "start"/],
    [plan({ actual: { machine: 'EX1', start: 0 } }), /either "end".* or "remaining"/],
    [plan({ operations: [{ duration: 5 }] }), /Move this field into one of them/],
    [plan({ duration: undefined, durationByWorkers: [4, 3] }), /no "workers"/],
    [
      plan({ family: 'ribbed' }, { changeovers: [table], machines: [{ id: 'EX1', changeovers: 'dies' }] }),
      /"dies" has no family "ribbed"/,
    ],
    [
      plan({ loads: [{ duration: 2 }] }, { changeovers: [table], servers: [{ id: 'Arm', changeovers: 'dies' }] }),
      /load 1, item: .* needs an item/,
    ],
    [
      plan({}, { changeovers: [{ ...table, times: [[0, 1], [2]] }] }),
      /table "dies", times, row 2: it has 1 entries for 2/,
    ],
    [plan({}, { timeZone: 'Europe/Pargue' }), /"Europe\/Pargue" is not a time zone/],
    [plan({}, { format: 'shiftwright/2', novelty: true }), /newer Shiftwright/],
    [[], /The plan: \[\] is not allowed/],
  ])('case %#', (input, message) => {
    expect(findIssues(input).map((issue) => issue.message)).toEqual([expect.stringMatching(message)]);
  });
});

it('asks a table only for the families that can reach it', () => {
  const machines = [{ id: 'EX1', changeovers: 'dies' }, { id: 'EX2' }];
  expect(findIssues(plan({ family: 'ribbed', machines: ['EX2'] }, { changeovers: [table], machines }))).toEqual([]);
});

it('follows a chain of 20,000 jobs without running out of stack', () => {
  const jobs = Array.from({ length: 20_000 }, (_, index) => ({
    id: `${index}`,
    duration: 1,
    after: [`${(index + 1) % 20_000}`],
  }));
  expect(findIssues(plan({}, { jobs }))).toHaveLength(1);
});

it('reads JSON as Windows editors save it', () => {
  const text = '\ufeff{"name": "Dvořák"}';
  for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()]) {
    expect(parseJsonFile(bytes, 'plan.json')).toEqual({ name: 'Dvořák' });
  }
  expect(() => parseJsonFile(Buffer.from('{"name": "Müller"}', 'latin1'), 'plan.json')).toThrow(/Save it as UTF-8/);
});
