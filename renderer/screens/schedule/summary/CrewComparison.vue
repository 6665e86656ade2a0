<script lang="ts">
const solved = new WeakMap<Plan, Result>();
</script>

<script setup lang="ts">
import { computed, shallowRef, watchEffect } from 'vue';
import type { Result } from '../../../../solver/plan/result.ts';
import type { Plan } from '../../../../solver/plan/schema.ts';
import { formatObjective } from '../../../format/goal.ts';
import { isCancelled } from '../../../host/api.ts';
import { useRuns } from '../../../stores/runs.ts';
import { useWorkspace } from '../../../stores/workspace.ts';
import { UiButton } from '../../../ui/index.ts';
import { sideSolve } from './side-solve.ts';

const workspace = useWorkspace();
const runs = useRuns();
const other = shallowRef<Result>();

const isFixed = computed(() => workspace.problem!.fixedCrews);
const otherPlan = computed<Plan>(() => ({
  ...workspace.plan,
  workers: { ...workspace.plan.workers!, fixed: !isFixed.value },
}));
const fixed = computed(() => (isFixed.value ? workspace.result : other.value));
const flexible = computed(() => (isFixed.value ? other.value : workspace.result));
const crews = computed(() => {
  const sizes = new Map(
    fixed.value?.schedule?.flatMap(({ machine, workers }) => (workers ? [[machine, workers] as const] : [])),
  );
  return [...sizes].map(([machine, workers]) => `${machine} ${workers}`).join(', ');
});
const gain = computed(() => (fixed.value?.objective ?? NaN) - (flexible.value?.objective ?? NaN));

watchEffect(async (onCleanup) => {
  const { plan } = workspace;
  other.value = solved.get(plan);
  if (solved.has(plan) || runs.running) return;
  const solving = new AbortController();
  onCleanup(() => solving.abort());
  try {
    solved.set(plan, (other.value = await sideSolve(otherPlan.value, undefined, solving.signal)));
  } catch (error) {
    if (!isCancelled(error)) throw error;
  }
});

function valueOf(result: Result | undefined): string {
  if (!result) return 'working…';
  if (result.objective !== undefined) return formatObjective(workspace.plan.goal, result.objective, workspace.dates);
  return result.status === 'infeasible' ? 'not possible' : 'none found';
}

function openOther(): Promise<string> {
  return workspace.createScenario({
    name: isFixed.value ? 'Flexible crews' : 'Fixed crews',
    plan: otherPlan.value,
    result: other.value,
  });
}
</script>

<template>
  <section aria-label="Crews">
    <h2>Moving workers between machines</h2>
    <dl class="facts">
      <dt>Flexible crews</dt>
      <dd>
        <component :is="isFixed ? 'span' : 'strong'">{{ valueOf(flexible) }}</component>
      </dd>
      <dt>Fixed crews</dt>
      <dd>
        <component :is="isFixed ? 'strong' : 'span'">{{ valueOf(fixed) }}</component>
      </dd>
    </dl>
    <p v-if="crews" class="small muted">
      <template v-if="gain > 0">Moving them gains {{ formatObjective(workspace.plan.goal, gain) }}.</template>
      The fixed crews: {{ crews }}.
    </p>
    <div v-if="other?.schedule" class="row">
      <UiButton size="small" @click="openOther">Open with {{ isFixed ? 'flexible' : 'fixed' }} crews</UiButton>
    </div>
  </section>
</template>
