<script setup lang="ts">
import { useId } from 'vue';
import { UiBanner, UiButton, UiDialog } from '../../ui/index.ts';

defineProps<{ title: string; description?: string; action: string; error?: string }>();
const emit = defineEmits<{ submit: []; close: [] }>();
const form = useId();
</script>

<template>
  <UiDialog :title :description @close="emit('close')">
    <form :id="form" class="stack" novalidate @submit.prevent="emit('submit')">
      <slot />
      <UiBanner v-if="error" tone="danger">{{ error }}</UiBanner>
    </form>
    <template #footer>
      <UiButton @click="emit('close')">Cancel</UiButton>
      <UiButton variant="primary" type="submit" :form>{{ action }}</UiButton>
    </template>
  </UiDialog>
</template>
