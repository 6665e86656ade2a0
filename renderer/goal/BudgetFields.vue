<script setup lang="ts">
import { computed } from 'vue';
import type { Plan, PlanBudget } from '../../solver/plan/schema.ts';
import { formatCount } from '../format/numbers.ts';
import LengthInput from '../grid/LengthInput.vue';
import { UiCheckbox, UiField, UiNumber } from '../ui/index.ts';
import { compact } from './choices.ts';
import { exposureOf } from './exposure.ts';

const { plan } = defineProps<{ plan: Plan }>();
const budget = defineModel<PlanBudget>({ required: true });

const exposure = computed(() => exposureOf(plan));
const listed = computed(() => plan.goal?.outcomes?.length ?? 0);
const limitsOverruns = computed(() => exposure.value.overruns && listed.value === 0);
const step = computed(() => (budget.value.partial ? undefined : 1));
const caps = computed(() => new Map(Object.entries(budget.value.perMachine ?? {})));
const startsOpen = caps.value.size > 0 || budget.value.partial || budget.value.totalDelay !== undefined;

function change(fields: PlanBudget): void {
  budget.value = compact({ ...budget.value, ...fields });
}

function setCap(machine: string, cap: number | undefined): void {
  const changed = new Map(caps.value);
  if (cap === undefined) changed.delete(machine);
  else changed.set(machine, cap);
  change({ perMachine: changed.size > 0 ? Object.fromEntries(changed) : undefined });
}
</script>

<template>
  <div class="stack">
    <p v-if="listed > 0" class="small muted">
      The plan lists {{ formatCount(listed, 'outcome') }}, which take the place of overruns.
    </p>
    <div class="pair">
      <UiField v-if="limitsOverruns" label="Overruns, at most">
        <UiNumber
          :model-value="budget.overruns"
          :min="0"
          :step
          placeholder="All"
          @update:model-value="change({ overruns: $event })"
        />
      </UiField>
      <UiField v-if="exposure.delays" label="Late deliveries, at most">
        <UiNumber
          :model-value="budget.lateReleases"
          :min="0"
          :step="1"
          placeholder="All"
          @update:model-value="change({ lateReleases: $event })"
        />
      </UiField>
    </div>
    <p
      v-if="exposure.delays && (budget.lateReleases ?? 0) > 1 && (plan.goal?.minimize ?? 'makespan') === 'makespan'"
      class="small muted"
    >
      The worst finish comes from one late delivery, so allowing more changes nothing.
    </p>
    <details v-if="limitsOverruns || exposure.delays" :open="startsOpen">
      <summary class="small muted">Finer limits</summary>
      <div class="stack">
        <UiField v-if="exposure.delays" label="Delay of all deliveries together, at most">
          <LengthInput
            :model-value="budget.totalDelay"
            placeholder="No limit"
            @update:model-value="change({ totalDelay: $event })"
          />
        </UiField>
        <template v-if="limitsOverruns">
          <UiCheckbox
            :model-value="budget.partial"
            label="Count in shares: two half overruns make one"
            @update:model-value="change({ partial: $event || undefined })"
          />
          <div class="pair machines" role="group" aria-label="Overruns on each machine, at most">
            <UiField v-for="{ id } in plan.machines" :key="id" :label="`Overruns on ${id}`">
              <UiNumber
                :model-value="caps.get(id)"
                :min="0"
                :step
                placeholder="No limit"
                @update:model-value="setCap(id, $event)"
              />
            </UiField>
          </div>
        </template>
      </div>
    </details>
  </div>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px 12px;
}

.machines {
  max-height: 172px;
  overflow: auto;
}

summary {
  width: fit-content;
  cursor: pointer;
}

details > div {
  margin-top: 8px;
}
</style>
