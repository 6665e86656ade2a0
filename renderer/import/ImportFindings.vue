<script setup lang="ts">
import { formatCount } from '../format/numbers.ts';
import { UiBanner } from '../ui/index.ts';

defineProps<{ errors: string[]; warnings: string[] }>();
</script>

<template>
  <UiBanner v-if="errors.length > 0" tone="danger">
    <strong>{{ formatCount(errors.length, 'thing') }} to mend before anything is imported</strong>
    <ul tabindex="0" aria-label="Errors">
      <li v-for="error in errors" :key="error">{{ error }}</li>
    </ul>
  </UiBanner>
  <UiBanner v-else-if="warnings.length > 0" tone="warning">
    <ul tabindex="0" aria-label="Warnings">
      <li v-for="warning in warnings" :key="warning">{{ warning }}</li>
    </ul>
  </UiBanner>
</template>

<style scoped>
ul {
  display: grid;
  gap: 2px;
  max-height: 96px;
  padding: 0;
  overflow: auto;
  overflow-wrap: anywhere;
  list-style: none;
}
</style>
