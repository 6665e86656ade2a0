import type { Plan } from '../../solver/index.ts';

/** A problem on which the product, the paper's heuristic and CP-SAT run side by side. */
export interface Family {
  name: string;
  baselineName: string;
  instances(full: boolean): { name: string; plan: Plan }[];
  /** The makespan that the paper's best heuristic reaches in that time. */
  baseline(plan: Plan, seconds: number, seed: number): number;
}
