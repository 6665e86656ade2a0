<script setup lang="ts">
import { UiInput } from '../ui/index.ts';

defineProps<{ label: string }>();
const text = defineModel<string>({ required: true });
</script>

<template>
  <UiInput v-model="text" live type="search" class="search" :aria-label="label" :placeholder="label" />
</template>

<style scoped>
.search {
  width: 200px;
}
</style>
