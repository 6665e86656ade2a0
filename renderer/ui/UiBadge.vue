<script setup lang="ts">
import type { Component } from 'vue';
import type { Tone } from './types.ts';

const { tone = 'neutral' } = defineProps<{ tone?: Tone; icon?: Component }>();
</script>

<template>
  <span class="ui-badge" :data-tone="tone">
    <component :is="icon" v-if="icon" :size="12" aria-hidden="true" />
    <slot />
  </span>
</template>

<style>
.ui-badge {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 4px;
  height: 20px;
  padding: 0 7px;
  border-radius: 10px;
  font-size: 11.5px;
  font-weight: 500;
  color: var(--tone);
  background: var(--tone-soft);
  white-space: nowrap;
}
</style>
