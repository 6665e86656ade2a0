<script setup lang="ts">
import { computed } from 'vue';
import type { Instant } from '../../../solver/plan/schema.ts';
import InstantInput from '../../grid/InstantInput.vue';
import { useWorkspace } from '../../stores/workspace.ts';

/** The editors' date field, for a moment that is required and is held in minutes since the plan's start. */
const minutes = defineModel<number>({ required: true });
const workspace = useWorkspace();

const clock = computed(() => workspace.problem!.clock);

function commit(instant: Instant | undefined): void {
  if (instant !== undefined) minutes.value = clock.value.minutes(instant);
}
</script>

<template>
  <InstantInput :model-value="clock.toInstant(minutes)" @update:model-value="commit" />
</template>
