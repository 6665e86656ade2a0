<script setup lang="ts">
defineProps<{ label: string; entries: { id: string; note: string }[] }>();
const chosen = defineModel<number>({ required: true });
</script>

<template>
  <nav class="entries" :aria-label="label">
    <button
      v-for="({ id, note }, index) in entries"
      :key="index"
      :aria-current="index === chosen"
      @click="chosen = index"
    >
      <span class="truncate">{{ id }}</span>
      <span class="small muted truncate">{{ note }}</span>
    </button>
    <slot />
  </nav>
</template>

<style scoped>
.entries {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 4px;
  width: 208px;
  padding: 8px;
  overflow: auto;
  border-right: 1px solid var(--border);

  > * {
    flex: none;
  }
}

button[aria-current] {
  display: grid;
  padding: 6px 8px;
  border-radius: var(--radius);
  text-align: left;

  &:hover {
    background: var(--hover);
  }
}

button[aria-current='true'] {
  background: var(--accent-soft);

  > :first-child {
    font-weight: 600;
  }
}
</style>
