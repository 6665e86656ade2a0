<script setup lang="ts">
/** `value` is a share, from 0 to 1. */
defineProps<{ value: number; label: string }>();
</script>

<template>
  <div class="ui-progress" role="progressbar" :aria-label="label" :aria-valuenow="Math.round(Math.min(1, value) * 100)">
    <div :style="{ scale: `${Math.min(1, value)} 1` }" />
  </div>
</template>

<style>
.ui-progress {
  min-width: 60px;
  height: 4px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--border);

  > div {
    height: 100%;
    background: var(--accent-fill);
    transform-origin: left;
    transition: scale 0.25s linear;
  }
}
</style>
