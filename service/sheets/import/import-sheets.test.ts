import { describe, expect, test } from 'vitest';
import { attempt, imported, PRAGUE, refused } from '../testing/files.ts';

const SAW = { 'machines.csv': 'Machine\nSaw' };

describe('jobs', () => {
  test('rows make a routing in row order, and durations by machine', () => {
    const { jobs } = imported({
      'a.csv':
        'Job,Step,Machine,Family,Duration,Overrun\nA,20,Saw,Oak,5,1\nB,,Saw,,9,\nA,10,Drill,Ash,7,\nA,20,drill,,6,',
    });
    expect(jobs[0]).toEqual({
      id: 'A',
      family: 'Oak',
      operations: [
        { id: '20', duration: { Saw: 5, Drill: 6 }, overrun: { Saw: 1 } },
        { id: '10', duration: 7, machines: ['Drill'], family: 'Ash' },
      ],
    });
  });

  test('a repeat and a contradiction name both rows', () => {
    expect(refused({ 'a.csv': 'Job,Step,Machine,Duration,Weight\nA,1,Saw,5,2\nA,2,Saw,5,3\nA,1,Saw,5,' })).toEqual([
      expect.stringMatching(/row 3, column Weight: "3" differs from "2" in row 2/),
      expect.stringMatching(/row 4, column Job: "A" repeats row 2/),
    ]);
  });

  test('all bad cells are reported together, by the rows that a spreadsheet shows', () => {
    const errors = refused({
      ...SAW,
      'jobs.csv': 'Title\n\nJob,Machine,Duration,After\n"A\nA",Saw,soon,\nB,Lathe,-1,Z',
    });
    expect(errors.map((error) => /row \d, column \w+: "[^"]*"/.exec(error)?.[0])).toEqual([
      'row 4, column Duration: "soon"',
      'row 5, column Machine: "Lathe"',
      'row 5, column Duration: "-1"',
      'row 5, column After: "Z"',
    ]);
  });

  test('a last job with a number for its id is no totals row', () => {
    const ids = (text: string) => imported({ ...SAW, 'jobs.csv': text }).jobs.map((job) => job.id);
    expect(ids('Job,Duration\n1,5\n2,5')).toEqual(['1', '2']);
    expect(ids('Job,Duration\n1,5\n2,5\n,10\nGrand total:,10')).toEqual(['1', '2']);
  });

  test('jobs that wait for each other are refused at their row', () => {
    expect(refused({ ...SAW, 'jobs.csv': 'Job,Duration,After\nA,5,B\nB,5,A' })[0]).toMatch(/jobs.csv, row 2: .*circle/);
  });
});

describe('columns', () => {
  test('the name listed first wins, and the rest are named as unused', () => {
    const { jobs, warnings } = imported({ ...SAW, 'jobs.csv': 'ID,WORK_ORDER,Run time [h],Setups\n9,A,0.5,3' });
    expect(jobs).toEqual([{ id: 'A', duration: 30 }]);
    expect(warnings).toEqual(['jobs.csv: these columns are not used: ID, Setups.']);
  });

  test('a column settles its decimal mark, or else the file does, with a warning', () => {
    const { jobs, warnings } = imported({ ...SAW, 'jobs.csv': 'Job;Duration;Qty\nA;1.200;1.200\nB;2.5;90' });
    expect(jobs[0]).toMatchObject({ duration: 1.2, quantity: 1200 });
    expect(warnings).toEqual([expect.stringMatching(/column Qty.*"1.200" is 1200/)]);
  });

  test('the dates of a sheet settle their order together', () => {
    const sheet = (release: string) => ({ ...SAW, 'jobs.csv': `Job,Duration,Release,Due\nA,5,${release},2/3/27` });
    expect(imported(sheet('1/19/27'), PRAGUE).jobs[0].due).toBe('2027-02-04T00:00');
    expect(imported(sheet(''), { ...PRAGUE, dateOrder: 'dmy' }).jobs[0].due).toBe('2027-03-03T00:00');
    expect(attempt(sheet(''), PRAGUE)).toMatchObject({
      needsDateOrder: true,
      errors: [expect.stringContaining('--date-order')],
    });
    expect(refused(sheet('1/19/27'))[0]).toContain('--start');
  });

  test('a number near the start is a date serial, and any other is minutes', () => {
    const { jobs, warnings } = imported({ ...SAW, 'jobs.csv': 'Job,Duration,Due\nA,5,46406.5\nB,5,480' }, PRAGUE);
    expect(jobs.map((job) => job.due)).toEqual(['2027-01-19T12:00', 480]);
    expect(warnings).toHaveLength(1);
  });

  test("the planner's mapping names foreign headers", () => {
    const columns = [
      { kind: 'jobs', header: 'auftrag', field: 'job' },
      { kind: 'jobs', header: 'Laufzeit', field: 'duration', unit: 'h' },
      { kind: 'jobs', header: 'Kunde', field: null },
    ] as const;
    const outcome = imported(
      { ...SAW, 'x.csv': 'Auftrag;Laufzeit;Kunde\nA;1,5;Novak' },
      { mapping: { sheets: [], columns: [...columns] } },
    );
    expect(outcome).toMatchObject({ jobs: [{ id: 'A', duration: 90 }], warnings: [] });
  });
});

