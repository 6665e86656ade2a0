<script setup lang="ts">
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui';

const { align = 'start' } = defineProps<{ label: string; align?: 'start' | 'center' | 'end' }>();
const open = defineModel<boolean>('open', { default: false });
</script>

<template>
  <PopoverRoot v-model:open="open">
    <PopoverTrigger as-child><slot name="trigger" /></PopoverTrigger>
    <PopoverPortal>
      <PopoverContent
        class="floating-panel ui-popover"
        :aria-label="label"
        :align
        :side-offset="6"
        :collision-padding="12"
      >
        <slot />
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style>
.ui-popover {
  max-height: var(--reka-popover-content-available-height);
  padding: 14px;
  overflow: auto;
}
</style>
