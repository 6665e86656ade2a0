import type { Plan, PlanCalendar, PlanPeriod, PlanTable } from '../../../solver/plan/schema.ts';
import { daysText } from '../../../solver/time/typed-days.ts';
import { MATRIX, sheetName } from '../../model/sheet-columns.ts';
import type { OutputCell, OutputSheet } from '../write-workbook.ts';
import { changeoverCell, flagCell, instantCell, listCell, type OutputRow, sheetOf } from './cells.ts';

export function plantSheets({ machines = [], servers = [], calendars = [], changeovers = [] }: Plan): OutputSheet[] {
  const machineRows = machines.map(({ id, changeovers: table, needsServer, closed: _closed, ...plain }) => ({
    machine: id,
    table,
    needsServer: flagCell(needsServer),
    ...plain,
  }));
  const serverRows = servers.map((server) => ({
    server: server.id,
    calendar: server.calendar,
    machines: listCell(server.machines),
    table: server.changeovers,
  }));
  const closedRows = [
    ...calendars.flatMap(({ id, closed }) => periodRows({ calendar: id }, closed)),
    ...machines.flatMap(({ id, closed }) => periodRows({ machine: id }, closed)),
    ...servers.flatMap(({ id, closed }) => periodRows({ server: id }, closed)),
  ];
  // The Shifts sheet names only the calendars that have shifts.
  const listed = calendars.every(({ shifts }) => shifts?.length) ? [] : calendars.map(({ id }) => ({ calendar: id }));
  return [
    ...sheetOf('machines', machineRows, ['calendar', 'family', 'speed']),
    ...sheetOf('servers', serverRows, ['calendar', 'machines']),
    ...sheetOf('calendars', listed),
    ...sheetOf('shifts', weeklyRows(calendars, 'shifts'), ['name', 'days']),
    ...sheetOf('breaks', weeklyRows(calendars, 'breaks'), ['days']),
    ...sheetOf('closed', closedRows),
    ...sheetOf(
      'overtime',
      calendars.flatMap(({ id, extra }) => periodRows({ calendar: id }, extra)),
    ),
    ...changeovers.flatMap(tableSheets),
  ];
}

function weeklyRows(calendars: PlanCalendar[], list: 'shifts' | 'breaks'): OutputRow<'shifts'>[] {
  return calendars.flatMap(({ id, [list]: periods = [] }) =>
    periods.map(({ name, days, from, to }) => ({ calendar: id, name, days: days && daysText(days), from, to })),
  );
}

function periodRows(owner: OutputRow<'closed'>, periods: PlanPeriod[] = []): OutputRow<'closed'>[] {
  return periods.map(({ from, to, name }) => ({ ...owner, from: instantCell(from), to: instantCell(to), name }));
}

function tableSheets({ id, families, times, first, overruns }: PlanTable): OutputSheet[] {
  const matrixRows = (title: string, matrix: PlanTable['times']): OutputCell[][] => [
    [title, id],
    ['From / to (min)', ...families],
    ...matrix.map((row, index) => [families[index], ...row.map(changeoverCell)]),
  ];
  const name = sheetName('changeovers');
  const firstRow = first ? [[MATRIX.first, ...first.map(changeoverCell)]] : [];
  return [
    { name, rows: [...matrixRows(MATRIX.table, times), ...firstRow] },
    ...(overruns ? [{ name: `${name} overruns`, rows: matrixRows(MATRIX.overruns, overruns) }] : []),
  ];
}
