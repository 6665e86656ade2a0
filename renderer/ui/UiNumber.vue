<script setup lang="ts">
import { nextTick, ref, watch } from 'vue';
import { useField } from './field.ts';

defineOptions({ inheritAttrs: false });
const { modelValue, min, max, step } = defineProps<{
  modelValue?: number;
  min?: number;
  max?: number;
  step?: number;
  unit?: string;
}>();
const emit = defineEmits<{ 'update:modelValue': [value: number | undefined] }>();
const field = useField();
const text = ref<number | string>(modelValue ?? '');
watch(
  () => modelValue,
  (value) => (text.value = value ?? ''),
);

async function commit(event: Event): Promise<void> {
  const input = event.target as HTMLInputElement;
  if (!input.validity.badInput) {
    const typed = step === 1 ? Math.round(input.valueAsNumber) : input.valueAsNumber;
    emit(
      'update:modelValue',
      input.value === '' ? undefined : Math.min(max ?? Infinity, Math.max(min ?? -Infinity, typed)),
    );
  }
  // What was typed may have been clamped or refused, leaving the model as it was.
  await nextTick();
  text.value = modelValue ?? '';
}
</script>

<template>
  <span class="control ui-number" :class="$attrs.class" :style="$attrs.style as string">
    <input
      v-bind="{ ...field, ...$attrs, class: undefined, style: undefined }"
      v-model="text"
      type="number"
      :min
      :max
      :step="step ?? 'any'"
      @change="commit"
    />
    <span v-if="unit" class="muted" aria-hidden="true">{{ unit }}</span>
  </span>
</template>

<style>
.ui-number {
  display: inline-flex;
  align-items: center;
  gap: 4px;
  white-space: nowrap;

  > input {
    flex: 1;
    width: 56px;
    min-width: 0;
    height: 100%;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    font-variant-numeric: tabular-nums;
  }
}
</style>
