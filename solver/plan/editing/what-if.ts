import { operationsOf } from '../defaults.ts';
import type { Plan, PlanMachine, PlanPeriod, PlanServer } from '../schema.ts';

/** A name that is not taken: the next number after "Setter 2", or else "Saw 2". */
export function nextName(name: string, taken: Iterable<string>): string {
  const names = new Set(taken);
  const [, stem, digits] = /^(.*?)(\d*)$/s.exec(name)!;
  for (let number = Number(digits || 1) + 1; ; number++) {
    const next = digits ? stem + String(number).padStart(digits.length, '0') : `${stem} ${number}`;
    if (!names.has(next)) return next;
  }
}

function withCopiedKey<Value>(record: Record<string, Value>, key: string, copy: string): Record<string, Value> {
  return Object.hasOwn(record, key) ? Object.fromEntries([...Object.entries(record), [copy, record[key]]]) : record;
}

/** The plan with a twin of a machine, listed last. It may do all that the original may, and shares no closure with it. */
export function withAnotherMachine(plan: Plan, id: string): Plan {
  const changed = structuredClone(plan);
  const machines = changed.machines ?? [];
  const { closed, ...original } = machines.find((machine) => machine.id === id)!;
  const twin = nextName(
    id,
    machines.map((machine) => machine.id),
  );
  machines.push({ ...original, id: twin });
  const operations = (changed.jobs ?? []).flatMap(operationsOf);
  for (const holder of [...operations, ...(changed.servers ?? [])]) {
    if (holder.machines?.includes(id)) holder.machines = [...holder.machines, twin];
  }
  for (const operation of operations) {
    for (const field of ['duration', 'overrun'] as const) {
      const minutes = operation[field];
      if (typeof minutes === 'object' && !Object.hasOwn(minutes, twin))
        operation[field] = withCopiedKey(minutes, id, twin);
    }
  }
  const budget = changed.goal?.budget;
  if (budget?.perMachine) budget.perMachine = withCopiedKey(budget.perMachine, id, twin);
  return changed;
}

/** The plan with a colleague of a server, listed last, on the same calendar and machines. */
export function withAnotherServer(plan: Plan, id: string): Plan {
  const servers = plan.servers ?? [];
  const { closed, ...original } = servers.find((server) => server.id === id)!;
  return {
    ...plan,
    servers: [
      ...servers,
      {
        ...original,
        id: nextName(
          id,
          servers.map((server) => server.id),
        ),
      },
    ],
  };
}

export function withAnotherWorker(plan: Plan): Plan {
  return { ...plan, workers: { ...plan.workers, count: (plan.workers?.count ?? 0) + 1 } };
}

/** The plan in which some machines and servers, all on one calendar, also work in `extra`. Others keep the calendar. */
export function withOvertime(plan: Plan, who: readonly (PlanMachine | PlanServer)[], extra: PlanPeriod[]): Plan {
  const calendars = plan.calendars ?? [];
  const calendar = calendars.find(({ id }) => id === who[0].calendar)!;
  const name = `${calendar.id} with overtime`;
  const id = calendars.some((other) => other.id === name)
    ? nextName(
        name,
        calendars.map((other) => other.id),
      )
    : name;
  const moved = <Resource extends PlanMachine | PlanServer>(resource: Resource): Resource =>
    who.includes(resource) ? { ...resource, calendar: id } : resource;
  return {
    ...plan,
    calendars: [...calendars, { ...calendar, id, extra: [...(calendar.extra ?? []), ...extra] }],
    ...(plan.machines && { machines: plan.machines.map(moved) }),
    ...(plan.servers && { servers: plan.servers.map(moved) }),
  };
}
