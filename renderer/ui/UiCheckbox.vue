<script setup lang="ts">
defineProps<{ label: string; disabled?: boolean; hideLabel?: boolean }>();
const model = defineModel<boolean>({ default: false });
</script>

<template>
  <label class="ui-checkbox" :class="{ muted: disabled }">
    <input v-model="model" type="checkbox" :disabled />
    <span :class="{ 'visually-hidden': hideLabel }">{{ label }}</span>
  </label>
</template>

<style scoped>
.ui-checkbox {
  position: relative;
  display: inline-flex;
  align-items: center;
  gap: 8px;
  min-height: 24px;
  vertical-align: middle;
  cursor: pointer;
}

input {
  flex: none;
  width: 15px;
  height: 15px;
  margin: 0;
  cursor: inherit;
}
</style>
