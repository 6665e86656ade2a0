import type { NominalMeasure, Plan } from '../plan/schema.ts';

/** The measure by which an outcome's harm is judged: the goal's, or the makespan behind a deadline. */
export function measureAtRisk({ goal }: Plan): NominalMeasure {
  return goal?.minimize === undefined || goal.minimize === 'missChance' ? 'makespan' : goal.minimize;
}
