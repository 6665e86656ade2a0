<script setup lang="ts" generic="Row">
import { Columns3 } from 'lucide-vue-next';
import { computed } from 'vue';
import { UiButton, UiCheckbox, UiPopover } from '../ui/index.ts';
import type { ColumnChoice } from './column-choice.ts';

const { choice } = defineProps<{ choice: ColumnChoice<Row> }>();
const shown = computed(() => choice.shown.value.map(({ key }) => key));
</script>

<template>
  <UiPopover label="Columns" align="end">
    <template #trigger><UiButton variant="ghost" :icon="Columns3">Columns</UiButton></template>
    <div class="groups">
      <fieldset v-for="{ title, columns } in choice.groups.value" :key="title">
        <legend class="small muted">{{ title }}</legend>
        <UiCheckbox
          v-for="{ key, label, hint } in columns"
          :key
          :label
          :title="hint"
          :disabled="key === shown[0]"
          :model-value="shown.includes(key)"
          @update:model-value="choice.choose(key, $event)"
        />
      </fieldset>
    </div>
  </UiPopover>
</template>

<style scoped>
.groups {
  display: grid;
  grid-template-columns: repeat(3, auto);
  gap: 16px 24px;
  white-space: nowrap;
}

fieldset {
  display: flex;
  flex-direction: column;
  gap: 4px;
  margin: 0;
  padding: 0;
  border: 0;
}

legend {
  padding: 0 0 4px;
}
</style>
