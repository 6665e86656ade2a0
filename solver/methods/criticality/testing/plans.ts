import type { Plan } from '../../../plan/schema.ts';
import { Random } from '../../../search/random.ts';

export function benchPlan(levelsByJob: number[][]): Plan {
  return {
    format: 'shiftwright/1',
    machines: [{ id: 'Bench' }],
    jobs: levelsByJob.map((durationByLevel, job) => ({ id: `J${job + 1}`, durationByLevel })),
    goal: { risk: 'criticality' },
  };
}

/** Margins that grow with the level, so that blocks nest; now and then one has no width. */
export function randomLevels(seed: number, { jobs = 6, levels = 3, unit = 1 } = {}): number[][] {
  const random = new Random(seed);
  return Array.from({ length: jobs }, () => {
    let total = 0;
    return Array.from(
      { length: random.integer(1, levels) },
      (_, level) => unit * (total += random.integer(0, 4 + 2 * level)),
    );
  });
}

/** Two machines with a mixture of releases, due times, links, pins and a measure. */
export function mixedPlan(seed: number): Plan {
  const random = new Random(seed);
  const plan = benchPlan(randomLevels(seed, { jobs: 4 }));
  if (random.chance(0.6)) plan.machines.push({ id: 'Rig', speed: random.pick([1, 2]) });
  plan.now = random.pick([0, 0, 3]);
  plan.goal.minimize = random.pick(['makespan', 'completion', 'tardiness', 'lateJobs']);
  plan.jobs.forEach((job, index) => {
    Object.assign(job, { due: random.integer(3, 20), weight: random.integer(1, 3) });
    if (random.chance(0.3)) job.release = random.below(9);
    if (index > 0 && random.chance(0.2)) job.after = [`J${random.integer(1, index)}`];
    if (random.chance(0.2)) job.pin = { start: random.below(16), ...(random.chance(0.5) && { machine: 'Bench' }) };
  });
  return plan;
}

/** The best value over all orders and machines, each job started as the pairwise rule allows. */
export function leastValue({ jobs, machines, now = 0, goal }: Plan): number {
  function extend(placed) {
    if (placed.length === jobs.length) {
      if ((goal.minimize ?? 'makespan') === 'makespan') return Math.max(...placed.map(({ end }) => end));
      const cost = ({ job, end }) =>
        ({ completion: end, tardiness: Math.max(0, end - job.due), lateJobs: +(end > job.due) })[goal.minimize];
      return placed.reduce((total, entry) => total + entry.job.weight * cost(entry), 0);
    }
    let least = Infinity;
    for (const job of jobs.filter((candidate) => !placed.some((entry) => entry.job === candidate))) {
      const awaited = (job.after ?? []).map((id) => placed.find((entry) => entry.job.id === id)?.end ?? Infinity);
      for (const machine of machines.filter(({ id }) => id === (job.pin?.machine ?? id))) {
        const levels = job.durationByLevel.map((total) => total / (machine.speed ?? 1));
        const holds = placed
          .filter((entry) => entry.machine === machine)
          .map((entry) => entry.start + entry.levels[Math.min(levels.length, entry.levels.length) - 1]);
        const start = Math.max(now, job.release ?? 0, job.pin?.start ?? 0, ...awaited, ...holds);
        if (start === Infinity || start > (job.pin?.start ?? start)) continue;
        least = Math.min(least, extend([...placed, { job, machine, levels, start, end: start + levels.at(-1) }]));
      }
    }
    return least;
  }
  return extend([]);
}
