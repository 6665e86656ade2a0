import type { Result, Schedule } from '../../../../solver/plan/result.ts';
import type { Plan } from '../../../../solver/plan/schema.ts';
import { runTask } from '../../../host/api.ts';
import { useRuns } from '../../../stores/runs.ts';

const LONGEST_SECONDS = 10;

/** A third of the planner's own time limit, as several are run in a row. */
export function sideSolveSeconds(): number {
  return Math.min(Math.max(Math.round(useRuns().seconds / 3), 1), LONGEST_SECONDS);
}

/** Solves a variant of the open plan briefly, starting from its schedule. */
export async function sideSolve(plan: Plan, from: Schedule | undefined, signal: AbortSignal): Promise<Result> {
  const { moved, ...result } = await runTask(
    'solve',
    { plan, options: { seconds: sideSolveSeconds(), from } },
    { signal },
  );
  return result;
}
