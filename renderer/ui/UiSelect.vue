<script setup lang="ts" generic="Value">
import { useField } from './field.ts';
import type { Option } from './types.ts';

defineProps<{ options: readonly Option<Value>[] }>();
const model = defineModel<Value>({ required: true });
const field = useField();
</script>

<template>
  <select v-model="model" class="control ui-select" v-bind="field">
    <option v-for="(option, index) in options" :key="index" :value="option.value" :disabled="option.disabled">
      {{ option.label }}
    </option>
  </select>
</template>

<style>
.control.ui-select {
  padding-right: 26px;
  appearance: none;
  background: var(--surface)
    url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24' fill='none' stroke='%23848c9b' stroke-width='2.5' stroke-linecap='round' stroke-linejoin='round'%3E%3Cpath d='m6 9 6 6 6-6'/%3E%3C/svg%3E")
    no-repeat right 7px center / 14px;
  text-overflow: ellipsis;
  cursor: pointer;
}
</style>
