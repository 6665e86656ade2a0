<script setup lang="ts">
import { computed, ref } from 'vue';

const { differences, most = 12 } = defineProps<{ differences: string[]; most?: number }>();
const showsAll = ref(false);
const shown = computed(() => (showsAll.value ? differences : differences.slice(0, most)));
</script>

<template>
  <ul>
    <li v-for="(difference, index) in shown" :key="index">{{ difference }}</li>
    <li v-if="shown.length < differences.length">
      <button @click="showsAll = true">and {{ differences.length - shown.length }} more</button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  gap: 3px;
  padding-left: 16px;
  overflow-wrap: anywhere;
}

li::marker {
  color: var(--text-muted);
}

button {
  color: var(--accent);
}
</style>
