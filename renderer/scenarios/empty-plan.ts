import { type Plan, PLAN_FORMAT } from '../../solver/plan/schema.ts';

/** A plan that starts this morning, in this PC's zone. */
export function emptyPlan(): Plan {
  const now = new Date();
  const today = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return { format: PLAN_FORMAT, start: `${today}T06:00`, timeZone, machines: [], jobs: [] };
}
