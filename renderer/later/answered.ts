import { computed, type ComputedRef, type Ref, shallowRef, watchEffect } from 'vue';
import { findRefusals } from '../../solver/goals/index.ts';
import type { PlanIssue } from '../../solver/plan/issue.ts';
import type { Problem } from '../../solver/plan/problem.ts';
import type { Result } from '../../solver/plan/result.ts';
import { isCancelled } from '../host/api.ts';
import { useWorkspace } from '../stores/workspace.ts';

/** A plan with an answer that was found for exactly this plan. Every picture takes these as its properties. */
export interface Answered {
  problem: Problem;
  result: Result;
}

export function useAnswered(): { obstacles: ComputedRef<PlanIssue[]>; answered: ComputedRef<Answered | undefined> } {
  const workspace = useWorkspace();
  const obstacles = computed(() => (workspace.problem ? findRefusals(workspace.problem) : workspace.issues));
  const answered = computed(() => {
    const { problem, result, outOfDate } = workspace;
    return problem && result?.objective !== undefined && !outOfDate && obstacles.value.length === 0
      ? { problem, result }
      : undefined;
  });
  return { obstacles, answered };
}

/**
 * The outcome of work in a solver process, done again whenever what `start` reads changes. It is undefined meanwhile, so
 * that no figure is ever shown beside other inputs than its own.
 */
export function useOutcome<Value>(start: (signal: AbortSignal) => Promise<Value> | undefined): Ref<Value | undefined> {
  const outcome = shallowRef<Value>();
  watchEffect(async (onCleanup) => {
    const controller = new AbortController();
    onCleanup(() => controller.abort());
    outcome.value = undefined;
    try {
      const value = await start(controller.signal);
      if (!controller.signal.aborted) outcome.value = value;
    } catch (error) {
      if (!controller.signal.aborted && !isCancelled(error)) throw error;
    }
  });
  return outcome;
}
