import { defined } from '../../../solver/plan/catalog.ts';
import type { PlanMachine, PlanServer } from '../../../solver/plan/schema.ts';
import type { Row } from '../files/sheet.ts';
import type { CellReader } from './cell-reader.ts';
import type { TableReader } from './table-reader.ts';

/** The machines or the servers of all sheets, each of which may be listed once. */
export class Roster<Entry extends { id: string }> {
  readonly entries = new Map<string, Entry>();
  private readonly places = new Map<string, string>();

  add(list: 'machines' | 'servers', column: CellReader, row: Row, fields: Omit<Entry, 'id'>): void {
    const id = column.require(row).text(row);
    if (id === undefined) return;
    const earlier = this.places.get(id);
    if (earlier) return column.fail(row, `repeats ${earlier}. Delete one of the two.`);
    const place = `${column.sheet.place}, row ${row.number}`;
    column.context.origins.set(`${list}/${this.entries.size}`, place);
    this.places.set(id, place);
    this.entries.set(id, defined({ id, ...fields }) as Entry);
  }
}

export function readMachines({ rows, columns }: TableReader<'machines'>, roster: Roster<PlanMachine>): void {
  for (const row of rows) {
    const speed = columns.speed.number(row);
    if (speed === 0) columns.speed.fail(row, 'is no speed. Write 1 for the usual pace, or 1.25 for a quarter faster.');
    roster.add('machines', columns.machine, row, {
      calendar: columns.calendar.calendar(row),
      changeovers: columns.table.table(row),
      family: columns.family.family(row),
      speed,
      needsServer: columns.needsServer.flag(row),
      capacity: columns.capacity.number(row),
      openingCost: columns.openingCost.number(row),
      hourlyRate: columns.hourlyRate.number(row),
    });
  }
}

export function readServers({ rows, columns }: TableReader<'servers'>, roster: Roster<PlanServer>): void {
  for (const row of rows) {
    roster.add('servers', columns.server, row, {
      calendar: columns.calendar.calendar(row),
      machines: columns.machines.machines(row),
      changeovers: columns.table.table(row),
    });
  }
}
