<script setup lang="ts">
export interface StripFigure {
  name: string;
  value: string;
  note?: string;
}

defineProps<{ figures: StripFigure[] }>();
</script>

<template>
  <dl class="figure-strip">
    <div v-for="{ name, value, note } in figures" :key="name">
      <dt class="small muted">{{ name }}</dt>
      <dd class="numeric">
        <strong>{{ value }}</strong> <span v-if="note" class="small muted">{{ note }}</span>
      </dd>
    </div>
  </dl>
</template>

<style scoped>
.figure-strip {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 36px;
}

strong {
  margin-right: 4px;
  font-size: 17px;
  letter-spacing: -0.01em;
}
</style>
