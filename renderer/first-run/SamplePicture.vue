<script setup lang="ts">
defineProps<{ variant: number }>();

/** Three rows of bars, as digits: each is a bar's length. */
const PICTURES = [
  ['6385', '4724', '8356'],
  ['243253', '32524', '523342'],
  ['9274', '3951', '5466'],
];
</script>

<template>
  <span class="picture" aria-hidden="true">
    <span
      v-for="(bars, row) in PICTURES[variant]"
      :key="row"
      class="lane"
      :style="{ margin: `0 ${(2 - row) * 5}% 0 ${row * 4}%` }"
    >
      <span
        v-for="(length, index) in bars"
        :key="index"
        :style="{ flex: length, background: `var(--series-${((variant * 2 + ((row + index) % 3)) % 6) + 1})` }"
      />
    </span>
  </span>
</template>

<style scoped>
.picture {
  display: grid;
  gap: 5px;
  margin-bottom: 4px;
  padding: 12px;
  border-radius: var(--radius);
  background: var(--surface-sunken);
}

.lane {
  display: flex;
  gap: 4px;
  height: 10px;
  opacity: 0.7;

  > span {
    border-radius: 3px;
  }
}
</style>
