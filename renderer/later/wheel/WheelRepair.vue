<script setup lang="ts">
import { computed } from 'vue';
import NameChain from '../parts/NameChain.vue';
import { arcsAround, keyOf } from './cycle.ts';

const { wheel, repaired } = defineProps<{ wheel: string[]; repaired: string[] }>();
const skipped = computed(() => wheel.filter((family) => !repaired.includes(family)));
const reachedAnew = computed(() => {
  const standard = new Set(arcsAround(wheel).map(keyOf));
  return arcsAround(repaired)
    .filter((arc) => !standard.has(keyOf(arc)))
    .map(({ after }) => after);
});
</script>

<template>
  <p v-if="reachedAnew.length === 0">Run the standard wheel: no repair is shorter.</p>
  <template v-else>
    <p v-if="skipped.length > 0">
      Skip <strong>{{ skipped.join(', ') }}</strong> this cycle:
    </p>
    <p v-else>Run this order for one cycle:</p>
    <NameChain :names="repaired" :marked="reachedAnew" label="Repaired wheel" />
  </template>
</template>
