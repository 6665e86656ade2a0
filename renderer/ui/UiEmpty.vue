<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon?: Component; title: string; text?: string }>();
</script>

<template>
  <div class="ui-empty">
    <div v-if="icon" class="emblem"><component :is="icon" :size="22" aria-hidden="true" /></div>
    <h2>{{ title }}</h2>
    <p v-if="text" class="muted">{{ text }}</p>
    <div v-if="$slots.default" class="row next"><slot /></div>
  </div>
</template>

<style scoped>
.ui-empty {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 6px;
  padding: 40px 24px;
  text-align: center;
}

.emblem {
  display: grid;
  place-items: center;
  width: 48px;
  height: 48px;
  margin-bottom: 8px;
  border-radius: 14px;
  color: var(--accent);
  background: var(--accent-soft);
}

p {
  max-width: 440px;
  text-wrap: pretty;
}

.next {
  flex-wrap: wrap;
  justify-content: center;
  margin-top: 12px;
}
</style>
