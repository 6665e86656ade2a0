<script setup lang="ts">
defineProps<{ names: readonly string[]; label: string; marked?: readonly string[]; numbered?: boolean }>();
</script>

<template>
  <ol class="chain" :aria-label="label">
    <li v-for="(name, place) in names" :key="name" :class="{ marked: marked?.includes(name) }">
      <span v-if="numbered" class="muted numeric" aria-hidden="true">{{ place + 1 }}</span>
      {{ name }}
    </li>
  </ol>
</template>

<style scoped>
.chain {
  display: inline-flex;
  flex-wrap: wrap;
  gap: 4px;
  padding: 0;
  list-style: none;
}

li {
  padding: 1px 8px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-sunken);
}

.marked {
  border-color: var(--accent);
  font-weight: 600;
  background: var(--accent-soft);
}
</style>
