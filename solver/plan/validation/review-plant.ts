import type { PlanPath } from '../issue.ts';
import type { Review } from './review.ts';
import type { PlanPeriod, PlanTable } from '../schema.ts';

function reviewPeriods(review: Review, path: PlanPath, periods: PlanPeriod[] | undefined): void {
  periods?.forEach((period, index) => {
    const from = review.instant([...path, index, 'from'], period.from);
    const to = review.instant([...path, index, 'to'], period.to);
    if (to < from) review.report([...path, index, 'to'], 'the period ends before it begins. Correct "from" or "to".');
  });
}

function reviewTable(review: Review, path: PlanPath, table: PlanTable): void {
  const size = table.families.length;
  review.unique(table.families, 'family', (index) => [...path, 'families', index]);
  const requireSize = (place: PlanPath, entries: unknown[] | undefined): void => {
    if (!entries || entries.length === size) return;
    review.report(place, `it has ${entries.length} entries for ${size} families. Give one for each family.`);
  };
  requireSize([...path, 'first'], table.first);
  for (const field of ['times', 'overruns'] as const) {
    requireSize([...path, field], table[field]);
    table[field]?.forEach((row, index) => requireSize([...path, field, index], row));
  }
}

/** Calendars, changeover tables, machines and servers. */
export function reviewPlant(review: Review): void {
  const { plan } = review;
  plan.calendars?.forEach((calendar, index) => {
    for (const field of ['shifts', 'breaks'] as const) {
      if (plan.start !== undefined || !calendar[field]?.length) continue;
      review.report(['calendars', index, field], `weekly ${field} need the plan's "start". Add a start.`);
    }
    reviewPeriods(review, ['calendars', index, 'extra'], calendar.extra);
    reviewPeriods(review, ['calendars', index, 'closed'], calendar.closed);
  });
  plan.changeovers?.forEach((table, index) => reviewTable(review, ['changeovers', index], table));
  for (const list of ['machines', 'servers'] as const) {
    plan[list]?.forEach((resource, index) => {
      review.reference([list, index, 'calendar'], 'calendars', resource.calendar);
      review.reference([list, index, 'changeovers'], 'changeovers', resource.changeovers);
      reviewPeriods(review, [list, index, 'closed'], resource.closed);
    });
  }
  plan.servers?.forEach((server, index) => {
    for (const machine of server.machines ?? []) review.reference(['servers', index, 'machines'], 'machines', machine);
  });
}
