import { defined } from '../../../solver/plan/catalog.ts';
import type {
  PlanCalendar,
  PlanMachine,
  PlanPeriod,
  PlanServer,
  PlanWeeklyPeriod,
} from '../../../solver/plan/schema.ts';
import { parseDays } from '../../../solver/time/typed-days.ts';
import type { Row } from '../files/sheet.ts';
import type { CellReader } from './cell-reader.ts';
import { readTimeOfDay, startRemedy } from './dates.ts';
import type { TableReader } from './table-reader.ts';

type Calendars = Map<string, PlanCalendar>;

export interface Owners {
  calendars: Calendars;
  machines: Map<string, PlanMachine>;
  servers: Map<string, PlanServer>;
}

/** The Calendars sheet lists them all, those with no shifts too. */
export function readCalendarList({ rows, columns }: TableReader<'calendars'>, calendars: Calendars): void {
  for (const row of rows) define(columns.calendar, row, calendars);
}

export function readWeekly(
  reader: TableReader<'shifts' | 'breaks'>,
  list: 'shifts' | 'breaks',
  calendars: Calendars,
): void {
  const { rows, columns, context, sheet } = reader;
  if (rows.length > 0 && !context.start) {
    context.findings.error(`${sheet.place}: ${list} fall on dates. ${startRemedy(columns.from)}`);
  }
  for (const row of rows) {
    const calendar =
      list === 'shifts'
        ? define(columns.calendar, row, calendars)
        : known(columns.calendar.require(row), row, calendars);
    const period = readWeeklyPeriod(reader, row);
    if (calendar && period) (calendar[list] ??= []).push(period);
  }
}

function readWeeklyPeriod({ columns }: TableReader<'shifts' | 'breaks'>, row: Row): PlanWeeklyPeriod | undefined {
  const typedDays = columns.days.text(row);
  const days =
    typedDays === undefined
      ? undefined
      : (parseDays(typedDays) ?? columns.days.fail(row, 'names no days. Write them as Mon-Fri or Sat, Sun.'));
  const from = readTimeOfDay(columns.from.require(row), row);
  const to = readTimeOfDay(columns.to.require(row), row);
  return from && to ? defined({ name: columns.name.text(row), days, from, to }) : undefined;
}

export function readOvertime(reader: TableReader<'overtime'>, calendars: Calendars): void {
  for (const row of reader.rows) {
    const calendar = known(reader.columns.calendar.require(row), row, calendars);
    const period = readPeriod(reader, row);
    if (calendar && period) (calendar.extra ??= []).push(period);
  }
}

export function readClosed(reader: TableReader<'closed'>, { calendars, machines, servers }: Owners): void {
  const { columns, context } = reader;
  const serverIds = { find: (id: string) => servers.get(id)?.id };
  for (const row of reader.rows) {
    const [machine, server] = [columns.machine.machine(row), columns.server.text(row)];
    if (machine === undefined && server === undefined && columns.calendar.text(row) === undefined) {
      context.findings.error(`${reader.place(row)}: say what is closed, in a column Calendar, Machine or Server.`);
    }
    if (machine !== undefined && !machines.has(machine)) {
      const present = context.options.into?.plan.machines?.find(({ id }) => id === machine);
      machines.set(machine, { ...present, id: machine, closed: [] });
    }
    const owners = [
      known(columns.calendar, row, calendars),
      machine && machines.get(machine),
      server && servers.get(columns.server.known(row, server, serverIds, 'server', 'Servers')),
    ];
    const period = readPeriod(reader, row);
    for (const owner of owners) if (owner && period) (owner.closed ??= []).push(period);
  }
}

function readPeriod(reader: TableReader<'closed'> | TableReader<'overtime'>, row: Row): PlanPeriod | undefined {
  reader.columns.from.require(row);
  reader.columns.to.require(row);
  const [from, to] = [reader.instant('from', row), reader.instant('to', row, 'end')];
  return from === undefined || to === undefined
    ? undefined
    : defined({ from, to, name: reader.columns.name.text(row) });
}

function define(column: CellReader, row: Row, calendars: Calendars): PlanCalendar | undefined {
  const name = column.require(row).text(row);
  if (name === undefined) return undefined;
  if (column.isExported) column.context.calendars.add(name);
  const id = column.context.calendars.meet(name);
  if (!calendars.has(id)) {
    column.context.origins.set(`calendars/${calendars.size}`, `${column.sheet.place}, row ${row.number}`);
    calendars.set(id, { id });
  }
  return calendars.get(id);
}

function known(column: CellReader, row: Row, calendars: Calendars): PlanCalendar | undefined {
  const id = column.calendar(row);
  if (id === undefined) return undefined;
  if (!calendars.has(id)) calendars.set(id, { id });
  return calendars.get(id);
}
