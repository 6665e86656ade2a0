<script setup lang="ts">
import { TONE_ICONS } from './tone-icons.ts';
import type { Tone } from './types.ts';

const { tone = 'neutral' } = defineProps<{ tone?: Tone }>();
</script>

<template>
  <div class="ui-banner" :data-tone="tone" :role="tone === 'danger' ? 'alert' : 'status'">
    <component :is="TONE_ICONS[tone]" :size="16" aria-hidden="true" />
    <div class="spacer"><slot /></div>
    <slot name="actions" />
  </div>
</template>

<style>
.ui-banner {
  display: flex;
  flex: none;
  align-items: center;
  gap: 8px;
  min-height: 38px;
  padding: 6px 12px;
  border-radius: var(--radius);
  background: var(--tone-soft);
  overflow-wrap: anywhere;

  > svg {
    color: var(--tone);
  }
}
</style>
