import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { hasCode } from '../../../../service/rpc/errors.ts';
import type { Result } from '../../../../solver/plan/result.ts';
import type { Plan } from '../../../../solver/plan/schema.ts';
import { runTask } from '../../../host/api.ts';
import { resized, type Resource } from './steps.ts';

export interface SweepRequest {
  resource: Resource;
  from: number;
  to: number;
  /** The machine or server that added ones are like. */
  model: string;
  seconds: number;
}

export interface SweepStep {
  count: number;
  plan?: Plan;
  result?: Result;
  /** Why it has no answer. */
  obstacle?: string;
}

/** The latest sweep. It carries on while the planner looks at other screens. */
export const useSweep = defineStore('sweep', () => {
  const latest = shallowRef<{ plan: Plan; request: SweepRequest }>();
  const steps = shallowRef<SweepStep[]>([]);
  const controller = shallowRef<AbortController>();

  async function solveStep(plan: Plan, request: SweepRequest, count: number, signal: AbortSignal): Promise<SweepStep> {
    const changed = resized(plan, request.resource, count, request.model);
    if (!changed) return { count, obstacle: 'Some jobs would have no machine that can run them.' };
    // Starting from the step before, one more never looks worse merely because its search was unlucky.
    const from = steps.value.findLast(({ result }) => result?.schedule)?.result?.schedule;
    try {
      const result = await runTask('solve', { plan: changed, options: { seconds: request.seconds, from } }, { signal });
      return { count, plan: changed, result, obstacle: result.reasons?.[0] };
    } catch (error) {
      if (hasCode(error, 'input')) return { count, obstacle: (error as Error).message.split('\n')[0] };
      throw error;
    }
  }

  async function start(plan: Plan, request: SweepRequest): Promise<void> {
    if (controller.value) return;
    const { signal } = (controller.value = new AbortController());
    latest.value = { plan, request };
    steps.value = [];
    try {
      for (let count = request.from; count <= request.to; count++) {
        const step = await solveStep(plan, request, count, signal);
        steps.value = [...steps.value, step];
      }
    } finally {
      controller.value = undefined;
    }
  }

  return { latest, steps, running: computed(() => !!controller.value), start, stop: () => controller.value?.abort() };
});
