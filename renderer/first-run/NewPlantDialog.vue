<script setup lang="ts">
import { UiDialog } from '../ui/index.ts';
import StartChoices from './StartChoices.vue';
</script>

<template>
  <UiDialog title="New plant" :width="960"><StartChoices /></UiDialog>
</template>
