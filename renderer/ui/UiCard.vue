<script setup lang="ts">
defineProps<{ title?: string; hint?: string }>();
</script>

<template>
  <section class="ui-card">
    <div v-if="title || $slots.actions" class="row">
      <div class="spacer">
        <h2 class="ui-card-title">{{ title }}</h2>
        <p v-if="hint" class="small muted">{{ hint }}</p>
      </div>
      <slot name="actions" />
    </div>
    <slot />
  </section>
</template>

<style>
.ui-card {
  display: flex;
  flex-direction: column;
  gap: 12px;
  min-width: 0;
  padding: 14px 16px;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  break-inside: avoid;
}

.ui-card-title {
  font-size: 14px;
}
</style>