describe('the plant', () => {
  test('sheets are known by their headers, and names by any case', () => {
    const { plan, warnings } = imported(
      {
        '1.csv': 'Name,Calendar\nEva,DAYS',
        '2.csv': 'Machine,Calendar,Family\nSaw,days,OAK',
        '3.csv': 'Calendar,Days,From,To\nDays,Sun-Tue,10:00 PM,6:00',
        '4.csv': 'Hours from/to,Ash,Oak\nOak,X,\nAsh,,0.5',
        '5.csv': 'Name,Phone\nEva,12',
      },
      PRAGUE,
    );
    expect(plan).toMatchObject({
      servers: [{ id: 'Eva', calendar: 'Days' }],
      machines: [{ id: 'Saw', calendar: 'Days', family: 'Oak', changeovers: 'Changeovers' }],
      calendars: [{ id: 'Days', shifts: [{ days: ['mon', 'tue', 'sun'], from: '22:00', to: '06:00' }] }],
      changeovers: [
        {
          families: ['Ash', 'Oak'],
          times: [
            [0, 30],
            [null, 0],
          ],
        },
      ],
    });
    expect(warnings).toEqual([expect.stringContaining('5.csv was passed over')]);
  });

  test('a title is no header, and a name beside a machine is no server', () => {
    expect(imported({ 'x.csv': 'Machines\n\nMachine\nSaw' }).plan.machines).toEqual([{ id: 'Saw' }]);
    expect(imported({ 'x.csv': 'Machine,Name,Calendar\nS1,Big saw,' }).plan).toEqual({
      format: 'shiftwright/1',
      machines: [{ id: 'S1' }],
    });
  });

  test('a matrix of numbered families', () => {
    const { plan } = imported({ ...SAW, 'x.csv': 'Minutes\n,10,20,30\n10,0,20,30\n20,10,0,30\n30,10,20,0' });
    expect(plan.changeovers).toMatchObject([
      {
        families: ['10', '20', '30'],
        times: [
          [0, 20, 30],
          [10, 0, 30],
          [10, 20, 0],
        ],
      },
    ]);
  });

  test('missing pairs and families are 0, with a warning', () => {
    const { plan, warnings } = imported({
      'a.csv': 'From,To,Time\nOak,Ash,5',
      'b.csv': 'Job,Machine,Family,Duration\nA,Saw,Elm,5',
    });
    expect(plan.changeovers?.[0].times).toEqual([
      [0, 5, 0],
      [0, 0, 0],
      [0, 0, 0],
    ]);
    expect(warnings).toEqual([expect.stringContaining('Ash to Oak'), expect.stringContaining('Elm')]);
  });
});
