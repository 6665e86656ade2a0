<script setup lang="ts">
import { CircleCheck, Move } from 'lucide-vue-next';
import { ref } from 'vue';
import type { Placement } from '../../../../solver/schedule/reports/placements.ts';
import { useNavigation } from '../../../stores/navigation.ts';
import { UiButton, UiField } from '../../../ui/index.ts';
import { pinStartAt } from '../editing.ts';
import MomentInput from '../MomentInput.vue';
import ProgressDialog from '../replan/ProgressDialog.vue';
import PinBoxes from './PinBoxes.vue';

const { placement } = defineProps<{ placement: Placement }>();
const emit = defineEmits<{ move: [] }>();
const navigation = useNavigation();
const recording = ref(false);
const refusal = ref<string>();
</script>

<template>
  <PinBoxes :placements="[placement]" />
  <UiField v-if="placement.operation.pinnedStart > -Infinity" label="Pinned start" :error="refusal">
    <MomentInput
      :model-value="placement.operation.pinnedStart"
      @update:model-value="refusal = pinStartAt(placement, $event)"
    />
  </UiField>
  <div class="row wrap">
    <UiButton v-if="!placement.operation.actual" size="small" :icon="Move" @click="emit('move')">Move</UiButton>
    <UiButton size="small" :icon="CircleCheck" @click="recording = true">Progress…</UiButton>
    <UiButton size="small" variant="ghost" @click="navigation.go('jobs', { job: placement.entry.job })"
      >Edit job</UiButton
    >
  </div>
  <ProgressDialog v-if="recording" :placement @close="recording = false" />
</template>
