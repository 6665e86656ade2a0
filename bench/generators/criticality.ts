import type { Plan } from '../../solver/plan/schema.ts';
import { Random } from '../../solver/search/random.ts';

type Draw = (random: Random) => number;

const between =
  (low: number, high: number): Draw =>
  (random) =>
    random.integer(low, high);
const powerOfTwo =
  (highest: number): Draw =>
  (random) =>
    2 ** random.integer(0, highest);

/**
 * The length of a job of one level, then a more critical job's first level and each of its margins.
 * Novak, Sucha and Hanzalek give no generator; these follow their description of each set.
 */
export const CRITICALITY_RECIPES = {
  'Two levels, low scatter': [between(8, 16), between(1, 13), between(10, 22)],
  'Two levels, high scatter': [between(1, 33), between(1, 13), between(1, 45)],
  'Two levels, powers of two': [powerOfTwo(7), powerOfTwo(3), powerOfTwo(7)],
  'Three levels, high scatter': [between(1, 33), between(1, 13), between(1, 45), between(1, 75)],
  'Three levels, tight': [between(5, 11), between(2, 6), between(6, 14), between(14, 24)],
  'Four levels': [between(3, 12), between(1, 8), between(4, 14), between(10, 26), between(25, 54)],
};

/** Each level has three quarters as many jobs as the one below, which the paper found hardest. */
export function criticalityPlan(recipe: keyof typeof CRITICALITY_RECIPES, jobCount: number, seed: number): Plan {
  const random = new Random(seed);
  const [lowest, ...steps] = CRITICALITY_RECIPES[recipe];
  const criticalityOf = (job: number): number =>
    1 + Math.floor(Math.log(1 - (job / jobCount) * (1 - 0.75 ** steps.length)) / Math.log(0.75));
  const jobs = Array.from({ length: jobCount }, (_, job) => {
    const criticality = criticalityOf(job);
    let total = 0;
    const draws = criticality === 1 ? [lowest] : steps.slice(0, criticality);
    return { id: `J${job + 1}`, durationByLevel: draws.map((draw) => (total += draw(random))) };
  });
  return { format: 'shiftwright/1', machines: [{ id: 'Bench' }], jobs, goal: { risk: 'criticality' } };
}
