import { clockOf } from '../../../service/model/clock.ts';
import type { PlantContent } from '../../../service/model/content.ts';
import { isEqual } from '../../../service/model/patch.ts';
import { listNames } from '../../../solver/plan/issue.ts';
import type {
  Plan,
  PlanCalendar,
  PlanMachine,
  PlanPeriod,
  PlanServer,
  PlanTable,
} from '../../../solver/plan/schema.ts';
import { dateFormats } from '../../format/dates.ts';
import { formatCount, formatLength, formatNumber } from '../../format/numbers.ts';
import { withDatedPeriods } from '../plant-copy.ts';
import { changedFields, compareById, describeMembership, namesOf } from './lists.ts';

type Resource = PlanMachine & PlanServer;
type DescribePeriod = (period: PlanPeriod) => string;

const DAY = 24 * 60;

/** What the planner calls the servers: setters, if that is how they are named. */
export function serverNoun({ servers = [] }: Plan): string {
  return servers.length > 0 && servers.every(({ id }) => /setter/i.test(id)) ? 'setter' : 'server';
}

/** How `after` differs from `before` in what belongs to the plant. */
export function plantDifferences(before: PlantContent, after: PlantContent): string[] {
  const [old, plan] = [withDatedPeriods(before.plan), withDatedPeriods(after.plan)];
  const when = periodWriter(plan);
  const servers = compareById<Resource>(old.servers, plan.servers);
  const machines = compareById<Resource>(old.machines, plan.machines);
  const calendars = compareById(old.calendars, plan.calendars);
  const tables = compareById(old.changeovers, plan.changeovers);
  const products = compareById(before.catalog, after.catalog);
  const changedProducts = products.changed.map(([product]) => product);
  return [
    ...describeMembership(servers, serverNoun(plan.servers?.length ? plan : old)),
    ...servers.changed.flatMap((pair) => resourceDifferences(...pair, 'absent', when)),
    ...describeMembership(machines, 'machine'),
    ...machines.changed.flatMap((pair) => resourceDifferences(...pair, 'closed', when)),
    ...describeMembership(calendars, 'calendar'),
    ...calendars.changed.flatMap((pair) => calendarDifferences(...pair, when)),
    ...describeMembership(tables, 'changeover table'),
    ...tables.changed.map((pair) => tableDifference(...pair)),
    ...workerDifferences(old.workers, plan.workers),
    ...(!old.sameOrder === !plan.sameOrder
      ? []
      : [plan.sameOrder ? 'One job order on every machine' : 'Each machine has its own job order']),
    ...((old.timeZone ?? 'UTC') === (plan.timeZone ?? 'UTC') ? [] : [`Times are in ${plan.timeZone ?? 'UTC'}`]),
    ...describeMembership(products, 'product'),
    ...(changedProducts.length > 0 ? [`Other catalog data for ${namesOf(changedProducts)}`] : []),
  ];
}

function periodWriter(plan: Plan): DescribePeriod {
  const clock = clockOf(plan);
  const dates = dateFormats(plan);
  return (period) => {
    const [from, to] = [clock.minutes(period.from), clock.minutes(period.to)];
    if (!dates.dated || !Number.isFinite(from + to)) return `from ${dates.dateTime(from)} to ${dates.dateTime(to)}`;
    const isOneDay = dates.date(from) === dates.date(to - 1) && to - from < 2 * DAY;
    const isWholeDays = [from, to].every((minutes) => clock.toLocal(minutes).endsWith('T00:00'));
    if (isWholeDays) return isOneDay ? dates.date(from) : `${dates.date(from)} to ${dates.date(to - 1)}`;
    return `${dates.dateTime(from)} to ${isOneDay ? dates.time(to) : dates.dateTime(to)}`;
  };
}

function periodDifferences(
  subject: string,
  state: string,
  before: PlanPeriod[] = [],
  after: PlanPeriod[] = [],
  when: DescribePeriod,
): string[] {
  const missingFrom = (periods: PlanPeriod[], others: PlanPeriod[]): PlanPeriod[] =>
    periods.filter(({ from, to }) => !others.some((other) => other.from === from && other.to === to));
  return [
    ...missingFrom(after, before).map((period) => `${subject} ${state} ${when(period)}`),
    ...missingFrom(before, after).map((period) => `${subject} no longer ${state} ${when(period)}`),
  ];
}

function resourceDifferences(before: Resource, after: Resource, closedWord: string, when: DescribePeriod): string[] {
  const amount = (value: number | undefined, fallback: string): string =>
    value === undefined ? fallback : formatNumber(value);
  const phrases: Record<Exclude<keyof Resource, 'id' | 'closed'>, string> = {
    calendar: after.calendar ? `works “${after.calendar}”` : 'works round the clock',
    changeovers: after.changeovers ? `uses the table “${after.changeovers}”` : 'has no changeover table',
    family: after.family ? `starts set up for ${after.family}` : 'starts with no setup',
    speed: `runs at speed ${amount(after.speed, '1')}, not ${amount(before.speed, '1')}`,
    needsServer: after.needsServer === false ? 'needs no server' : 'needs a server',
    machines: `may work on ${after.machines ? listNames(after.machines, 6) || 'no machine' : 'every machine'}`,
    capacity: `has a capacity of ${amount(after.capacity, 'any size')}`,
    openingCost: `costs ${amount(after.openingCost, 'nothing')} to open`,
    hourlyRate: `costs ${amount(after.hourlyRate, 'nothing')} an hour`,
  };
  return changedFields(before, after).flatMap((field) => {
    if (field === 'closed') return periodDifferences(after.id, closedWord, before.closed, after.closed, when);
    return field === 'id' ? [] : `${after.id} ${phrases[field]}`;
  });
}

function calendarDifferences(before: PlanCalendar, after: PlanCalendar, when: DescribePeriod): string[] {
  const name = `“${after.id}”`;
  return [
    ...(['shifts', 'breaks'] as const)
      .filter((list) => !isEqual(before[list] ?? [], after[list] ?? []))
      .map((list) => `Other ${list} in ${name}`),
    ...periodDifferences(name, 'on overtime', before.extra, after.extra, when),
    ...periodDifferences(name, 'closed', before.closed, after.closed, when),
  ];
}

function tableDifference(before: PlanTable, after: PlanTable): string {
  if (!isEqual(before.families, after.families)) return `Other families in the table “${after.id}”`;
  const cells = after.times.flatMap((row, from) =>
    row.flatMap((time, to) => (time === before.times[from]?.[to] ? [] : [{ from, to, time }])),
  );
  if (cells.length === 0) return `Other first setups or overruns in the table “${after.id}”`;
  if (cells.length > 1) return `${formatCount(cells.length, 'other time')} in the table “${after.id}”`;
  const [{ from, to, time }] = cells;
  return `Changing from ${after.families[from]} to ${after.families[to]} ${time === null ? 'is forbidden' : `takes ${formatLength(time)}`}`;
}

function workerDifferences(before: Plan['workers'], after: Plan['workers']): string[] {
  if (!after) return before ? ['No worker pool'] : [];
  const phrases: string[] = [];
  if (before?.count !== after.count)
    phrases.push(`${formatCount(after.count, 'worker')}${before ? `, not ${before.count}` : ''}`);
  if (!before?.fixed !== !after.fixed)
    phrases.push(after.fixed ? 'Workers stay at one machine' : 'Workers move between machines');
  return phrases;
}
