import { compile } from '../../../solver/plan/compile.ts';
import type { Problem } from '../../../solver/plan/problem.ts';
import { type Progress, remainingPlan } from '../../../solver/recourse/dispatch/progress.ts';
import { runTask } from '../../host/api.ts';
import type { Answered } from '../answered.ts';

/** A machine is waiting for the answer. */
const REPLAN_SECONDS = 3;

/** The best policy for what is left, given what has been seen. */
export async function replan(problem: Problem, progress: Progress, signal?: AbortSignal): Promise<Answered> {
  const plan = remainingPlan(problem, progress);
  return {
    problem: compile(plan),
    result: await runTask('solve', { plan, options: { seconds: REPLAN_SECONDS } }, { signal }),
  };
}
