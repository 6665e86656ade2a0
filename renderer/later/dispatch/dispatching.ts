import { computed, type ComputedRef } from 'vue';
import { findRefusals } from '../../../solver/goals/index.ts';
import type { Schedule } from '../../../solver/plan/result.ts';
import { type NextStep, nextStep, scheduleAfter } from '../../../solver/recourse/dispatch/next.ts';
import { hasPolicy, progressOf } from '../../../solver/recourse/dispatch/progress.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { useOutcome } from '../answered.ts';
import { replan } from './replan.ts';

export interface Dispatching {
  step: NextStep;
  /** Absent while the rest is being planned again. */
  promise?: number;
  hasLeftPolicy: boolean;
  /** The rest of the day at planned times, beginning with `step`. */
  schedule: Schedule;
}

/** Follows the open scenario's dispatch policy through its recorded progress; undefined if it has none. */
export function useDispatching(): ComputedRef<Dispatching | undefined> {
  const workspace = useWorkspace();
  const followed = computed(() => {
    const { problem, result } = workspace;
    if (problem?.goal.kind !== 'dispatch' || !result || !hasPolicy(result) || findRefusals(problem).length > 0)
      return undefined;
    const progress = progressOf(problem);
    return { problem, progress, step: nextStep(problem, result, progress), promise: result.objective };
  });
  const replanned = useOutcome((signal) => {
    const { problem, progress, step } = followed.value ?? {};
    return step?.keepsPromise === false && problem!.open.length > 0 ? replan(problem!, progress!, signal) : undefined;
  });

  return computed(() => {
    if (!followed.value) return undefined;
    const { problem, step: asPlanned, promise } = followed.value;
    const rest = replanned.value;
    const step =
      rest && hasPolicy(rest.result) ? nextStep(rest.problem, rest.result, progressOf(rest.problem)) : asPlanned;
    const hasLeftPolicy = !asPlanned.keepsPromise;
    return {
      step,
      promise: hasLeftPolicy ? rest?.result.objective : promise,
      hasLeftPolicy,
      schedule: scheduleAfter(problem, step),
    };
  });
}
