import type { Instant, Plan } from '../schema.ts';

const INSTANT_FIELDS = new Set(['now', 'from', 'to', 'release', 'due', 'start', 'end', 'deadline']);
/** The fields that lead to instants. Weekly shifts have a `from` too, and records are keyed by the user's ids. */
const BRANCHES = new Set([
  'calendars',
  'machines',
  'servers',
  'closed',
  'extra',
  'jobs',
  'operations',
  'pin',
  'actual',
  'goal',
]);

/** A copy of the plan with every instant changed, but for its own start. */
export function mapInstants(plan: Plan, change: (instant: Instant) => Instant): Plan {
  const visit = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(visit);
    if (typeof value !== 'object' || value === null) return value;
    const entries = Object.entries(value).map(([field, inner]) => {
      const isInstant = INSTANT_FIELDS.has(field) && inner !== undefined && !(value === plan && field === 'start');
      return [field, isInstant ? change(inner) : BRANCHES.has(field) ? visit(inner) : inner];
    });
    return Object.fromEntries(entries);
  };
  return visit(plan) as Plan;
}
