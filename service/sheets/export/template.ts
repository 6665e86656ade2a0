import { REPORT_SHEETS } from '../../model/sheet-columns.ts';
import { writeWorkbook } from '../write-workbook.ts';
import { sheetOf } from './cells.ts';

const GUIDE = [
  ['Sheet', 'What goes in it'],
  ['All', 'Type over the example rows. Delete any sheet but Jobs if you do not need it.'],
  ['Jobs', 'A row for each job, or for each step of a job. Job and Duration are needed.'],
  ['Jobs', 'Duration is for the whole quantity: 90, 1:30 and 1h 30m are the same.'],
  ['Jobs', 'Machines lists those that can run it. Leave it empty if all can.'],
  ['Jobs', 'A due date with no time means the end of that day.'],
  ['Machines', 'Family is what the machine is set up for now. Speed 1.25 is a quarter faster.'],
  ['Servers', 'The people or robots who do the setups. With none, setups need nobody.'],
  ['Shifts', 'The weekly working time of each calendar. With none, work goes round the clock.'],
  ['Changeovers', 'From the family at the side to the family at the top. An x forbids the change.'],
];

/** A small plant to type over, which imports as it is. Its due dates follow `today`, such as `2027-01-18`. */
export function templateWorkbook(today: string): Uint8Array {
  const inDays = (days: number): { date: string } => ({
    date: `${new Date(Date.parse(today) + days * 86_400_000).toISOString().slice(0, 10)}T14:00`,
  });
  const presses = 'Press 1, Press 2';
  const jobs = [
    {
      job: 'A-100',
      operation: 'Press',
      machines: presses,
      product: 'Bracket',
      family: 'Steel',
      quantity: 400,
      duration: 120,
      setup: 10,
      due: inDays(3),
    },
    { job: 'A-100', operation: 'Pack', machines: 'Packing', duration: 45 },
    {
      job: 'A-101',
      machines: presses,
      product: 'Cover',
      family: 'Brass',
      quantity: 150,
      duration: '1h 30m',
      due: inDays(4),
      weight: 2,
    },
    {
      job: 'A-102',
      machines: 'Press 2',
      product: 'Hinge',
      family: 'Steel',
      quantity: 900,
      duration: 200,
      after: 'A-101',
    },
  ];
  const calendar = 'Two shifts';
  return writeWorkbook([
    ...sheetOf('jobs', jobs, ['overrun', 'release']),
    ...sheetOf('machines', [
      { machine: 'Press 1', calendar, family: 'Steel' },
      { machine: 'Press 2', calendar, speed: 1.25 },
      { machine: 'Packing', calendar },
    ]),
    ...sheetOf('servers', [{ server: 'Setter', calendar }], ['machines']),
    ...sheetOf('shifts', [
      { calendar, name: 'Early', days: 'Mon-Fri', from: '6:00', to: '14:00' },
      { calendar, name: 'Late', days: 'Mon-Fri', from: '14:00', to: '22:00' },
    ]),
    {
      name: 'Changeovers',
      rows: [
        ['From / to (min)', 'Steel', 'Brass'],
        ['Steel', 0, 20],
        ['Brass', 30, 0],
      ],
    },
    { name: REPORT_SHEETS.guide, rows: GUIDE },
  ]);
}
