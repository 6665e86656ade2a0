import type { Plan, PlanJob } from '../../solver/plan/schema.ts';
import { Random } from '../../solver/search/random.ts';

type Range = readonly [low: number, high: number];

export const LOADER_DURATIONS: Range[] = [
  [1, 50],
  [50, 100],
  [1, 100],
];
export const LOADER_TRANSFERS = { short: [0.01, 0.05], middle: [0.05, 0.15], long: [0.15, 0.3] } as const;

/** The factors of Belieres, Adulyasak and Cordeau's recipe. */
export interface LoaderRecipe {
  machines: number;
  jobs: number;
  mostRounds: number;
  mostLoads: number;
  runTimes: Range;
  loadTimes: Range;
  /** A transfer takes this share of the mean of its two loads. */
  transfers: keyof typeof LOADER_TRANSFERS;
}

/** The paper leaves open how it rounds. We draw whole minutes, one share for each pair of loads, and keep two decimals. */
export function loaderPlan(recipe: LoaderRecipe, seed: number): Plan {
  const random = new Random(seed);
  const loads: { item: string; duration: number }[] = [];
  const drawLoad = (): (typeof loads)[number] => {
    loads.push({ item: `L${loads.length + 1}`, duration: random.integer(...recipe.loadTimes) });
    return loads.at(-1)!;
  };
  const jobs = Array.from({ length: recipe.jobs }, (_, index): PlanJob => ({
    id: `J${index + 1}`,
    sameMachine: true,
    operations: Array.from({ length: random.integer(1, recipe.mostRounds) }, () => ({
      loads: Array.from({ length: random.integer(1, recipe.mostLoads) }, drawLoad),
      duration: random.integer(...recipe.runTimes),
    })),
  }));

  const [least, most] = LOADER_TRANSFERS[recipe.transfers];
  const transfer = (minutes: number): number => Math.round(50 * minutes * random.uniform(least, most)) / 100;
  const times = loads.map(() => loads.map(() => 0));
  loads.forEach((load, from) => {
    for (let to = 0; to < from; to++) times[from][to] = times[to][from] = transfer(load.duration + loads[to].duration);
  });
  return {
    format: 'shiftwright/1',
    changeovers: [
      {
        id: 'transfers',
        families: loads.map((load) => load.item),
        times,
        first: loads.map((load) => transfer(load.duration)),
      },
    ],
    machines: Array.from({ length: recipe.machines }, (_, index) => ({ id: `Pot ${index + 1}` })),
    servers: [{ id: 'Arm', changeovers: 'transfers' }],
    jobs,
  };
}

/** A draw from the paper's small or large set. Job counts and transfers go by `index`, the other factors by chance. */
export function drawLoaderRecipe(set: 'small' | 'large', index: number): LoaderRecipe {
  const random = new Random(index + 1);
  const jobCounts = set === 'small' ? [10, 20] : [20, 40, 60, 80];
  return {
    jobs: jobCounts[index % jobCounts.length],
    transfers: (['middle', 'long', 'short'] as const)[index % 3],
    machines: random.pick(set === 'small' ? [2, 3, 4] : [3, 5, 10]),
    mostRounds: random.integer(1, set === 'small' ? 2 : 3),
    mostLoads: random.pick(set === 'small' ? [1, 3] : [1, 3, 5]),
    runTimes: random.pick(LOADER_DURATIONS),
    loadTimes: random.pick(LOADER_DURATIONS),
  };
}

export function describeLoaderRecipe({ jobs, machines, transfers }: LoaderRecipe): string {
  return `${jobs} jobs, ${machines} machines, ${transfers} transfers`;
}
