import type { Plan } from '../../solver/plan/schema.ts';
import { Random } from '../../solver/search/random.ts';

export interface CrewRecipe {
  jobs: number;
  machines: number;
  servers: number;
}

export interface RiggingRecipe {
  jobs: number;
  machines: number;
  /** How far times scatter to either side of their mean, as a share of it. */
  spread: number;
}

function numbered(prefix: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);
}

function changeoverPlan({ machines, servers }: CrewRecipe, durations: number[], times: number[][]): Plan {
  const families = numbered('J', durations.length);
  return {
    format: 'shiftwright/1',
    changeovers: [{ id: 'setups', families, times }],
    machines: numbered('M', machines).map((id) => ({ id, changeovers: 'setups' })),
    servers: numbered('Setter ', servers).map((id) => ({ id })),
    jobs: families.map((id, job) => ({ id, duration: durations[job] })),
  };
}

function draw(jobs: number, runs: [number, number], setups: [number, number], seed: number): [number[], number[][]] {
  const random = new Random(seed);
  const durations = Array.from({ length: jobs }, () => random.integer(...runs));
  return [
    durations,
    durations.map((_, before) => durations.map((_, after) => (before === after ? 0 : random.integer(...setups)))),
  ];
}

/** Heinz, Novák, Vlk and Hanzálek: runs and setups of 1 to 50. */
export function setupCrewPlan(recipe: CrewRecipe, seed: number): Plan {
  return changeoverPlan(recipe, ...draw(recipe.jobs, [1, 50], [1, 50], seed));
}

/** Silva, Teixeira and Subramanian: runs of 10 to 100, and setups of 5 to 50 that we close under shortest paths. */
export function singleServerPlan(jobs: number, machines: number, seed: number): Plan {
  const [durations, times] = draw(jobs, [10, 100], [5, 50], seed);
  for (let via = 0; via < jobs; via++) {
    for (const row of times) row.forEach((time, after) => (row[after] = Math.min(time, row[via] + times[via][after])));
  }
  return changeoverPlan({ jobs, machines, servers: 1 }, durations, times);
}

/** Druetto, Grosso, Jeunet and Salassa: runs around 25, and setups around 25 / machines, rounded to the nearest. */
export function riggingPlan({ jobs, machines, spread }: RiggingRecipe, seed: number): Plan {
  const random = new Random(seed);
  const around = (mean: number): number => Math.round(mean * random.uniform(1 - spread, 1 + spread));
  return {
    format: 'shiftwright/1',
    machines: numbered('M', machines).map((id) => ({ id })),
    servers: [{ id: 'Setter' }],
    jobs: numbered('J', jobs).map((id) => ({ id, duration: around(25), setup: around(25 / machines) })),
  };
}
