import { type Plan, PLAN_FORMAT } from '../../solver/plan/schema.ts';
import { Random } from '../../solver/search/random.ts';

const FAMILIES = 20;

/** Jobs with due dates on parallel machines that share setters, on three shifts, with one changeover table. */
export function weekPlan(size: { jobs: number; machines: number; servers: number }, seed: number): Plan {
  const random = new Random(seed);
  const list = <Item>(length: number, item: (index: number) => Item): Item[] =>
    Array.from({ length }, (_, index) => item(index));
  const families = list(FAMILIES, (index) => `F${index + 1}`);
  const horizon = (size.jobs / size.machines) * 140;
  return {
    format: PLAN_FORMAT,
    name: `${size.jobs} jobs`,
    start: '2027-01-18T06:00',
    timeZone: 'Europe/Prague',
    calendars: [
      { id: 'Weekdays', shifts: [{ days: ['mon', 'tue', 'wed', 'thu', 'fri'], from: '06:00', to: '06:00' }] },
    ],
    changeovers: [
      {
        id: 'Dies',
        families,
        times: list(FAMILIES, (from) => list(FAMILIES, (to) => (from === to ? 0 : random.integer(10, 45)))),
      },
    ],
    machines: list(size.machines, (index) => ({ id: `M${index + 1}`, calendar: 'Weekdays', changeovers: 'Dies' })),
    servers: list(size.servers, (index) => ({ id: `Setter ${index + 1}`, calendar: 'Weekdays' })),
    jobs: list(size.jobs, (index) => ({
      id: `WO-${index + 1}`,
      family: families[random.below(FAMILIES)],
      duration: random.integer(30, 210),
      due: Math.round(random.uniform(0.1, 1) * horizon),
    })),
    goal: { minimize: 'tardiness' },
  };
}
