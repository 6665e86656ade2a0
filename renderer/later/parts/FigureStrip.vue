<script setup lang="ts">
defineProps<{ figures: { label: string; value?: string; note?: string }[] }>();
</script>

<template>
  <dl class="figures">
    <div v-for="{ label, value, note } in figures" :key="label">
      <dt class="small muted">{{ label }}</dt>
      <dd class="value numeric" :aria-busy="value === undefined">{{ value ?? '…' }}</dd>
      <dd class="small muted">{{ note }}</dd>
    </div>
  </dl>
</template>

<style scoped>
.figures {
  display: flex;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);

  > div {
    flex: 1;
    padding: 10px 16px;
  }

  > div + div {
    border-left: 1px solid var(--border);
  }
}

.value {
  font-size: 18px;
  font-weight: 600;
}
</style>
