<script setup lang="ts">
import { ChevronDown } from 'lucide-vue-next';

defineProps<{ kind: string; name?: string }>();
</script>

<template>
  <button :aria-label="`${kind}: ${name}`" :title="`${kind}: ${name}`">
    <span class="truncate">{{ name }}</span>
    <slot />
    <ChevronDown class="muted" :size="14" aria-hidden="true" />
  </button>
</template>

<style scoped>
button {
  display: flex;
  align-items: center;
  gap: 5px;
  min-width: 0;
  height: var(--control-height);
  padding: 0 6px 0 8px;
  border-radius: var(--radius);
  font-weight: 550;

  &:hover,
  &[aria-expanded='true'] {
    background: var(--border);
  }
}
</style>
