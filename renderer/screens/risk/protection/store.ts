import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { isEqual } from '../../../../service/model/patch.ts';
import { goalKindOf } from '../../../../solver/plan/goal.ts';
import type { Plan } from '../../../../solver/plan/schema.ts';
import { measureAtRisk } from '../../../../solver/risk/measure.ts';
import { isCancelled } from '../../../host/api.ts';
import { useSetting } from '../../../stores/settings.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { type CurvePoint, traceCurve } from './curve.ts';

/** The price of protection. It outlives the screen, and holds for every scenario with the same data and measure. */
export const useProtection = defineStore('protection', () => {
  const workspace = useWorkspace();
  const seconds = useSetting('protection.seconds', 3);
  const curve = shallowRef<{ plan: Plan; points: CurvePoint[] }>();
  const controller = shallowRef<AbortController>();

  const essence = (plan: Plan): unknown => ({ ...plan, goal: [measureAtRisk(plan), plan.goal?.outcomes] });
  const isCurrent = computed(
    () => curve.value !== undefined && isEqual(essence(curve.value.plan), essence(workspace.plan)),
  );

  async function trace(): Promise<void> {
    const { plan, result, outOfDate } = workspace;
    const known =
      goalKindOf(plan.goal) === 'nominal' && !outOfDate && result?.schedule && result.measures ? result : undefined;
    stop();
    const own = (controller.value = new AbortController());
    curve.value = { plan, points: [] };
    try {
      for await (const point of traceCurve(plan, known, seconds.value, own.signal)) {
        if (own.signal.aborted) break;
        curve.value = { plan, points: [...curve.value.points, point] };
      }
    } catch (error) {
      if (!isCancelled(error)) throw error;
    } finally {
      if (controller.value === own) controller.value = undefined;
    }
  }

  function stop(): void {
    controller.value?.abort();
  }

  return {
    seconds,
    points: computed(() => (isCurrent.value ? curve.value!.points : [])),
    isRunning: computed(() => isCurrent.value && controller.value !== undefined),
    trace,
    stop,
  };
});
