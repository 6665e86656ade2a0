<script setup lang="ts">
import { computed } from 'vue';
import { savePlanField } from '../../editing/edits.ts';
import { numberCodec, TypedInput, withField } from '../../grid/index.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiCard, UiCheckbox, UiField } from '../../ui/index.ts';

const countCodec = numberCodec({ above: 0, whole: true });
const workspace = useWorkspace();
const workers = computed(() => workspace.plan.workers);
</script>

<template>
  <div class="plant-form stack">
    <UiCard
      title="The worker pool"
      hint="For work that goes faster with more hands. Optimizing decides how many go to each job."
    >
      <UiField
        label="Workers in the pool"
        hint="Then give the jobs a “Duration by workers”, such as 60; 35; 25 for one, two and three."
      >
        <TypedInput
          class="plant-field"
          placeholder="No pool"
          :codec="countCodec"
          :model-value="workers?.count"
          @update:model-value="
            savePlanField('Edit workers', 'workers', $event === undefined ? undefined : { ...workers, count: $event })
          "
        />
      </UiField>
      <UiCheckbox
        label="Each machine keeps one crew size throughout"
        :disabled="!workers"
        :model-value="workers?.fixed ?? false"
        @update:model-value="
          savePlanField('Edit workers', 'workers', withField(workers!, 'fixed', $event || undefined))
        "
      />
    </UiCard>
  </div>
</template>
