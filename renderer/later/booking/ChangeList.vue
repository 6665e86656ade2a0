<script setup lang="ts">
import type { Change } from './changes.ts';

defineProps<{ changes: Change[]; isPull?: boolean }>();
</script>

<template>
  <p v-if="changes.length === 0">Keep the booking as it is.</p>
  <ul v-else class="changes" aria-label="Changes to make">
    <li v-for="{ job, from, to } in changes" :key="job">
      <template v-if="to === undefined">
        {{ isPull ? 'Hand out' : 'Drop' }} <strong>{{ job }}</strong><span v-if="from" class="muted">
          from {{ from }}</span
        >
      </template>
      <template v-else-if="from === undefined"
        >Add <strong>{{ job }}</strong></template
      >
      <template v-else
        >Move <strong>{{ job }}</strong> from {{ from }} to <strong>{{ to }}</strong></template
      >
    </li>
  </ul>
</template>

<style scoped>
.changes {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(230px, 1fr));
  gap: 4px 16px;
  padding-left: 16px;
}
</style>
