<script setup lang="ts">
import { computed } from 'vue';
import type { PinPart } from '../../../../solver/schedule/editing/pins.ts';
import type { Placement } from '../../../../solver/schedule/reports/placements.ts';
import { UiCheckbox } from '../../../ui/index.ts';
import { pinOperations, unpinOperations } from '../editing.ts';

const { placements } = defineProps<{ placements: Placement[] }>();

const PARTS: PinPart[] = ['machine', 'start'];
const open = computed(() => placements.map(({ operation }) => operation).filter(({ actual }) => !actual));
</script>

<template>
  <div v-if="open.length > 0" class="row pins">
    <UiCheckbox
      v-for="part in PARTS"
      :key="part"
      :label="`Pin ${part}`"
      :model-value="open.every(({ source }) => source.pin?.[part] !== undefined)"
      @update:model-value="($event ? pinOperations : unpinOperations)(open, [part])"
    />
  </div>
</template>

<style scoped>
.pins {
  gap: 16px;
}
</style>
