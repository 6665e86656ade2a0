import { computed, type ComputedRef, type Ref } from 'vue';
import type { SwapAdvice } from '../../../solver/methods/swaps/advice.ts';
import { runTask } from '../../host/api.ts';
import { useRuns } from '../../stores/runs.ts';
import { type Answered, useOutcome } from '../answered.ts';

/** The published order, and its worst day once the search has settled on it. */
export function useWorstDay(answered: Answered): { order: ComputedRef<string[]>; worst: Ref<SwapAdvice | undefined> } {
  const runs = useRuns();
  const order = computed(() => (answered.result.schedule ?? []).map(({ job }) => job));
  const worst = useOutcome((signal) =>
    runs.running ? undefined : runTask('worstSwapDay', { plan: answered.problem.plan, order: order.value }, { signal }),
  );
  return { order, worst };
}
