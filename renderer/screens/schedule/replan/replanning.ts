import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { runTime } from '../../../../solver/plan/lengths.ts';
import type { Problem } from '../../../../solver/plan/problem.ts';
import type { Result, Schedule } from '../../../../solver/plan/result.ts';
import { changesBetween } from '../../../../solver/schedule/reports/changes.ts';
import { overtakenPins, unpin } from '../../../../solver/schedule/editing/pins.ts';
import { useRuns } from '../../../stores/runs.ts';
import { useSetting } from '../../../stores/settings.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { changePlan } from '../editing.ts';

export type Disturbance = 'least' | 'balanced' | 'free';

/** What a move must gain, as a multiple of what is worth a move at all. */
const PRICES: Record<Disturbance, number> = { least: 50, balanced: 1, free: 0 };

/** A gain that is worth telling the floor about one change: a small share of a typical run, in the goal's unit. */
function worthOneMove({ goal, open }: Problem): number {
  if (goal.measure === 'missChance') return 0.002;
  if (goal.measure === 'lateJobs') return 0.1;
  const runs = open.flatMap((operation) =>
    operation.machines.slice(0, 1).map((machine) => runTime(operation, machine)),
  );
  const meanRun = runs.reduce((sum, run) => sum + run, 0) / runs.length || 1;
  const isSum = goal.measure === 'tardiness' || goal.measure === 'completion';
  return Number((meanRun * (isSum ? 0.1 : 0.02)).toPrecision(1));
}

export const useReplanning = defineStore('replanning', () => {
  const workspace = useWorkspace();
  const runs = useRuns();
  const disturbance = useSetting<Disturbance>('schedule.disturbance', 'balanced');
  const last = shallowRef<{ before: Schedule; result: Result }>();

  const stability = computed(() => PRICES[disturbance.value] * worthOneMove(workspace.problem!));
  const overtaken = computed(() =>
    workspace.outOfDate ? overtakenPins(workspace.problem!, workspace.result!.schedule!) : [],
  );
  /** What the last replan changed, for as long as its answer is the one on screen. */
  const changes = computed(() => {
    const { problem, result, outOfDate } = workspace;
    const isShown = problem && !outOfDate && result?.schedule && result.schedule === last.value?.result.schedule;
    return isShown ? changesBetween(problem, last.value!.before, result.schedule!) : undefined;
  });

  async function replan(releasePins: boolean): Promise<void> {
    const before = workspace.result!.schedule!;
    last.value = undefined;
    if (releasePins && overtaken.value.length > 0)
      changePlan('Unpin', unpin(workspace.problem!, overtaken.value, ['machine', 'start']));
    const result = await runs.optimize({ from: before, stability: stability.value });
    if (result) last.value = { before, result };
  }

  return { disturbance, stability, overtaken, changes, replan };
});
