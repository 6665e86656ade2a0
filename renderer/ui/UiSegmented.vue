<script setup lang="ts" generic="Value">
import { useId } from 'vue';
import type { Option } from './types.ts';

defineProps<{ options: readonly Option<Value>[]; label: string }>();
const model = defineModel<Value>({ required: true });
const name = useId();
</script>

<template>
  <div class="ui-segmented" role="radiogroup" :aria-label="label">
    <label v-for="option in options" :key="option.label">
      <input v-model="model" type="radio" :name :value="option.value" :disabled="option.disabled" />
      {{ option.label }}
    </label>
  </div>
</template>

<style scoped>
.ui-segmented {
  display: inline-flex;
  flex: none;
  width: fit-content;
  height: var(--control-height);
  padding: 2px;
  border-radius: calc(var(--radius) + 1px);
  background: var(--hover);
}

label {
  position: relative;
  display: flex;
  align-items: center;
  padding: 0 10px;
  border-radius: calc(var(--radius) - 1px);
  font-weight: 500;
  color: var(--text-muted);
  white-space: nowrap;

  &:has(:checked) {
    color: var(--text);
    background: light-dark(var(--surface), var(--border-strong));
    box-shadow: var(--shadow-small);
  }

  &:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }

  &:has(:disabled) {
    opacity: 0.45;
  }
}

input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0;
  cursor: pointer;
}
</style>
