<script setup lang="ts">
import { ref, watch } from 'vue';
import { useField } from './field.ts';

/** Without `live`, the model changes on Enter or on leaving, so that one entry is one edit. */
const { live, modelValue = '' } = defineProps<{ modelValue?: string; live?: boolean }>();
const emit = defineEmits<{ 'update:modelValue': [value: string] }>();
const field = useField();
const text = ref(modelValue);
watch(
  () => modelValue,
  (value) => (text.value = value),
);

function onInput(event: Event): void {
  text.value = (event.target as HTMLInputElement).value;
  if (live) commit();
}

function commit(): void {
  if (text.value !== modelValue) emit('update:modelValue', text.value);
}
</script>

<template>
  <input
    class="control"
    v-bind="field"
    :value="text"
    autocomplete="off"
    spellcheck="false"
    @input="onInput"
    @change="commit"
  />
</template>
