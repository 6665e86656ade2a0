import type { Plan, Result } from '../../solver/index.ts';
import { solve } from './product.ts';
import { mean, percent } from '../suite.ts';

export const PROOF_COLUMNS = ['Proved', 'Mean seconds', 'Mean gap to the bound'];

export interface ProofRun {
  results: Result[];
  allProved: boolean;
  /** One for each of `PROOF_COLUMNS`. */
  cells: (string | number)[];
}

/** Solves plans one after another, and sums up how far their proofs got. */
export async function runProofs(plans: Plan[], seconds: number): Promise<ProofRun> {
  const results = [];
  for (const plan of plans) results.push(await solve(plan, { seconds }));
  const proved = results.filter(({ status }) => status === 'optimal').length;
  const gaps = results.map(({ objective = NaN, bound = 0 }) =>
    objective === bound ? 0 : (100 * (objective - bound)) / objective,
  );
  return {
    results,
    allProved: proved === plans.length,
    cells: [`${proved} of ${plans.length}`, mean(results.map((result) => result.seconds)), percent(mean(gaps))],
  };
}

export function seedsUpTo(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}
