<script setup lang="ts">
import { computed } from 'vue';
import { parseLocal } from '../../../solver/time/clock.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiInput, UiNumber } from '../../ui/index.ts';

/** A date-time field changes with every digit. With `lazy`, the model changes only on Enter or on leaving it. */
const { lazy } = defineProps<{ lazy?: boolean }>();
/** Minutes since the plan's start. Left untouched, it keeps the seconds that the field does not show. */
const minutes = defineModel<number>({ required: true });
const workspace = useWorkspace();

const clock = computed(() => workspace.problem!.clock);
const shown = computed(() => clock.value.toLocal(minutes.value).slice(0, 16));

function commit(text: string): void {
  const wall = parseLocal(text);
  // While a year is being typed it reads 0002, then 0020 and 0202.
  if (wall !== undefined && text !== shown.value && text >= '1970') minutes.value = clock.value.fromWall(wall);
}

function commitField(event: Event): void {
  commit((event.target as HTMLInputElement).value);
}
</script>

<template>
  <UiInput
    v-if="clock.hasStart"
    type="datetime-local"
    :model-value="shown"
    @update:model-value="lazy || commit($event)"
    @blur="commitField"
    @keydown.enter="commitField"
  />
  <UiNumber v-else :model-value="minutes" unit="min" @update:model-value="minutes = $event ?? minutes" />
</template>
