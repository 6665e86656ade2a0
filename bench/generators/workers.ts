import type { Plan } from '../../solver/plan/schema.ts';
import { Random } from '../../solver/search/random.ts';

/** The factors of Ólafsson and Shi's recipe. */
export interface WorkersRecipe {
  jobs: number;
  cells: number;
  workers: number;
  /** The share of a job that more hands speed up. */
  divisible: number;
}

/** The paper says neither how it rounds nor how jobs come to cells. We round to the nearest minute and deal in turn. */
export function workersPlan({ jobs, cells, workers, divisible }: WorkersRecipe, seed: number): Plan {
  const random = new Random(seed);
  return {
    format: 'shiftwright/1',
    machines: Array.from({ length: cells }, (_, index) => ({ id: `Cell ${index + 1}` })),
    workers: { count: workers },
    jobs: Array.from({ length: jobs }, (_, index) => {
      const alone = random.integer(10, 50);
      return {
        id: `J${index + 1}`,
        machines: [`Cell ${(index % cells) + 1}`],
        durationByWorkers: Array.from({ length: workers }, (_, others) =>
          Math.round((1 - divisible * (1 - 1 / (others + 1))) * alone),
        ),
      };
    }),
  };
}

export function describeWorkersRecipe({ jobs, cells, workers, divisible }: WorkersRecipe): string {
  return `${jobs} jobs, ${cells} cells, ${workers} workers, α = ${divisible}`;
}
