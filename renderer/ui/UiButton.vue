<script setup lang="ts">
import { LoaderCircle } from 'lucide-vue-next';
import type { Component } from 'vue';

const {
  variant = 'secondary',
  size = 'normal',
  type = 'button',
} = defineProps<{
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
  size?: 'small' | 'normal' | 'large';
  type?: 'button' | 'submit';
  icon?: Component;
  /** The name of a button that shows only an icon. */
  label?: string;
  busy?: boolean;
  disabled?: boolean;
}>();

const ICON_SIZES = { small: 14, normal: 15, large: 20 };
</script>

<template>
  <button
    :type
    class="ui-button"
    :data-variant="variant"
    :data-size="size"
    :data-icon-only="$slots.default ? undefined : ''"
    :aria-label="label"
    :title="label"
    :disabled="disabled || busy"
  >
    <LoaderCircle v-if="busy" class="spinner" :size="ICON_SIZES[size]" aria-hidden="true" />
    <component :is="icon" v-else-if="icon" :size="ICON_SIZES[size]" aria-hidden="true" />
    <slot />
  </button>
</template>

<style>
.ui-button {
  --height: var(--control-height);
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--height);
  padding: 0 calc(var(--height) * 0.38);
  border: 1px solid transparent;
  border-radius: var(--radius);
  font-weight: 500;
  white-space: nowrap;
  transition: background-color 0.1s;

  &:where([data-size='small']) {
    --height: 24px;
    gap: 4px;
    font-size: var(--text-small);
  }

  &:where([data-size='large']) {
    --height: 48px;
    gap: 8px;
    border-radius: var(--radius-large);
    font-size: 16px;
  }

  &:where([data-icon-only]) {
    width: var(--height);
    padding: 0;
  }

  &:where([data-variant='secondary'], [data-variant='danger']) {
    border-color: var(--border-strong);
    background: var(--surface);
    box-shadow: var(--shadow-small);
  }

  &:where([data-variant='ghost']) {
    color: var(--text-muted);
  }

  &:where(:hover:enabled, [aria-expanded='true']) {
    color: var(--text);
    background: var(--hover);
  }

  &:where([aria-pressed='true']) {
    color: var(--accent);
    background: var(--accent-soft);
  }

  &:where([data-variant='danger']) {
    color: var(--danger);
  }

  &:where([data-variant='primary']) {
    color: var(--on-accent);
    background: var(--accent-fill);
    box-shadow: var(--shadow-small);
  }

  &:where([data-variant='primary']:hover:enabled) {
    background: color-mix(in srgb, var(--accent-fill), black 12%);
  }

  &:disabled {
    opacity: 0.45;
    cursor: default;
  }

  > .spinner {
    animation: ui-spin 0.9s linear infinite;
  }
}

@keyframes ui-spin {
  to {
    rotate: 360deg;
  }
}
</style>
