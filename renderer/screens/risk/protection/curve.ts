import type { Result } from '../../../../solver/plan/result.ts';
import type { NominalMeasure, Plan, PlanBudget } from '../../../../solver/plan/schema.ts';
import { measureAtRisk } from '../../../../solver/risk/measure.ts';
import type { WorstCase } from '../../../../solver/risk/worst-case.ts';
import { formatCount } from '../../../format/numbers.ts';
import { budgetFor, exposureOf } from '../../../goal/exposure.ts';
import { runTask } from '../../../host/api.ts';
import { protectedPlan, unprotectedPlan } from './protected-plan.ts';

const COUNTS = [1, 2, 3, 5, 8];

/** One degree of protection. */
export interface Level {
  name: string;
  budget: PlanBudget;
}

type WorstDay = Pick<WorstCase, 'value' | 'certainty'>;

export interface CurvePoint {
  name: string;
  plan: Plan;
  result: Result;
  normal: number;
  /** Within this level's budget: of its own schedule, and of the unprotected one. */
  worst: WorstDay;
  unprotected: WorstDay;
}

/** Rising numbers of overruns, or of late deliveries where nothing overruns. Other limits stay as the goal has them. */
export function levelsFor(plan: Plan): Level[] {
  const { perMachine, ...limits } = budgetFor(plan);
  const { jobs = [], goal } = plan;
  if (goal?.outcomes?.length) return [{ name: 'The listed outcomes', budget: limits }];
  if (exposureOf(plan).overruns) {
    const operations = jobs.reduce((sum, job) => sum + (job.operations?.length ?? 1), 0);
    const counts = COUNTS.filter((count) => count <= operations);
    return counts.map((overruns) => ({ name: formatCount(overruns, 'overrun'), budget: { ...limits, overruns } }));
  }
  const counts = COUNTS.filter((count) => count <= jobs.filter(({ releaseDelay }) => releaseDelay).length);
  return counts.map((lateReleases) => ({
    name: formatCount(lateReleases, 'late delivery', 'late deliveries'),
    budget: { ...limits, lateReleases },
  }));
}

/** Yields the unprotected schedule, then the best one found for each level. `known` is a result for the normal day. */
export async function* traceCurve(
  base: Plan,
  known: Result | undefined,
  seconds: number,
  signal: AbortSignal,
): AsyncGenerator<CurvePoint> {
  const measure: NominalMeasure = measureAtRisk(base);
  async function solve(plan: Plan, from?: Result): Promise<Result> {
    const { moved, ...result } = await runTask(
      'solve',
      { plan, options: { seconds, from: from?.schedule } },
      { signal },
    );
    if (!result.schedule) throw new Error(result.reasons?.[0] ?? 'No schedule was found.');
    return result;
  }
  const worstOf = (plan: Plan, { schedule }: Result): Promise<WorstDay> =>
    runTask('worstCase', { plan, schedule: schedule! }, { signal });

  const plain = unprotectedPlan(base, measure);
  const first = known ?? (await solve(plain));
  const normal = { value: first.measures![measure], certainty: 'exact' } as const;
  yield { name: 'None', plan: plain, result: first, normal: normal.value, worst: normal, unprotected: normal };

  let previous = first;
  for (const { name, budget } of levelsFor(base)) {
    const plan = protectedPlan(base, measure, budget);
    const { value, certainty } = await worstOf(plan, first);
    const startsAhead = previous !== first && (await worstOf(plan, previous)).value < value;
    const result = (previous = await solve(plan, startsAhead ? previous : first));
    const worst = { value: result.objective!, certainty: result.certainty! };
    yield { name, plan, result, normal: result.measures![measure], worst, unprotected: { value, certainty } };
  }
}
