import type { Plan } from '../../solver/plan/schema.ts';
import { PLAN_FORMAT } from '../../solver/plan/terms.ts';
import { Random } from '../../solver/search/random.ts';

const FAMILIES = Array.from({ length: 10 }, (_, family) => `Family ${family + 1}`);
const STEPS = 2;

/** A plant that gives the chart all it can draw: shifts, setters, changeovers, routings and due times. */
export function shiftPlant(seed: number, operations: number, machineCount: number): Plan {
  const random = new Random(seed);
  const machines = Array.from({ length: machineCount }, (_, machine) => `M${machine + 1}`);
  const horizon = (operations / machineCount) * 300;
  return {
    format: PLAN_FORMAT,
    name: `${operations} operations`,
    start: '2027-01-18T06:00',
    timeZone: 'Europe/Prague',
    calendars: [
      {
        id: 'Two shifts',
        shifts: [
          { name: 'Early', days: ['mon', 'tue', 'wed', 'thu', 'fri'], from: '06:00', to: '14:00' },
          { name: 'Late', days: ['mon', 'tue', 'wed', 'thu', 'fri'], from: '14:00', to: '22:00' },
        ],
      },
    ],
    changeovers: [
      { id: 'Dies', families: FAMILIES, times: FAMILIES.map(() => FAMILIES.map(() => random.integer(10, 40))) },
    ],
    machines: machines.map((id) => ({ id, calendar: 'Two shifts', changeovers: 'Dies' })),
    servers: [1, 2, 3, 4].map((setter) => ({ id: `Setter ${setter}`, calendar: 'Two shifts' })),
    jobs: Array.from({ length: operations / STEPS }, (_, job) => ({
      id: `WO-${job + 1}`,
      family: random.pick(FAMILIES),
      due: random.integer(0, horizon),
      operations: Array.from({ length: STEPS }, () => ({
        duration: random.integer(30, 210),
        machines: random.shuffle([...machines]).slice(0, 4),
      })),
    })),
    goal: { minimize: 'tardiness' },
  };
}
