import { computed, type ComputedRef, shallowRef, watch } from 'vue';
import type { Problem } from '../../../solver/plan/problem.ts';
import type { Schedule } from '../../../solver/plan/result.ts';
import type { Plan } from '../../../solver/plan/schema.ts';
import { useRuns } from '../../stores/runs.ts';
import { useWorkspace } from '../../stores/workspace.ts';

/** A report, with the plan and the schedule that it is about. */
export interface Analysis<Report> {
  problem: Problem;
  schedule: Schedule;
  report: Report;
}

export interface AnalysisState<Report> {
  /** The latest one; while `isBusy`, it is about to be replaced. */
  analysis?: Analysis<Report>;
  error?: string;
  isBusy: boolean;
}

/** Analyses the open scenario's schedule, and again whenever it or the options change. It waits for a run to end. */
export function useAnalysis<Options, Report>(
  options: () => Options,
  analyse: (input: Options & { plan: Plan; schedule: Schedule }, signal: AbortSignal) => Promise<Report>,
): ComputedRef<AnalysisState<Report>> {
  const workspace = useWorkspace();
  const runs = useRuns();
  const state = shallowRef<AnalysisState<Report>>({ isBusy: false });

  watch(
    [() => workspace.problem, () => (runs.running ? undefined : workspace.result?.schedule), computed(options)],
    async ([problem, schedule, chosen], _, onCleanup) => {
      if (!problem || !schedule) return void (state.value = { isBusy: false });
      const controller = new AbortController();
      onCleanup(() => controller.abort());
      state.value = { analysis: state.value.analysis, isBusy: true };
      const outcome = await analyse({ ...chosen, plan: problem.plan, schedule }, controller.signal).then(
        (report) => ({ analysis: { problem, schedule, report } }),
        (error: Error) => ({ error: error.message }),
      );
      if (!controller.signal.aborted) state.value = { ...outcome, isBusy: false };
    },
    { immediate: true },
  );
  return computed(() => state.value);
}
