import { operationsOf } from '../../solver/plan/defaults.ts';
import type { Plan, PlanGoal } from '../../solver/plan/schema.ts';
import { PLAN_FORMAT } from '../../solver/plan/terms.ts';
import { Random } from '../../solver/search/random.ts';
import { shiftPlant } from './shift-plant.ts';

/** Times from 1 to 100, releases over `spread` times the total work, and windows of up to a tenth of it. */
export function lateReleasePlan(seed: number, count: number, spread: number, goal: PlanGoal): Plan {
  const random = new Random(seed);
  const durations = Array.from({ length: count }, () => random.integer(1, 100));
  const work = durations.reduce((sum, minutes) => sum + minutes);
  const jobs = durations.map((duration, job) => ({
    id: `J${job + 1}`,
    duration,
    release: random.integer(0, Math.floor(spread * work)),
    releaseDelay: random.integer(0, Math.floor(work / 10)),
  }));
  return { format: PLAN_FORMAT, machines: [{ id: 'M1' }], jobs, goal };
}

/** Means around 20, variances up to `scatter` times a ninth of their square, and the deadline a deviation past the mean load. */
export function onTimePlan(seed: number, count: number, machines: number, scatter: number): Plan {
  const random = new Random(seed);
  const jobs = Array.from({ length: count }, (_, job) => {
    const duration = Math.max(1, Math.round(20 + 3 * random.normal()));
    return {
      id: `J${job + 1}`,
      duration,
      variance: Math.max(1, Math.round(random.uniform(0, (scatter * duration ** 2) / 9))),
    };
  });
  const total = (field: 'duration' | 'variance'): number => jobs.reduce((sum, job) => sum + job[field], 0);
  return {
    format: PLAN_FORMAT,
    machines: Array.from({ length: machines }, (_, machine) => ({ id: `M${machine + 1}` })),
    jobs,
    goal: { minimize: 'missChance', deadline: Math.floor(total('duration') / machines + Math.sqrt(total('variance'))) },
  };
}

/** The shift plant with everything uncertain. One run in seven can double, and one job in five can be released late. */
export function uncertainShiftPlant(seed: number, operations: number, machines: number): Plan {
  const random = new Random(seed);
  const plan = shiftPlant(seed, operations, machines);
  for (const table of plan.changeovers!)
    table.overruns = table.times.map((row) => row.map(() => random.integer(1, 15)));
  for (const job of plan.jobs!) {
    if (random.chance(0.2)) job.releaseDelay = random.integer(60, 480);
    for (const operation of operationsOf(job)) {
      operation.overrun = Math.ceil(Number(operation.duration) * (random.chance(1 / 7) ? 1 : 0.1));
    }
  }
  return plan;
}
