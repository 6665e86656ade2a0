<script setup lang="ts">
import { computed } from 'vue';
import { savePlanField } from '../../editing/edits.ts';
import { startCodec, zoneCodec } from '../../editing/time-zones.ts';
import { InstantInput, textCodec, TypedInput } from '../../grid/index.ts';
import { useProblems } from '../../problems/problems.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiCard, UiCheckbox, UiField } from '../../ui/index.ts';

const workspace = useWorkspace();
const problems = useProblems();
const plan = computed(() => workspace.plan);

const problemWith = (field: string): string | undefined =>
  problems.value.find(({ path }) => path[0] === field)?.message;
</script>

<template>
  <div class="plant-form stack">
    <UiCard title="Time">
      <UiField
        label="The plan starts"
        hint="Without a start the plan has no dates, only hours and minutes."
        :error="problemWith('start')"
      >
        <TypedInput
          class="plant-field"
          placeholder="No dates"
          :codec="startCodec(plan)"
          :model-value="plan.start"
          @update:model-value="savePlanField('Change start', 'start', $event)"
        />
      </UiField>
      <UiField label="Now" hint="Nothing that has not started is planned before this." :error="problemWith('now')">
        <InstantInput
          class="plant-field"
          placeholder="The start"
          :model-value="plan.now"
          @update:model-value="savePlanField('Change now', 'now', $event)"
        />
      </UiField>
      <UiField
        label="Time zone"
        hint="The plant’s own. Every date is typed and shown in it, wherever this PC is."
        :error="problemWith('timeZone')"
      >
        <TypedInput
          class="plant-field"
          placeholder="UTC"
          :codec="zoneCodec"
          :model-value="plan.timeZone"
          @update:model-value="savePlanField('Change time zone', 'timeZone', $event)"
        />
      </UiField>
    </UiCard>
    <UiCard title="Flow line">
      <UiCheckbox
        label="Every machine runs the jobs in the same order"
        :model-value="plan.sameOrder ?? false"
        @update:model-value="savePlanField('Change flow line', 'sameOrder', $event || undefined)"
      />
    </UiCard>
    <UiCard>
      <UiField label="Name in exported files">
        <TypedInput
          class="plant-field"
          :codec="textCodec"
          :model-value="plan.name"
          @update:model-value="savePlanField('Rename plan', 'name', $event)"
        />
      </UiField>
    </UiCard>
  </div>
</template>
