import { clockOf } from '../../service/model/clock.ts';
import { PLANT_FIELDS } from '../../service/model/content.ts';
import type { Instant, Plan, PlanPeriod } from '../../solver/plan/schema.ts';

/** The plan with its closures and overtime as local date-times, which mean the same whatever a plan's start. */
export function withDatedPeriods(plan: Plan): Plan {
  const clock = clockOf(plan);
  if (!clock.hasStart) return plan;
  const dated = (instant: Instant): Instant => (typeof instant === 'number' ? clock.toLocal(instant) : instant);
  const all = (periods: PlanPeriod[]): PlanPeriod[] =>
    periods.map((period) => ({ ...period, from: dated(period.from), to: dated(period.to) }));
  const within = <Item extends { closed?: PlanPeriod[]; extra?: PlanPeriod[] }>(item: Item): Item => ({
    ...item,
    ...(item.closed && { closed: all(item.closed) }),
    ...(item.extra && { extra: all(item.extra) }),
  });
  return {
    ...plan,
    calendars: plan.calendars?.map(within),
    machines: plan.machines?.map(within),
    servers: plan.servers?.map(within),
  };
}

/** The scenario's jobs, goal and dates on the plant's data. */
export function updatedFromPlant(scenario: Plan, plant: Plan): Plan {
  const source = plant.start === scenario.start ? plant : withDatedPeriods(plant);
  const updated = {
    ...scenario,
    start: scenario.start ?? plant.start,
    ...Object.fromEntries([...PLANT_FIELDS, 'timeZone' as const].map((field) => [field, source[field]])),
  };
  return Object.fromEntries(Object.entries(updated).filter(([, value]) => value !== undefined)) as Plan;
}
