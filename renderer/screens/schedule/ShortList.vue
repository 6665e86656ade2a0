<script setup lang="ts" generic="Item">
import { ref } from 'vue';
import { formatNumber } from '../../format/numbers.ts';

const { items, first = 8 } = defineProps<{ items: readonly Item[]; label: string; first?: number }>();

const MORE = 50;
const shown = ref(first);
</script>

<template>
  <ul class="picks" :aria-label="label">
    <li v-for="(item, index) in items.slice(0, shown)" :key="index"><slot :item :index /></li>
    <li v-if="items.length > shown">
      <button class="muted" @click="shown += MORE">
        Show {{ formatNumber(Math.min(MORE, items.length - shown)) }} more
      </button>
    </li>
  </ul>
</template>
