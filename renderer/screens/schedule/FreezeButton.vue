<script setup lang="ts">
import { PinOff, Snowflake } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { formatCount } from '../../format/numbers.ts';
import { useSetting } from '../../stores/settings.ts';
import { useWorkspace } from '../../stores/workspace.ts';
import { UiButton, UiField, UiNumber, UiPopover } from '../../ui/index.ts';
import { freeze, unpinOperations } from './editing.ts';

const USUAL_HOURS = 4;
const workspace = useWorkspace();
const open = ref(false);
const hours = useSetting('schedule.freezeHours', USUAL_HOURS);
const pinned = computed(() => workspace.problem?.open.filter(({ source }) => source.pin) ?? []);

function closing(action: () => void): void {
  action();
  open.value = false;
}
</script>

<template>
  <UiPopover v-model:open="open" label="Freeze" align="end">
    <template #trigger><UiButton :icon="Snowflake">Freeze</UiButton></template>
    <form class="stack" @submit.prevent="closing(() => freeze(hours))">
      <UiField
        label="Freeze the next"
        :hint="`Pins the machine and start of all that starts before ${workspace.dates.moment((workspace.problem?.now ?? 0) + hours * 60)}.`"
      >
        <UiNumber :model-value="hours" :min="0" unit="hours" @update:model-value="hours = $event ?? USUAL_HOURS" />
      </UiField>
      <UiButton variant="primary" type="submit">Freeze these hours</UiButton>
      <UiButton v-if="pinned.length > 0" :icon="PinOff" @click="closing(() => unpinOperations(pinned))">
        Remove {{ formatCount(pinned.length, 'pin') }}
      </UiButton>
    </form>
  </UiPopover>
</template>

<style scoped>
form {
  width: 230px;
}
</style>
