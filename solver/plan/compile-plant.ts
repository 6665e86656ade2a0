import { periodSpans, workingTimeOf } from '../time/calendar.ts';
import type { Clock } from '../time/clock.ts';
import { WorkingTime } from '../time/working-time.ts';
import { ChangeoverTable, NO_FAMILY } from './changeover-table.ts';
import type { Machine, Server } from './problem.ts';
import type { Plan, PlanMachine, PlanServer } from './schema.ts';

/** Numbers families as they are met. */
export class Families {
  readonly names: string[] = [];
  private readonly numbers = new Map<string, number>();

  readonly numberOf = (name: string | undefined): number => {
    if (name === undefined) return NO_FAMILY;
    if (!this.numbers.has(name)) this.numbers.set(name, this.names.push(name) - 1);
    return this.numbers.get(name) as number;
  };
}

/** Machines and servers as they stand before any actuals. Equal calendars give the very same working time. */
export function compilePlant(plan: Plan, clock: Clock, families: Families): { machines: Machine[]; servers: Server[] } {
  const calendars = new Map<string | undefined, WorkingTime>(
    plan.calendars?.map((calendar) => [calendar.id, workingTimeOf(calendar, clock)]),
  );
  const tables = new Map<string | undefined, ChangeoverTable>(
    plan.changeovers?.map((table) => [table.id, new ChangeoverTable(table, families.numberOf)]),
  );
  const workingOf = ({ calendar, closed }: PlanMachine | PlanServer): WorkingTime =>
    (calendars.get(calendar) ?? WorkingTime.ALWAYS).without(periodSpans(closed, clock));

  const servers = (plan.servers ?? []).map((source, index): Server => ({
    index,
    id: source.id,
    working: workingOf(source),
    table: tables.get(source.changeovers),
    source,
  }));
  const machines = (plan.machines ?? []).map((source, index): Machine => {
    const working = workingOf(source);
    return {
      index,
      id: source.id,
      speed: source.speed ?? 1,
      working,
      table: tables.get(source.changeovers),
      needsServer: servers.length > 0 && source.needsServer !== false,
      servers: servers.filter((server) => server.source.machines?.includes(source.id) ?? true),
      sharedTime: servers.map((server) => working.sharedWith(server.working)),
      history: [],
      family: families.numberOf(source.family),
      freeAt: clock.minutes(plan.now ?? 0),
      source,
    };
  });
  return { machines, servers };
}
