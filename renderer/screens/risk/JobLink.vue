<script setup lang="ts">
import { useNavigation } from '../../stores/navigation.ts';

defineProps<{ job: string }>();
const navigation = useNavigation();
</script>

<template>
  <button title="Show in the schedule" @click="navigation.go('schedule', { job })">{{ job }}</button>
</template>

<style scoped>
button {
  font-weight: 500;
  color: var(--accent);
  text-align: left;
  overflow-wrap: anywhere;

  &:hover {
    text-decoration: underline;
  }
}
</style>
